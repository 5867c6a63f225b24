// The declarations that a game's effect (its own GLSL hooks) can use. The effect's source is appended after main, with
// the prefix effect_ added to its names.

#if !defined(GL_ES)
#define SHARED_PRECISION
#elif FRAGMENT_HIGHP
#define SHARED_PRECISION highp
#else
#define SHARED_PRECISION mediump
#endif

// The built-in inputs of the hooks. A game's effect names them without the effect_ prefix.
vec2 effect_uv = vec2(0.0), effect_uv1 = vec2(0.0);
vec4 effect_vertexColor = vec4(1.0);
vec3 effect_worldPosition = vec3(0.0);
mat3 effect_tangentToWorld = mat3(1.0);

// Builds a tangent frame from a normal alone, for a surface without tangents. The tangent follows the world's x axis,
// or the world's z axis if the normal itself is close to the x axis.
mat3 frameAround(vec3 normal) {
    vec3 right = abs(normal.x) < 0.9 ? vec3(1.0, 0.0, 0.0) : vec3(0.0, 0.0, -normal.x);
    vec3 up = safeNormalize(cross(normal, right));
    return mat3(cross(up, normal), up, normal);
}
