// The vertex of a sprite, and the point of it that a pixel shows. "World space" has its origin at the
// centre of the view.

varying vec2 v_planePosition;
varying vec2 v_meshUv;
varying vec4 v_color;
varying vec4 v_axes; // the texture's right (xy) and up (zw), in world space; with TEXELS, its whole width and height
#if GLOW
varying float v_glow;
#endif

#define v_position vec3(spritePosition, 0.0)
#define LIT_POSITION v_position

vec2 spritePosition, spriteUv;

vec4 normalizeAxes(vec4 axes) {
    return vec4(safeNormalize(vec3(axes.xy, 0.0)).xy, safeNormalize(vec3(axes.zw, 0.0)).xy);
}

#ifdef VERTEX_STAGE

attribute vec2 a_position;
attribute vec4 a_color;
attribute vec2 a_texCoord0;
attribute vec4 a_axes; // the texture's right (xy) and up (zw) on the sprite, of any length
#if GLOW
attribute float a_glow;
#endif

uniform mat4 u_viewProjection;
uniform vec4 u_world[4]; // the rows of the sprite-to-world transform

void passSprite() {
    vec4 position = vec4(a_position, 0.0, 1.0) * mat4(u_world[0], u_world[1], u_world[2], u_world[3]);
    vec4 axes = a_axes.xxzz * vec2(u_world[0].x, u_world[1].x).xyxy
              + a_axes.yyww * vec2(u_world[0].y, u_world[1].y).xyxy;
    v_axes = TEXELS == 1 ? axes : normalizeAxes(axes);
    v_planePosition = position.xy;
    v_meshUv = a_texCoord0;
    v_color = vec4(a_color.rgb, a_color.a * (255.0 / 254.0)); // libGDX's packed colours top out at alpha 254
#if GLOW
    v_glow = a_glow;
#endif
    gl_Position = u_viewProjection * position;
}

#else

uniform vec2 u_textureSize;

// Sets the point that is shaded, and returns the texture's unit axes there.
vec4 locateOnSprite() {
#if TEXELS
    spriteUv = (floor(v_meshUv * u_textureSize) + 0.5) / u_textureSize;
    spritePosition = v_planePosition + (spriteUv.x - v_meshUv.x) * v_axes.xy - (spriteUv.y - v_meshUv.y) * v_axes.zw;
    return normalizeAxes(v_axes);
#else
    spriteUv = v_meshUv;
    spritePosition = v_planePosition;
    return v_axes;
#endif
}

#endif
