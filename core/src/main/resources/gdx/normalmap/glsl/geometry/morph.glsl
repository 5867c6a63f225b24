// Morph targets, blended linearly as glTF specifies. FOR_EACH_TARGET(F) expands to one call of F for each target slot,
// with the slot's index and the names of its position, normal and tangent attributes.

#if defined(VERTEX_STAGE) && MORPH_TARGETS

// Declare only the attributes that are used: ANGLE counts even an unread attribute against the device's limit.
#define DECLARE_POSITION(slot, position, normal, tangent) attribute vec3 position;
#define DECLARE_NORMAL(slot, position, normal, tangent) attribute vec3 normal;
#define DECLARE_TANGENT(slot, position, normal, tangent) attribute vec3 tangent;
FOR_EACH_TARGET(DECLARE_POSITION)
#if MORPH_NORMALS
FOR_EACH_TARGET(DECLARE_NORMAL)
#endif
#if MORPH_TANGENTS
FOR_EACH_TARGET(DECLARE_TANGENT)
#endif

uniform vec4 u_morphWeights[(MORPH_TARGETS + 3) / 4];

#define WEIGHT(slot) u_morphWeights[slot / 4][slot - slot / 4 * 4]
#define ADD_POSITION(slot, position, normal, tangent) modelPosition += WEIGHT(slot) * position;
#define ADD_NORMAL(slot, position, normal, tangent) modelNormal += WEIGHT(slot) * normal;
#define ADD_TANGENT(slot, position, normal, tangent) modelTangent.xyz += WEIGHT(slot) * tangent;

void morph() {
    FOR_EACH_TARGET(ADD_POSITION)
#if MORPH_NORMALS
    FOR_EACH_TARGET(ADD_NORMAL)
    modelNormal = safeNormalize(modelNormal);
#endif
#if MORPH_TANGENTS
    FOR_EACH_TARGET(ADD_TANGENT)
#endif
    modelTangent.xyz = safeNormalize(modelTangent.xyz - modelNormal * dot(modelNormal, modelTangent.xyz));
}

#else

void morph() {}

#endif
