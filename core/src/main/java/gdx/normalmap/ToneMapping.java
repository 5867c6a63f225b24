package gdx.normalmap;

/** What becomes of light that is brighter than white. */
public enum ToneMapping {
    /** Each channel is clipped, as in DefaultShader. */
    NONE,
    /** Khronos's PBR Neutral curve: bright light rolls off and keeps its hue. */
    NEUTRAL
}
