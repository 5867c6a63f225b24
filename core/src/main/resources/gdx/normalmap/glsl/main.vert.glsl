// The vertex shader of a model. The stages' files stand above it, in the order of Stages.java.

void main() {
    readVertex();
    readInstance();
    morph();
    trackSurface();
    deform();
    skin();
    settleSurface();
    vec3 worldPosition = transform();
    passUvs();
    passProjection(worldPosition);
    passFrame(worldPosition);
    passShadow(worldPosition);
    passMapLength();
    passDepth();
}
