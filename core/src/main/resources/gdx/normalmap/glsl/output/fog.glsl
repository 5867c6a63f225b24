// Distance fog. By default the fog grows with the squared distance from the camera; with FOG_CURVE it has a start
// distance, an exponent and a maximum opacity.

#ifdef FRAGMENT_STAGE

uniform vec4 u_fog; // rgb is the fog's colour; w is 1 / the distance from the fog's start to its full density
uniform vec3 u_fogCurve; // x is the start distance times u_fog.w; y is the exponent; z is the maximum opacity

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
