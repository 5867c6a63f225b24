// Shading in tangent space. The vertex shader transforms the light and view vectors to tangent space, so the fragment
// shader can use the map's normal without a tangent frame.

#if LIGHT_SLOTS
varying vec3 v_lightVectors[LIGHT_SLOTS];
#endif
varying vec3 v_viewDirection, v_skyDirection;
varying float v_relief; // scales the x and y of the map's normal: 0 where the mesh has no tangent, else 1
#if TO_WORLD
varying mat3 v_tangentToWorld;
#endif

#ifdef VERTEX_STAGE

#if LIGHT_SLOTS
uniform vec3 u_lightVectors[LIGHT_SLOTS];
#endif
uniform vec3 u_skyDirection;
// The camera's position, (0, 0, 0, 1); or if orthographic, the direction towards the camera with w = 0.
uniform vec4 u_viewPosition;
// Always orthonormal here, because a model with a non-uniform scale is drawn with vertex.glsl instead.
uniform mat3 u_normalMatrix;

void passFrame(vec3 worldPosition) {
    vec3 normal = modelNormal;
    vec3 tangent = modelTangent.xyz - normal * dot(normal, modelTangent.xyz);
    float relief = step(1e-6, dot(tangent, tangent));
    vec3 anyTangent = cross(normal, abs(normal.x) < 0.5 ? vec3(1.0, 0.0, 0.0) : vec3(0.0, 1.0, 0.0));
    tangent = safeNormalize(mix(anyTangent, tangent, relief));
    mat3 frame = u_normalMatrix * mat3(tangent, modelTangent.w * cross(normal, tangent), normal);

    // For an orthonormal frame, vector * frame is the inverse of frame * vector.
#if LIGHT_SLOTS
    for (int i = 0; i < LIGHT_SLOTS; i++) {
        v_lightVectors[i] = (IS_POSITION(i) ? u_lightVectors[i] - worldPosition : u_lightVectors[i]) * frame;
    }
#endif
    v_viewDirection = (u_viewPosition.xyz - worldPosition * u_viewPosition.w) * frame;
    v_skyDirection = u_skyDirection * frame;
    v_relief = relief;
#if TO_WORLD
    v_tangentToWorld = frame;
#endif
}

#else

#define LIGHT_AXIS(slot) v_lightVectors[slot]
#define TO_LIGHT(slot) v_lightVectors[slot]

vec3 skyDirection() {
    return v_skyDirection;
}

vec3 viewDirection() {
    return safeNormalize(v_viewDirection);
}

mat3 surfaceFrame() {
    return mat3(v_relief, 0.0, 0.0, 0.0, v_relief, 0.0, 0.0, 0.0, 1.0);
}

vec3 fromShadingSpace(vec3 direction) {
    return direction;
}

vec3 toShadingSpace(vec3 tangentNormal) {
    return tangentNormal;
}

#if TO_WORLD
vec3 toWorldSpace(vec3 direction) {
    return v_tangentToWorld * direction;
}
#endif

#endif
