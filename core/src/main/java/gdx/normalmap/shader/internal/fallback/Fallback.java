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
import gdx.normalmap.shader.internal.input.Unhonoured;

/** Owns the game's fallback shader provider, and decides which renderables that provider draws. */
public final class Fallback implements Disposable {
    private final ShaderProvider provider;
    private final @Null Predicate<Renderable> rule;
    private final Unhonoured unhonoured;
    private final MergedAttributes attributes = new MergedAttributes();
    private final Notices notices = new Notices();
    private final Screen screen = new Screen();
    private final String verdict;

    /** Maps each shader that the provider has returned to a wrapper that hides this module's attributes from it. */
    private final ObjectMap<Shader, Shader> screened = new IdentityMap<>();

    /**
     * @param rule selects the renderables to hand over; null hands over those with features that this module lacks
     * @param verdict the end of the log message, which follows the name of the unsupported feature
     */
    public Fallback(ShaderProvider provider, @Null Predicate<Renderable> rule, Unhonoured unhonoured, String verdict) {
        this.provider = provider;
        this.rule = rule;
        this.unhonoured = unhonoured;
        this.verdict = verdict;
    }

    public boolean takes(Renderable renderable) {
        if (rule != null) return rule.evaluate(renderable);
        attributes.set(renderable.material, renderable.environment);
        Array<String> subjects = unhonoured.in(renderable, attributes);
        for (int i = 0; i < subjects.size; i++) notices.once(subjects.get(i), verdict);
        return subjects.notEmpty();
    }

    /** Whether {@link #shaderFor} has returned this shader. */
    public boolean gave(Shader shader) {
        return screened.containsKey(shader) || shader instanceof Screen.Screened;
    }

    /**
     * Returns the fallback provider's shader for the renderable. If the renderable has attributes of this module that
     * would confuse that shader, the shader is returned in a wrapper that hides them.
     */
    public Shader shaderFor(Renderable renderable) {
        boolean hidden = screen.hide(renderable);
        try {
            Shader shader = provider.getShader(renderable);
            if (!screened.containsKey(shader)) screened.put(shader, screen.new Screened(shader));
            return hidden ? screened.get(shader) : shader;
        } finally {
            screen.restore(renderable);
        }
    }

    @Override
    public void dispose() {
        screened.clear();
        provider.dispose();
    }
}
