package gdx.normalmap.shader;

/** Whatever changes a program's source. Each is a macro of the same name in GLSL, and 0 when it is absent. */
enum Feature {
    /** The ordinal of the {@link Frame}. */
    FRAME,
    SPRITE,
    SHOW_NORMALS,
    SHOW_TANGENTS,

    NORMALS,
    TANGENTS,
    BINORMALS,
    VERTEX_COLOR,
    POINTS,
    /** The transform changes angles, so the frame has to stay in model space until the map is applied. */
    STRETCHED,
    /** How many bones the program has room for. */
    BONES,
    BONE_WEIGHTS,

    /** For each map: 1 + the number of its UV set. */
    DIFFUSE_MAP,
    SPECULAR_MAP,
    EMISSIVE_MAP,
    NORMAL_MAP,
    /** All maps have the same UV set and transform, so one varying serves. */
    SHARED_UV,
    TWO_CHANNELS,
    DIFFUSE_COLOR,
    SPECULAR,
    EMISSION,
    BLENDED,
    /** The texture's colours are already multiplied by alpha, so what is added to them must be too. */
    PREMULTIPLIED,
    ALPHA_TEST,
    BACK_FACES,

    LIT,
    HEMISPHERE,
    HEMISPHERE_HARDNESS,
    HEMISPHERE_HIGHLIGHT,
    DIRECTIONAL_LIGHTS,
    POINT_LIGHTS,
    SPOT_LIGHTS,
    /** How many directional lights, from the first, the shadow map blocks. */
    SHADOWED_LIGHTS,
    FOG
}
