// Linear blend skinning. A bone is the three rows of its affine transform.

#if defined(VERTEX_STAGE) && BONES

// FOR_EACH_WEIGHT(F) is F(a_boneWeight0) F(a_boneWeight1) and so on. Each holds a bone's index and its weight; for
// exact skinning, also how the weight grows along surfaceA and surfaceB.
#define DECLARE_WEIGHT(name) attribute vec4 name;
FOR_EACH_WEIGHT(DECLARE_WEIGHT)

uniform vec4 u_bones[3 * BONES];

mat4 blend = mat4(0.0); // by rows; column 3 sums the weights, so that those which do not add up to one still blend
vec4 driftA = vec4(0.0), driftB = vec4(0.0); // the bones' images of the vertex, weighted by the gradients

void addBone(vec4 influence) {
    int row = 3 * int(influence.x);
    mat4 bone = mat4(u_bones[row], u_bones[row + 1], u_bones[row + 2], vec4(0.0, 0.0, 0.0, 1.0));
    blend += influence.y * bone;
#if EXACT_SKINNING
    vec4 image = vec4(modelPosition, 1.0) * bone;
    driftA += influence.z * image;
    driftB += influence.w * image;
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
    // Plain skinning lacks the drift: where the weights change, a neighbour follows other bones.
    // Tarini, Panozzo and Sorkine-Hornung, "Accurate and Efficient Lighting for Skinned Models", 2014.
    surfaceA = pose * surfaceA + driftA.xyz - driftA.w * modelPosition;
    surfaceB = pose * surfaceB + driftB.xyz - driftB.w * modelPosition;
    surfaceSide = handedness(pose);
#endif
}

#else

void skin() {}

#endif
