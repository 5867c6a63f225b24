// Shading in world space: what lights.glsl needs to know of the lights and the eye.

#if LIGHT_SLOTS
uniform vec3 u_lightVectors[LIGHT_SLOTS]; // a light's position, or a direction that points back at the light
#endif
uniform vec3 u_skyDirection;
uniform vec4 u_viewPosition; // the point (0, 0, 0, 1), or under an orthographic camera a direction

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
