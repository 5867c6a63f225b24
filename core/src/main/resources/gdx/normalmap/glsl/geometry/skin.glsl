// Linear blend skinning. u_bones holds three vec4 for each bone: the rows of the bone's affine transform.

#if defined(VERTEX_STAGE) && BONES

// FOR_EACH_WEIGHT(F) expands to F(a_boneWeight0) F(a_boneWeight1) and so on. In each of those attributes, x is a bone's
// index and y is its weight. With EXACT_SKINNING, z and w are the weight's derivatives along surfaceA and surfaceB.
#define DECLARE_WEIGHT(name) attribute vec4 name;
FOR_EACH_WEIGHT(DECLARE_WEIGHT)

uniform vec4 u_bones[3 * BONES];

// The weighted sum of the bone matrices, transposed. blend[3].w is the sum of the weights; skin() divides by that sum,
// so the weights need not add up to 1.
mat4 blend = mat4(0.0);
// The sum over all bones of (the vertex as that bone moves it) * (the derivative of that bone's weight), along surfaceA
// and along surfaceB.
vec4 gradientTermA = vec4(0.0), gradientTermB = vec4(0.0);

void addBone(vec4 influence) {
    int row = 3 * int(influence.x);
    mat4 bone = mat4(u_bones[row], u_bones[row + 1], u_bones[row + 2], vec4(0.0, 0.0, 0.0, 1.0));
    blend += influence.y * bone;
#if EXACT_SKINNING
    vec4 image = vec4(modelPosition, 1.0) * bone;
    gradientTermA += influence.z * image;
    gradientTermB += influence.w * image;
#endif
}

#define ADD_BONE(name) addBone(name);

void skin() {
    FOR_EACH_WEIGHT(ADD_BONE)
    vec4 position = vec4(modelPosition, 1.0) * blend;
    if (position.w <= 0.0) return;

    pose = mat3(blend[0].x, blend[1].x, blend[2].x, blend[0].y, blend[1].y, blend[2].y, blend[0].z, blend[1].z, blend[2].z);
    modelPosition = position.xyz / position.w;
    modelNormal = safeNormalize(pose * modelNormal);
    modelTangent = vec4(safeNormalize(pose * modelTangent.xyz), modelTangent.w * handedness(pose));
#if RECOMPUTED_NORMAL
    // Where the bone weights vary over the surface, neighbouring points follow different bones, which tilts the
    // surface. Plain skinning ignores that tilt; the terms from the weight gradients add it.
    // Tarini, Panozzo and Sorkine-Hornung, "Accurate and Efficient Lighting for Skinned Models", 2014.
    surfaceA = pose * surfaceA + gradientTermA.xyz - gradientTermA.w * modelPosition;
    surfaceB = pose * surfaceB + gradientTermB.xyz - gradientTermB.w * modelPosition;
    surfaceSide = handedness(pose);
#endif
}

#else

void skin() {}

#endif
