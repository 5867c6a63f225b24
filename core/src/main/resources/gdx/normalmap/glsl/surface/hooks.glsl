// Calls a game's hooks for a pixel.

#ifdef FRAGMENT_STAGE

uniform vec3 u_pixelOrigin;

#if PARALLAX
#define MESH_UV_SHIFT(set) (set == SHIFTED_UV_SET ? mat2(u_parallaxToMesh) * uvShift : vec2(0.0))
#else
#define MESH_UV_SHIFT(set) vec2(0.0)
#endif

#if SURFACE_HOOK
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

// The hook may discard, which leaves the neighbours' derivatives undefined: the maps must have been read by now.
void callSurfaceHook(inout vec4 color, inout vec3 glow) {
#if PIXEL_UV
    effect_uv = v_meshUv + MESH_UV_SHIFT(0);
#endif
#if VERTEX_COLOR
    effect_vertexColor = v_color;
#endif
#if SURFACE_HOOK || FINISH_HOOK
    effect_worldPosition = LIT_POSITION + u_pixelOrigin;
#endif
#if PARALLAX && DERIVATIVES
    hookBias = min(shiftBias(NORMAL_UV, uvShift), 0.0);
#endif
#if SURFACE_HOOK
    effect_surface(color, glow);
#endif
}

#if FINISH_HOOK
#define finish(color, normal) effect_finish(color, normal, viewDirection())
#else
#define finish(color, normal) (color)
#endif

#endif
