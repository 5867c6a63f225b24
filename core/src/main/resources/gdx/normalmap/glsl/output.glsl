// Writes the lit colour, or the vector that the view asks for.

#ifdef FRAGMENT_STAGE

uniform float u_frontSide; // -1 where a mirror has reversed the winding
uniform float u_alphaThreshold;

void writePixel(vec3 color, mat3 frame, vec3 normal) {
#if SHOW_NORMALS
    fragColor = vec4(0.5 + 0.5 * unit(toWorldSpace(normal)), 1.0);
#elif SHOW_TANGENTS
    fragColor = vec4(0.5 + 0.5 * unit(toWorldSpace(toShadingSpace(frame[0]))), 1.0);
#else
    fragColor = vec4(color, albedo.a);
#endif

#if ALPHA_TEST
    // Last, because a discarded pixel leaves its neighbours' derivatives undefined.
    if (albedo.a <= u_alphaThreshold) discard;
#endif
}

#endif
