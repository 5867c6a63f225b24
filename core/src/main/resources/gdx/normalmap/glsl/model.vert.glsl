// The vertex shader of models. The stages' GLSL files are prepended, in the order of Stages.java.

void main() {
    readVertex();
    readInstance();
    morph();
    beginSurfaceBasis();
    deform();
    skin();
    recomputeNormal();
    vec3 worldPosition = transform();
    passUvs();
    passTriplanar(worldPosition);
    passFrame(worldPosition);
    passShadow(worldPosition);
    passMapLength();
    passDepth();
}
