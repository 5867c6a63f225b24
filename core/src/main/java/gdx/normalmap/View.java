package gdx.normalmap;

/** What the shader draws. */
public enum View {
    /** The lit material. */
    LIT,
    /** The world-space normal, times a half, plus a half. */
    NORMALS,
    /** The world-space direction in which the map's red tilts the normal, encoded alike. Grey is no tangent. */
    TANGENTS,
    /** Two variants side by side in the launcher. In a game it draws as {@link #LIT}. */
    COMPARE
}
