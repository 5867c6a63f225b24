// Calls a game's own GLSL, which stands after main. Its names have been given the prefix effect_.

#if !defined(GL_ES)
#define SHARED_PRECISION
#elif FRAGMENT_HIGHP
#define SHARED_PRECISION highp
#else
#define SHARED_PRECISION mediump
#endif

#if PIXEL_UV
varying vec2 v_effectUv;
#endif

// What the hooks can read.
vec2 effect_uv = vec2(0.0);
vec4 effect_vertexColor = vec4(1.0);
vec3 effect_worldPosition = vec3(0.0);

#if defined(VERTEX_STAGE) && !SPRITE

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
#if EFFECT_UV
    effect_uv = a_texCoord0;
#endif
#if PIXEL_UV
    v_effectUv = a_texCoord0;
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

#elif defined(FRAGMENT_STAGE)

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
    effect_uv = v_effectUv;
#elif EFFECT_UV && SPRITE
    effect_uv = v_uv;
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
