// Calls a game's deform hook. The surface's two directions follow by finite differences.

#ifdef VERTEX_STAGE

#if DEFORM_HOOK
uniform float u_deformStep;
uniform vec3 u_vertexOrigin;

vec3 effect_deform(vec3 position);

vec3 deformed(vec3 position) {
    effect_worldPosition = toWorld(position) + u_vertexOrigin;
    return effect_deform(position);
}
#endif

void deform() {
#if VERTEX_UV
    effect_uv = a_texCoord0;
#endif
#if DEFORM_HOOK
#if VERTEX_COLOR
    effect_vertexColor = v_color;
#endif
    vec3 moved = deformed(modelPosition);
#if RECOMPUTED_NORMAL
    surfaceA = (deformed(modelPosition + u_deformStep * surfaceA) - moved) / u_deformStep;
    surfaceB = (deformed(modelPosition + u_deformStep * surfaceB) - moved) / u_deformStep;
#endif
    modelPosition = moved;
#endif
}

#endif
