// Places the vertex in the world and on the screen.
// "World space" has its origin at the camera throughout, which keeps far-away scenes precise.

varying vec3 v_position; // world space

// The point that lights and shadows reach.
#define LIT_POSITION v_position

#ifdef VERTEX_STAGE

uniform mat4 u_viewProjection;
uniform vec4 u_world[4]; // the rows of the model-to-world transform

vec3 toWorld(vec3 position) {
    vec4 point = instancePoint(position);
    return vec3(dot(u_world[0], point), dot(u_world[1], point), dot(u_world[2], point)) / dot(u_world[3], point);
}

// The way that a surface faces in the world, up to its sign: the cofactors of the transform, applied to its normal.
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
