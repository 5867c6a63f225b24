// Shading in world space: what lights.glsl needs to know of the lights and the eye.

#if LIGHT_SLOTS
uniform vec3 u_lightVectors[LIGHT_SLOTS]; // a lamp's position, or a direction that points back at the light
#endif
uniform vec3 u_up;
uniform vec4 u_eye; // the point (0, 0, 0, 1), or under an orthographic camera a direction

#define LIGHT_AXIS(slot) u_lightVectors[slot]
#define TO_LAMP(slot) (u_lightVectors[slot] - v_position)

vec3 toSky() {
    return u_up;
}

vec3 toEye() {
#if SPRITE
    return vec3(0.0, 0.0, 1.0);
#else
    return unit(u_eye.xyz - v_position * u_eye.w);
#endif
}

vec3 toWorldSpace(vec3 direction) {
    return direction;
}
