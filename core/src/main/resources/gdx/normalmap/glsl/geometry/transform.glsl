// Transforms the vertex to world space and clip space. Throughout the shaders, "world space" has its origin at the
// camera, which preserves float precision in scenes far from the real origin.

varying vec3 v_position; // world space

// The world-space position at which lights and shadows are evaluated. Parallax redefines this macro in hit.glsl.
#define LIT_POSITION v_position

#ifdef VERTEX_STAGE

uniform mat4 u_viewProjection;
uniform vec4 u_world[4]; // the rows of the model-to-world transform

vec3 toWorld(vec3 position) {
    vec4 point = instancePoint(position);
    return vec3(dot(u_world[0], point), dot(u_world[1], point), dot(u_world[2], point)) / dot(u_world[3], point);
}

// Transforms a model-space normal to a unit normal in world space, by the cofactor matrix of the world transform. The
// result points the opposite way if the world transform mirrors.
vec3 toWorldNormal(vec3 normal) {
    vec3 x = u_world[0].xyz, y = u_world[1].xyz, z = u_world[2].xyz;
    mat3 cofactors = mat3(cross(y, z), cross(z, x), cross(x, y));
    return safeNormalize(instanceNormal(normal) * cofactors / (dot(x, x) + dot(y, y) + dot(z, z)));
}

vec3 transform() {
    vec3 position = toWorld(modelPosition);
    v_position = position;
    gl_Position = u_viewProjection * vec4(position, 1.0);
#if POINTS
    gl_PointSize = 1.0; // undefined on OpenGL ES unless written
#endif
    return position;
}

#endif
