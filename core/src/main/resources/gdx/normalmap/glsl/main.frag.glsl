// The fragment shader of models and sprites. The stages' GLSL files are prepended, in the order of Stages.java. Stages
// pass results in globals, not structs: Adreno drivers keep struct members at half precision, even with highp.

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
    locateCell(); // called early, so that the light grid's texture fetch overlaps with the normal map's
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
