package gdx.normalmap.shader.internal;

/** A game's own GLSL, which stands after main. In a key it counts by its source. */
abstract class UserCode {
    /** Goes before each of the game's names, so that they cannot meet the module's. */
    static final String PREFIX = "effect_";

    final String name, source;

    protected UserCode(String name, String source) {
        this.name = name;
        this.source = source;
    }

    /** The part that one shader of this key calls, with each line at its own number. */
    abstract String text(FeatureKey key, boolean vertex);
}
