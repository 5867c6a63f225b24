// The fragment shader of models and sprites. The stages' files stand above it, in the order of Stages.java.
// They hand on their results as globals: Adreno drivers keep a struct's members at half precision, even with highp.

void main() {
#if BACK_FACES
    // Adreno drivers give wrong values of gl_FrontFacing in any function but main.
    faceSign = (gl_FrontFacing ? u_frontFaceSign : -u_frontFaceSign) * v_instanceSide;
#endif
    mat3 frame = surfaceFrame();
#if PARALLAX
    parallax(fromShadingSpace(viewDirection()) * frame);
#endif
    locateHit(frame);
    locateShadow();
#if RELIEF_SHADOWS
    selfShadow(fromShadingSpace(LIGHT_AXIS(0)) * frame);
#endif
    computeTriplanarWeights();
    readMaterial();
    readRoughness();
    locateCell(); // early, so that its read overlaps with the normal map's
    vec3 mapped = sampleLayers();
    vec3 normal = faceSign * safeNormalize(toShadingSpace(frame * mapped));
    findHorizon(frame, normal);
    callSurfaceHook(frame, mapped, normal);
    antialiasSpecular();

    startWithAmbientLight(normal);
    addEnvironmentLight(normal);
    addDirectionalLights(normal);
    addPunctualLights(normal);
    addGridLights(normal);
    finishHighlights(normal);
    vec4 color = finish(vec4(encodeColor(toneMap(outgoingLight())), albedo.a), normal);
    writePixel(vec4(dither(applyFog(color.rgb)), color.a), frame, normal);
}
