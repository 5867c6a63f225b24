package gdx.normalmap.shader.internal.program;

/** A game's custom GLSL, which is appended after the main function. Feature keys compare it by its source text. */
public abstract class UserCode {
    /** The prefix added to each identifier in the game's code, so that none can collide with the module's own. */
    public static final String PREFIX = "effect_";

    public final String name, source;

    protected UserCode(String name, String source) {
        this.name = name;
        this.source = source;
    }

    /** Returns the code to append to the vertex or fragment shader of this key, with the original line numbers kept. */
    public abstract String text(FeatureKey key, boolean vertex);
}
