// The vertex stage of a sprite. "World space" has its origin at the centre of the view.

#include "precision.glsl"
#include "varyings.glsl"
#include "frame/{frame}.glsl"

attribute vec2 a_position;
attribute vec4 a_color;
attribute vec2 a_texCoord0;
attribute vec4 a_axes; // the texture's right (xy) and up (zw) on the sprite, of any length

uniform mat4 u_viewProjection;
uniform mat4 u_spriteToWorld;

vec2 toWorldAxis(vec2 axis) {
    return unit(vec3((u_spriteToWorld * vec4(axis, 0.0, 0.0)).xy, 0.0)).xy;
}

void main() {
    vec4 position = u_spriteToWorld * vec4(a_position, 0.0, 1.0);
    passFrame(toWorldAxis(a_axes.xy), toWorldAxis(a_axes.zw));
    v_planePosition = position.xy;
    v_uv = a_texCoord0;
    v_color = vec4(a_color.rgb, a_color.a * (255.0 / 254.0)); // libGDX's packed colours top out at alpha 254
    gl_Position = u_viewProjection * position;
}
