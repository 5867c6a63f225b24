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

/** The game's own shader provider, and the choice of the renderables that are left to it. It owns that provider. */
public final class Fallback implements Disposable {
    private final ShaderProvider provider;
    private final @Null Predicate<Renderable> rule;
    private final Unhonoured unhonoured;
    private final MergedAttributes attributes = new MergedAttributes();
    private final Notices notices = new Notices();
    private final Screen screen = new Screen();
    private final String verdict;

    /** Each shader that the provider has given, and the same behind the screen. */
    private final ObjectMap<Shader, Shader> screened = new IdentityMap<>();

    /**
     * @param rule the game's own choice; or null for whatever the module cannot honour
     * @param verdict ends the sentence that says what was handed over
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

    /** The provider's shader, from which the module's own attributes are hidden if the renderable has any. */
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
