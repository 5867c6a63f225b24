// What a game's own GLSL can use. It stands after main. Its names have been given the prefix effect_.

#if !defined(GL_ES)
#define SHARED_PRECISION
#elif FRAGMENT_HIGHP
#define SHARED_PRECISION highp
#else
#define SHARED_PRECISION mediump
#endif

// What the hooks can read.
vec2 effect_uv = vec2(0.0), effect_uv1 = vec2(0.0);
vec4 effect_vertexColor = vec4(1.0);
vec3 effect_worldPosition = vec3(0.0);
mat3 effect_tangentToWorld = mat3(1.0);

// For a surface that has no tangents. Its x follows the world's, or on a wall that faces along that, the world's z.
mat3 frameAround(vec3 normal) {
    vec3 right = abs(normal.x) < 0.9 ? vec3(1.0, 0.0, 0.0) : vec3(0.0, 0.0, -normal.x);
    vec3 up = safeNormalize(cross(normal, right));
    return mat3(cross(up, normal), up, normal);
}
