// Gives each map its UV set and its transform: the scale, then the turn, then the offset.
//
// FOR_EACH_CHANNEL(F) applies F to a varying, the UV set that it reads, its offset and scale, and the cosine and sine
// of its turn. NORMAL_UV names one of those varyings. DIFFUSE_AT and its like are a map's arguments to readMap.

#define DECLARE_CHANNEL(uv, set, place, turn) varying vec2 uv;
FOR_EACH_CHANNEL(DECLARE_CHANNEL)
#if PIXEL_UV % 2
varying vec2 v_meshUv;
#endif
#if PIXEL_UV / 2
varying vec2 v_meshUv1;
#endif

#ifdef VERTEX_STAGE

#define DECLARE_UV_SET(set) attribute vec2 set;
FOR_EACH_UV_SET(DECLARE_UV_SET)

#define DECLARE_UV_TRANSFORM(uv, set, place, turn) uniform vec4 place; uniform vec2 turn;
FOR_EACH_CHANNEL(DECLARE_UV_TRANSFORM)

uniform vec3 u_tangentRotation; // the normal map's right, along the tangent and the bitangent; z is -1 if it is mirrored

#if ROTATED_UV
#define PASS_CHANNEL(uv, set, place, turn) uv = place.xy + mat2(turn.x, -turn.y, turn.y, turn.x) * (set * place.zw);
#else
#define PASS_CHANNEL(uv, set, place, turn) uv = place.xy + set * place.zw;
#endif

void passUvs() {
    FOR_EACH_CHANNEL(PASS_CHANNEL)
#if PIXEL_UV % 2
    v_meshUv = a_texCoord0;
#endif
#if PIXEL_UV / 2
    v_meshUv1 = a_texCoord1;
#endif
#if ROTATED_TANGENT
    vec3 bitangent = modelTangent.w * cross(modelNormal, modelTangent.xyz);
    modelTangent.xyz = u_tangentRotation.x * modelTangent.xyz + u_tangentRotation.y * bitangent;
    modelTangent.w *= u_tangentRotation.z;
#endif
}

#else

// Under parallax, a channel that is placed otherwise than the normal map's has a matrix to take the shift over.
#define DECLARE_FOLLOWER(matrix) uniform vec4 matrix;
FOR_EACH_FOLLOWER(DECLARE_FOLLOWER)
uniform vec4 u_parallaxToMesh; // the same for the UV set itself

// 1 over the area that a pixel spans in UVs, or 0 if it spans none. Interpolation jitters even equal UVs by a few
// units in the last place, and an area within that jitter is no area.
float inverseSignedArea(vec2 uv, vec2 perX, vec2 perY) {
    float area = perX.x * perY.y - perX.y * perY.x;
    float jitter = 6e-7 * dot(max(abs(uv.yx), 1.0), abs(perX) + abs(perY));
    return abs(area) > jitter ? 1.0 / area : 0.0;
}

#endif
