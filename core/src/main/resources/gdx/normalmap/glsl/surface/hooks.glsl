// Calls the fragment hooks of a game's effect: `surface` before lighting, and `finish` after lighting.

#ifdef FRAGMENT_STAGE

uniform vec3 u_pixelOrigin;

#if PARALLAX
#define MESH_UV_SHIFT(set) (set == SHIFTED_UV_SET ? mat2(u_parallaxToMesh) * uvShift : vec2(0.0))
#else
#define MESH_UV_SHIFT(set) vec2(0.0)
#endif

#if LONG_SURFACE_HOOK
void effect_surface(inout vec4 color, inout vec3 emission, inout vec3 normal, inout float rough, inout float metal);
#elif SURFACE_HOOK
void effect_surface(inout vec4 color, inout vec3 emission);
#endif
#if FINISH_HOOK
vec4 effect_finish(vec4 color, vec3 normal, vec3 toEye);
#endif

// An effect's calls of texture2D are rewritten to hookTexture. Under parallax the UVs are discontinuous, so hookTexture
// adds a mip bias that avoids blurred seams at the discontinuities.
#if PARALLAX && DERIVATIVES
float hookBias;

vec4 hookTexture(sampler2D map, vec2 uv, float bias) {
    return texture2D(map, uv, hookBias + bias);
}

vec4 hookTexture(sampler2D map, vec2 uv) {
    return texture2D(map, uv, hookBias);
}
#else
#define hookTexture texture2D
#endif

void setHookInputs(mat3 frame) {
#if PIXEL_UV % 2
    effect_uv = effect_uv1 = v_meshUv + MESH_UV_SHIFT(0);
#endif
#if PIXEL_UV / 2
    effect_uv1 = v_meshUv1 + MESH_UV_SHIFT(1);
#endif
#if VERTEX_COLOR
    effect_vertexColor = v_color;
#endif
    effect_worldPosition = LIT_POSITION + u_pixelOrigin;
#if PARALLAX && DERIVATIVES
    hookBias = min(shiftBias(NORMAL_UV, uvShift), 0.0);
#endif
#ifdef UNMAPPED_NORMAL // at this point in the source, defined only by the frames that have no tangents
    effect_tangentToWorld = frameAround(faceSign * safeNormalize(toShadingSpace(UNMAPPED_NORMAL(frame))));
#else
    vec3 z = toShadingSpace(frame[2]);
    float scale = faceSign * inversesqrt(dot(z, z) + TINY);
    effect_tangentToWorld = scale * mat3(toShadingSpace(frame[0]), toShadingSpace(frame[1]), z);
#endif
}

// Calls the effect's surface hook. All maps must be read before this call, because the hook may discard, which leaves
// neighbouring pixels' derivatives undefined. `mapped` is the normal from the maps, before the tangent frame is
// applied, and `normal` is the same normal in shading space.
void callSurfaceHook(mat3 frame, vec3 mapped, inout vec3 normal) {
#if SURFACE_HOOK || FINISH_HOOK
    setHookInputs(frame);
#endif
#if LONG_SURFACE_HOOK
    mat3 toShading = effect_tangentToWorld; // a copy, because the hook may overwrite effect_tangentToWorld
#ifdef UNMAPPED_NORMAL
    mapped = normal * toShading;
#else
    mapped = safeNormalize(mapped);
#endif
    effect_surface(albedo, emission, mapped, roughness, metalness);
#if HOOK_SETS_NORMAL
    normal = safeNormalize(toShading * mapped);
#endif
    roughness = clamp(roughness, 0.0, 1.0);
    metalness = clamp(metalness, 0.0, 1.0);
#if ROUGHNESS
    shininess = shininessOf(roughness);
#endif
#elif SURFACE_HOOK
    effect_surface(albedo, emission);
#endif
}

#if FINISH_HOOK
#define finish(color, normal) effect_finish(color, normal, viewDirection())
#else
#define finish(color, normal) (color)
#endif

#endif
