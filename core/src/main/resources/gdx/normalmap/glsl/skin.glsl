// Linear blend skinning. A bone is the three rows of its affine transform.

#if defined(VERTEX_STAGE) && BONES

// FOR_EACH_WEIGHT(F) is F(a_boneWeight0) F(a_boneWeight1) and so on; each holds a bone's index and its weight.
#define DECLARE_WEIGHT(name) attribute vec2 name;
FOR_EACH_WEIGHT(DECLARE_WEIGHT)

uniform vec4 u_bones[3 * BONES];

// Column 3 sums the weights, so that those which do not add up to one still blend.
mat4 weightedBone(vec2 influence) {
    int row = 3 * int(influence.x);
    return influence.y * mat4(u_bones[row], u_bones[row + 1], u_bones[row + 2], vec4(0.0, 0.0, 0.0, 1.0));
}

#define ADD_WEIGHT(name) rows += weightedBone(name);

void skin() {
    mat4 rows = mat4(0.0);
    FOR_EACH_WEIGHT(ADD_WEIGHT)
    vec4 position = vec4(modelPosition, 1.0) * rows;
    if (position.w <= 0.0) return;

    pose = mat3(rows[0].x, rows[1].x, rows[2].x, rows[0].y, rows[1].y, rows[2].y, rows[0].z, rows[1].z, rows[2].z);
    modelPosition = position.xyz / position.w;
    modelNormal = unit(pose * modelNormal);
    modelTangent = vec4(unit(pose * modelTangent.xyz), modelTangent.w * handedness(pose));
}

#else

void skin() {}

#endif
