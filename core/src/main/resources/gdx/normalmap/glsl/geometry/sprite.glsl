// The vertex of a sprite, and the point of it that a pixel shows. "World space" has its origin at the
// centre of the view.

varying vec2 v_planePosition;
varying vec2 v_meshUv;
varying vec4 v_color;
varying vec4 v_axes; // the texture's right (xy) and up (zw), in world space; with TEXELS, its whole width and height
#if GLOW
varying float v_glow;
#endif
#if UPRIGHT
varying vec3 v_stance; // north, and how far north the feet are; all 0 for a sprite that lies flat
#endif

#if OWN_OCCLUDER
varying vec3 v_ownOccluder; // the centre and the radius of an upright sprite's own occluder; the radius is 0 without one
#endif

#define v_position spritePosition
#define LIT_POSITION v_position

vec3 spritePosition, spriteFacing;
vec2 spriteUv;

vec4 normalizeAxes(vec4 axes) {
    return vec4(safeNormalize(vec3(axes.xy, 0.0)).xy, safeNormalize(vec3(axes.zw, 0.0)).xy);
}

#ifdef VERTEX_STAGE

attribute vec2 a_position;
attribute vec4 a_color;
attribute vec2 a_texCoord0;
attribute vec4 a_axes; // the texture's right (xy) and up (zw) on the sprite, of any length
#if GLOW || UPRIGHT
attribute vec2 a_extras; // the glow; the y of the feet, or SpriteMaterial.FLAT
#endif

#if OWN_OCCLUDER
attribute vec3 a_ownOccluder; // from the vertex to that centre; the radius. A flat sprite leaves any values here.
#endif

uniform mat4 u_viewProjection;
uniform vec4 u_world[4]; // the rows of the sprite-to-world transform
uniform float u_northSign; // -1 under a y-down camera

// The line of the feet turns with the transform. A transform that flips y has turned the sprite's own y round.
void passStance() {
#if UPRIGHT
    vec2 along = vec2(u_world[0].x, u_world[1].x), up = vec2(u_world[0].y, u_world[1].y);
    float side = up.y < 0.0 && along.x * up.y < along.y * up.x ? -u_northSign : u_northSign;
    vec2 north = safeNormalize(vec3(up * side, 0.0)).xy;
    vec2 feet = along * a_position.x + up * a_extras.y + vec2(u_world[0].w, u_world[1].w);
    v_stance = a_extras.y < 1e17 ? vec3(north, dot(north, feet)) : vec3(0.0);
#endif
}

void passSprite() {
    vec4 position = vec4(a_position, 0.0, 1.0) * mat4(u_world[0], u_world[1], u_world[2], u_world[3]);
    vec4 axes = a_axes.xxzz * vec2(u_world[0].x, u_world[1].x).xyxy
              + a_axes.yyww * vec2(u_world[0].y, u_world[1].y).xyxy;
    v_axes = TEXELS == 1 ? axes : normalizeAxes(axes);
    v_planePosition = position.xy;
    v_meshUv = a_texCoord0;
    v_color = vec4(a_color.rgb, a_color.a * (255.0 / 254.0)); // libGDX's packed colours top out at alpha 254
#if GLOW
    v_glow = a_extras.x;
#endif
#if OWN_OCCLUDER
    v_ownOccluder = a_extras.y < 1e17 ? a_ownOccluder + vec3(position.xy, 0.0) : vec3(0.0);
#endif
    passStance();
    gl_Position = u_viewProjection * position;
}

#else

uniform vec2 u_textureSize;
uniform float u_additiveLight; // the share of punctualLight that is added over the art

// Where a vector of the image points in the world. On an upright sprite, north in the image is up.
vec3 raise(vec2 inPicture) {
#if UPRIGHT
    return vec3(inPicture, 0.0) + vec3(-v_stance.xy, 1.0) * dot(inPicture, v_stance.xy);
#else
    return vec3(inPicture, 0.0);
#endif
}

#if ROUND
uniform float u_roundness;

// 0 for a sprite that lies flat.
float roundness() {
    return u_roundness * (1.0 - spriteFacing.z);
}

// Wrapped lighting, which keeps the relief: it swings the unit direction of a light round to the figure's front, and
// leaves the side from which the light comes. Returns the share of the light that gets there.
float wrapLight(inout vec3 toLight) {
    float inFront = dot(toLight, spriteFacing);
    toLight = safeNormalize(toLight + spriteFacing * (roundness() * (1.0 - inFront)));
    return 1.0 + 0.65 * roundness() * min(inFront, 0.0);
}
#endif

// Sets the point that is shaded, and returns the texture's unit axes there.
mat3 locateOnSprite() {
#if TEXELS
    spriteUv = (floor(v_meshUv * u_textureSize) + 0.5) / u_textureSize;
    vec2 position = v_planePosition + (spriteUv.x - v_meshUv.x) * v_axes.xy - (spriteUv.y - v_meshUv.y) * v_axes.zw;
    vec4 axes = normalizeAxes(v_axes);
#else
    spriteUv = v_meshUv;
    vec2 position = v_planePosition;
    vec4 axes = v_axes;
#endif
    spritePosition = raise(position);
    spriteFacing = vec3(0.0, 0.0, 1.0);
#if UPRIGHT
    spritePosition += vec3(v_stance.xy, -1.0) * v_stance.z;
    spriteFacing = vec3(-v_stance.xy, 1.0 - dot(v_stance.xy, v_stance.xy));
#endif
    return mat3(raise(axes.xy), raise(axes.zw), spriteFacing);
}

#endif
