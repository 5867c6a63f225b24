// Calls a game's deform hook to move the vertex. The hook is also called at two nearby points, which gives the deformed
// surface's tangent vectors (surfaceA and surfaceB) by finite differences.

#ifdef VERTEX_STAGE

#if DEFORM_HOOK
uniform float u_deformStep;
uniform vec3 u_vertexOrigin;

vec3 effect_deform(vec3 position);

// The vertex's tangent frame in world space, before the deform hook and skinning are applied.
mat3 vertexFrame() {
    // u_world holds rows, so this is the transpose of the world transform's linear part.
    mat3 linear = mat3(u_world[0].xyz, u_world[1].xyz, u_world[2].xyz);
    vec3 normal = toWorldNormal(modelNormal) * handedness(linear);
    if (modelTangent.xyz == vec3(0.0)) return frameAround(normal);
    vec3 origin = toWorld(modelPosition), bitangent = modelTangent.w * cross(modelNormal, modelTangent.xyz);
    return mat3(safeNormalize(toWorld(modelPosition + modelTangent.xyz) - origin),
                safeNormalize(toWorld(modelPosition + bitangent) - origin), normal);
}

vec3 deformed(vec3 position) {
    effect_worldPosition = toWorld(position) + u_vertexOrigin;
    return effect_deform(position);
}
#endif

void deform() {
#if VERTEX_UV % 2
    effect_uv = effect_uv1 = a_texCoord0;
#endif
#if VERTEX_UV / 2
    effect_uv1 = a_texCoord1;
#endif
#if DEFORM_HOOK
    effect_tangentToWorld = vertexFrame();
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
