// Computes each map's texture coordinates from its UV set and UV transform: scale, then rotation, then offset.
//
// A channel is one UV varying, shared by all maps with the same UV set and transform. FOR_EACH_CHANNEL(F) calls F for
// each channel with: the varying, the UV attribute, a uniform with the offset (xy) and scale (zw), and a uniform with
// the cosine and sine of the rotation. NORMAL_UV is the normal map's varying. DIFFUSE_AT, NORMAL_AT and so on expand to
// the coordinate arguments of readMap for that map.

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

// xy is the normal map's +x axis in terms of the mesh's tangent and bitangent. z is -1 if the map's UV transform
// mirrors, else 1.
uniform vec3 u_tangentRotation;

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

// Parallax computes a UV shift in the normal map's coordinates. Each channel on the same UV set but with another UV
// transform (a "follower") has a 2x2 matrix, stored as a vec4, that converts the shift to the channel's coordinates.
#define DECLARE_FOLLOWER(matrix) uniform vec4 matrix;
FOR_EACH_FOLLOWER(DECLARE_FOLLOWER)
uniform vec4 u_parallaxToMesh; // the 2x2 matrix that converts the parallax shift to the mesh's untransformed UVs

// 1 / the signed area that a pixel covers in UV space, or 0 if the UVs are degenerate. Interpolation adds rounding
// noise of a few ulps even to constant UVs, so an area below that noise counts as zero.
float inverseSignedArea(vec2 uv, vec2 perX, vec2 perY) {
    float area = perX.x * perY.y - perX.y * perY.x;
    float jitter = 6e-7 * dot(max(abs(uv.yx), 1.0), abs(perX) + abs(perY));
    return abs(area) > jitter ? 1.0 / area : 0.0;
}

#endif
