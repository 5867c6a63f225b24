package gdx.normalmap;

/** How colours that are brighter than white are mapped to the display's range. */
public enum ToneMapping {
    /** Each channel is clipped, as in DefaultShader. */
    NONE,
    /** Khronos's PBR Neutral curve: bright light rolls off and keeps its hue. */
    NEUTRAL
}
