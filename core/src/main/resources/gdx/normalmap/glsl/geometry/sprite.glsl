// Sprite geometry: transforms a sprite's vertex, and finds the 3D point and the tangent frame at which each pixel is
// lit. For sprites, "world space" has its origin at the centre of the view.

varying vec2 v_planePosition;
varying vec2 v_meshUv;
varying vec4 v_color;
// The texture's right (xy) and up (zw) axes in world space. They are unit vectors, except with TEXELS (one lighting
// sample for each texel), where they span the texture's whole width and height.
varying vec4 v_axes;
#if GLOW
varying float v_glow;
#endif
#if UPRIGHT
// For an upright sprite, xy is the unit vector to north (up the screen) in world space, and z is the position of the
// sprite's feet along that vector. All 0 for a sprite that lies flat.
varying vec3 v_upright;
#endif

#if OWN_OCCLUDER
// The bounding circle of the shadow occluder that belongs to this upright sprite: xy is the centre in world space, and
// z is the radius, or 0 if the sprite has no occluder.
varying vec3 v_ownOccluder;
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
attribute vec4 a_axes; // the texture's right (xy) and up (zw) axes in the sprite's space, not normalised
#if GLOW || UPRIGHT
// x is the sprite's glow (the unlit fraction of its colour). y is the y coordinate of an upright sprite's feet, or the
// huge value SpriteMaterial.FLAT for a sprite that lies flat.
attribute vec2 a_extras;
#endif

#if OWN_OCCLUDER
// The circle of the sprite's own shadow occluder: xy is the offset from this vertex to the centre, and z is the radius.
// Undefined for a sprite that lies flat.
attribute vec3 a_ownOccluder;
#endif

uniform mat4 u_viewProjection;
uniform vec4 u_world[4]; // the rows of the sprite-to-world transform
uniform float u_northSign; // -1 under a y-down camera

// Writes v_upright: the north direction and the position of an upright sprite's feet, both in world space. North is the
// transformed y axis of the sprite, negated under a y-down camera or if the transform flips y (but not both).
void passUpright() {
#if UPRIGHT
    vec2 along = vec2(u_world[0].x, u_world[1].x), up = vec2(u_world[0].y, u_world[1].y);
    float side = up.y < 0.0 && along.x * up.y < along.y * up.x ? -u_northSign : u_northSign;
    vec2 north = safeNormalize(vec3(up * side, 0.0)).xy;
    vec2 feet = along * a_position.x + up * a_extras.y + vec2(u_world[0].w, u_world[1].w);
    v_upright = a_extras.y < 1e17 ? vec3(north, dot(north, feet)) : vec3(0.0);
#endif
}

void passSprite() {
    vec4 position = vec4(a_position, 0.0, 1.0) * mat4(u_world[0], u_world[1], u_world[2], u_world[3]);
    vec4 axes = a_axes.xxzz * vec2(u_world[0].x, u_world[1].x).xyxy
              + a_axes.yyww * vec2(u_world[0].y, u_world[1].y).xyxy;
    v_axes = TEXELS == 1 ? axes : normalizeAxes(axes);
    v_planePosition = position.xy;
    v_meshUv = a_texCoord0;
    v_color = vec4(a_color.rgb, a_color.a * (255.0 / 254.0)); // libGDX's packed colours have a maximum alpha of 254
#if GLOW
    v_glow = a_extras.x;
#endif
#if OWN_OCCLUDER
    v_ownOccluder = a_extras.y < 1e17 ? a_ownOccluder + vec3(position.xy, 0.0) : vec3(0.0);
#endif
    passUpright();
    gl_Position = u_viewProjection * position;
}

#else

uniform vec2 u_textureSize;
// The fraction of the point and spot light that is added without being multiplied by the sprite's colour.
uniform float u_additiveLight;

// Converts a 2D vector in the drawn image to a 3D vector in world space. On an upright sprite, the vector's northward
// component becomes height (+z).
vec3 imageToWorld(vec2 inImage) {
#if UPRIGHT
    return vec3(inImage, 0.0) + vec3(-v_upright.xy, 1.0) * dot(inImage, v_upright.xy);
#else
    return vec3(inImage, 0.0);
#endif
}

#if ROUND
uniform float u_roundness;

// How far light wraps around this sprite, from 0 to 1. Always 0 for a sprite that lies flat.
float roundness() {
    return u_roundness * (1.0 - spriteFacing.z);
}

// Wrap lighting for upright sprites. Bends the unit vector `toLight` towards the sprite's front, but keeps its sideways
// direction so that the normal map still shows. Returns a factor that dims a light behind the sprite.
float wrapLight(inout vec3 toLight) {
    float inFront = dot(toLight, spriteFacing);
    toLight = safeNormalize(toLight + spriteFacing * (roundness() * (1.0 - inFront)));
    return 1.0 + 0.65 * roundness() * min(inFront, 0.0);
}
#endif

// Sets spritePosition, spriteFacing and spriteUv for this pixel, and returns the tangent frame in world space.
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
    spritePosition = imageToWorld(position);
    spriteFacing = vec3(0.0, 0.0, 1.0);
#if UPRIGHT
    spritePosition += vec3(v_upright.xy, -1.0) * v_upright.z;
    spriteFacing = vec3(-v_upright.xy, 1.0 - dot(v_upright.xy, v_upright.xy));
#endif
    return mat3(imageToWorld(axes.xy), imageToWorld(axes.zw), spriteFacing);
}

#endif
