// For frames that shade in world space: supplies the light, sky and view vectors that the lighting stages use.

#if LIGHT_SLOTS
// A light's position, or the direction towards a directional light, or a spot cone's reversed axis.
uniform vec3 u_lightVectors[LIGHT_SLOTS];
#endif
uniform vec3 u_skyDirection;
// The camera's position, (0, 0, 0, 1); or if orthographic, the direction towards the camera with w = 0.
uniform vec4 u_viewPosition;

#define LIGHT_AXIS(slot) u_lightVectors[slot]
#define TO_LIGHT(slot) (u_lightVectors[slot] - LIT_POSITION)

vec3 skyDirection() {
    return u_skyDirection;
}

vec3 viewDirection() {
#if PLANAR
    return spriteFacing;
#else
    return safeNormalize(u_viewPosition.xyz - v_position * u_viewPosition.w);
#endif
}

vec3 toWorldSpace(vec3 direction) {
    return direction;
}
