// Calls a game's hooks for a pixel.

#ifdef FRAGMENT_STAGE

uniform vec3 u_pixelOrigin;

#if SURFACE_HOOK
void effect_surface(inout vec4 color, inout vec3 emission);
#endif
#if FINISH_HOOK
vec4 effect_finish(vec4 color, vec3 normal, vec3 toEye);
#endif

// The hook may discard, which leaves the neighbours' derivatives undefined: the maps must have been read by now.
void callSurfaceHook(inout vec4 color, inout vec3 glow) {
#if PIXEL_UV
    effect_uv = v_meshUv;
#endif
#if VERTEX_COLOR
    effect_vertexColor = v_color;
#endif
#if SURFACE_HOOK || FINISH_HOOK
    effect_worldPosition = v_position + u_pixelOrigin;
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
