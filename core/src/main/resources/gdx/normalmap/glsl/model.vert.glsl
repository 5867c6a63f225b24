// The vertex shader of a model. The stages' files stand above it, in the order of Stages.java.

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
