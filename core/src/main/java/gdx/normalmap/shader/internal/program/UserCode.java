package gdx.normalmap.shader.internal.program;

/** A game's own GLSL, which stands after main. In a key it counts by its source. */
public abstract class UserCode {
    /** Goes before each of the game's names, so that they cannot meet the module's. */
    public static final String PREFIX = "effect_";

    public final String name, source;

    protected UserCode(String name, String source) {
        this.name = name;
        this.source = source;
    }

    /** The part that one shader of this key calls, with each line at its own number. */
    public abstract String text(FeatureKey key, boolean vertex);
}
