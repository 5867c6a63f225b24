// Calls a game's hooks for a pixel.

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

// What an effect calls as texture2D. Its coordinates may jump with the relief, as those of the maps do.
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
#ifdef UNMAPPED_NORMAL // only a frame without tangents has defined it so far
    effect_tangentToWorld = frameAround(faceSign * safeNormalize(toShadingSpace(UNMAPPED_NORMAL(frame))));
#else
    vec3 z = toShadingSpace(frame[2]);
    float scale = faceSign * inversesqrt(dot(z, z) + TINY);
    effect_tangentToWorld = scale * mat3(toShadingSpace(frame[0]), toShadingSpace(frame[1]), z);
#endif
}

// The hook may discard, which leaves the neighbours' derivatives undefined: the maps must have been read by now.
// `mapped` is the maps' normal in the frame, and `normal` the same in shading space.
void callSurfaceHook(mat3 frame, vec3 mapped, inout vec3 normal) {
#if SURFACE_HOOK || FINISH_HOOK
    setHookInputs(frame);
#endif
#if LONG_SURFACE_HOOK
    mat3 toShading = effect_tangentToWorld; // the hook could write to that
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
