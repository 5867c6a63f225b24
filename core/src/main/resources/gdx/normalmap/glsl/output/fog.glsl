// Fog that thickens with the square of the distance from the camera, or along a curve of its own.

#ifdef FRAGMENT_STAGE

uniform vec4 u_fog;      // w is 1 over the distance in which it becomes opaque
uniform vec3 u_fogCurve; // where it starts, in such distances; its exponent; its opacity

vec3 applyFog(vec3 color) {
#if FOG_CURVE
    float reach = clamp(length(v_position * u_fog.w) - u_fogCurve.x, TINY, 1.0);
    return mix(color, u_fog.rgb, pow(reach, u_fogCurve.y) * u_fogCurve.z);
#elif FOG
    vec3 reach = v_position * u_fog.w;
    return mix(color, u_fog.rgb, min(dot(reach, reach), 1.0));
#else
    return color;
#endif
}

#endif
