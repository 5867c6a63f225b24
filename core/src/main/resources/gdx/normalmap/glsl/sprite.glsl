// The whole vertex shader of a sprite. "World space" has its origin at the centre of the view.

varying vec2 v_planePosition;
varying vec2 v_uv;
varying vec4 v_color;
varying vec4 v_axes; // the texture's right (xy) and up (zw), in world space

#define v_position vec3(v_planePosition, 0.0)
#define DIFFUSE_AT v_uv
#define NORMAL_AT v_uv

#ifdef VERTEX_STAGE

attribute vec2 a_position;
attribute vec4 a_color;
attribute vec2 a_texCoord0;
attribute vec4 a_axes; // the texture's right (xy) and up (zw) on the sprite, of any length

uniform mat4 u_viewProjection;
uniform vec4 u_world[4]; // the rows of the sprite-to-world transform

vec2 toWorldAxis(vec2 axis) {
    return unit(vec3(dot(u_world[0].xy, axis), dot(u_world[1].xy, axis), 0.0)).xy;
}

void main() {
    vec4 position = vec4(a_position, 0.0, 1.0) * mat4(u_world[0], u_world[1], u_world[2], u_world[3]);
    v_axes = vec4(toWorldAxis(a_axes.xy), toWorldAxis(a_axes.zw));
    v_planePosition = position.xy;
    v_uv = a_texCoord0;
    v_color = vec4(a_color.rgb, a_color.a * (255.0 / 254.0)); // libGDX's packed colours top out at alpha 254
    gl_Position = u_viewProjection * position;
}

#endif
