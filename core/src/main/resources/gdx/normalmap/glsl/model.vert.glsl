// The vertex stage of a 3D model.

#include "precision.glsl"
#include "varyings.glsl"
#include "mesh.glsl"
#include "skin.glsl"
#include "uv.glsl"
#include "frame/{frame}.glsl"

uniform mat4 u_viewProjection;
uniform vec4 u_world[4]; // the rows of the model-to-world transform
uniform mat4 u_worldToShadow;

vec3 toWorld(vec3 modelPosition) {
    vec4 point = vec4(modelPosition, 1.0);
    return vec3(dot(u_world[0], point), dot(u_world[1], point), dot(u_world[2], point)) / dot(u_world[3], point);
}

void main() {
    Vertex vertex = skin(readVertex());
    vec3 position = toWorld(vertex.position);
    passFrame(vertex, position);
    passUvs();
    v_position = position;
    gl_Position = u_viewProjection * vec4(position, 1.0);
#if VERTEX_COLOR
    v_color = a_color;
#endif
#if SHADOWED_LIGHTS
    vec4 seenByLight = u_worldToShadow * vec4(position, 1.0);
    v_shadowCoord = 0.5 + 0.5 * seenByLight.xyz / seenByLight.w;
#endif
#if POINTS
    gl_PointSize = 1.0; // undefined on OpenGL ES unless written
#endif
}
