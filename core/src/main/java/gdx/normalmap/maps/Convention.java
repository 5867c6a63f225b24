package gdx.normalmap.maps;

/** Which way the green channel of a tangent-space map points in the image. */
public enum Convention {
    /** Up, as in Blender, Godot and glTF. */
    OPENGL,
    /** Down, as in Unreal and 3ds Max. */
    DIRECTX
}
