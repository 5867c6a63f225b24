// The fragment shader of models and sprites. The stages' files stand above it, in the order of Stages.java.
//
// Stages hand on their results as globals, and never in a struct: Adreno drivers keep a struct's members at half
// precision, even where they say highp.

void main() {
    mat3 frame = surfaceFrame();
#if PARALLAX
    parallax(fromShadingSpace(toEye()) * frame);
#endif
#if RELIEF_SHADOWS
    shadowRelief(fromShadingSpace(LIGHT_AXIS(0)) * frame);
#endif
    choosePlanes();
    readMaterial();
    readRoughness();
    vec3 normal = unit(toShadingSpace(frame * sampleLayers()));
    widenHighlight();
#if BACK_FACES
    // Adreno drivers give wrong values of gl_FrontFacing in any function but main.
    normal *= (gl_FrontFacing ? u_frontSide : -u_frontSide) * v_instanceSide;
#endif
    changeSurface(albedo, emission);
    vec4 color = finish(vec4(encode(shade(normal, sunlight())), albedo.a), normal);
    writePixel(vec4(applyFog(color.rgb), color.a), frame, normal);
}
