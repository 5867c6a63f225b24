package gdx.normalmap;

/** What the shader outputs: the lit material, or a debug view. */
public enum View {
    /** The lit material. */
    LIT,
    /** The world-space normal, encoded as the colour 0.5 * normal + 0.5. */
    NORMALS,
    /**
     * The world-space tangent, which is the direction in which the map's red channel tilts the normal, encoded as the
     * colour 0.5 * tangent + 0.5. Grey means that there is no tangent.
     */
    TANGENTS,
    /** Two variants side by side. Only the desktop launcher shows this view; a game draws it as {@link #LIT}. */
    COMPARE
}
