package gdx.normalmap.shader.internal.fallback;

import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.Shader;
import com.badlogic.gdx.graphics.g3d.utils.ShaderProvider;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.IdentityMap;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import com.badlogic.gdx.utils.Predicate;
import gdx.normalmap.internal.platform.MergedAttributes;
import gdx.normalmap.internal.platform.Notices;
import gdx.normalmap.shader.internal.input.UnsupportedFeatures;

/** Owns the game's fallback shader provider, and decides which renderables that provider draws. */
public final class Fallback implements Disposable {
    private final ShaderProvider provider;
    private final @Null Predicate<Renderable> rule;
    private final UnsupportedFeatures unsupported;
    private final MergedAttributes attributes = new MergedAttributes();
    private final Notices notices = new Notices();
    private final AttributeHider hider = new AttributeHider();
    private final String messageSuffix;

    /** Selects renderables to hand over in addition to the usual ones. Null selects none. */
    public @Null Predicate<Renderable> additionalRule;

    /** Maps each shader that the provider has returned to a wrapper that hides this module's attributes from it. */
    private final ObjectMap<Shader, Shader> wrappers = new IdentityMap<>();

    /**
     * @param rule selects the renderables to hand over; null hands over those with features that this module lacks
     * @param messageSuffix the end of the log message, which follows the name of the unsupported feature
     */
    public Fallback(
            ShaderProvider provider,
            @Null Predicate<Renderable> rule,
            UnsupportedFeatures unsupported,
            String messageSuffix) {
        this.provider = provider;
        this.rule = rule;
        this.unsupported = unsupported;
        this.messageSuffix = messageSuffix;
    }

    public boolean handles(Renderable renderable) {
        if (additionalRule != null && additionalRule.evaluate(renderable)) return true;
        if (rule != null) return rule.evaluate(renderable);
        attributes.set(renderable.material, renderable.environment);
        Array<String> subjects = unsupported.find(renderable, attributes);
        for (int i = 0; i < subjects.size; i++) notices.once(subjects.get(i), messageSuffix);
        return subjects.notEmpty();
    }

    /** Whether {@link #shaderFor} has returned this shader. */
    public boolean provided(Shader shader) {
        return wrappers.containsKey(shader) || shader instanceof AttributeHider.HidingShader;
    }

    /**
     * Returns the fallback provider's shader for the renderable. If the renderable has attributes of this module that
     * would confuse that shader, the shader is returned in a wrapper that hides them.
     */
    public Shader shaderFor(Renderable renderable) {
        boolean hidden = hider.hide(renderable);
        try {
            Shader shader = provider.getShader(renderable);
            if (!wrappers.containsKey(shader)) wrappers.put(shader, hider.new HidingShader(shader));
            return hidden ? wrappers.get(shader) : shader;
        } finally {
            hider.restore(renderable);
        }
    }

    @Override
    public void dispose() {
        wrappers.clear();
        provider.dispose();
    }
}
