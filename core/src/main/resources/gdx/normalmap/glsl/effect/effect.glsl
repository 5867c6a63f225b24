// What a game's own GLSL can use. It stands after main. Its names have been given the prefix effect_.

#if !defined(GL_ES)
#define SHARED_PRECISION
#elif FRAGMENT_HIGHP
#define SHARED_PRECISION highp
#else
#define SHARED_PRECISION mediump
#endif

// What the hooks can read.
vec2 effect_uv = vec2(0.0);
vec4 effect_vertexColor = vec4(1.0);
vec3 effect_worldPosition = vec3(0.0);
