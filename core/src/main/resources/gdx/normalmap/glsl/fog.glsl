// Fog that thickens with the square of the distance from the camera.

#ifdef FRAGMENT_STAGE

uniform vec4 u_fog; // w is 1 over the distance at which it is opaque

vec3 applyFog(vec3 color) {
#if FOG
    vec3 reach = v_position * u_fog.w;
    return mix(color, u_fog.rgb, min(dot(reach, reach), 1.0));
#else
    return color;
#endif
}

#endif
