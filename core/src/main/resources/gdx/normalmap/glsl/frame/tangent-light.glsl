// Shading in tangent space. The vertex stage turns the lights and the eye, so the pixel needs no frame at all.

#if LIGHT_SLOTS
varying vec3 v_lightVectors[LIGHT_SLOTS];
#endif
varying vec3 v_toEye, v_toSky;
varying float v_relief; // 0 where the mesh has no tangent
#if SHOW_NORMALS || SHOW_TANGENTS
varying mat3 v_tangentToWorld;
#endif

#ifdef VERTEX_STAGE

#if LIGHT_SLOTS
uniform vec3 u_lightVectors[LIGHT_SLOTS];
#endif
uniform vec3 u_up;
uniform vec4 u_eye; // the point (0, 0, 0, 1), or under an orthographic camera a direction
uniform mat3 u_normalMatrix; // orthonormal: a stretched model is drawn with the vertex frame

void passFrame(vec3 worldPosition) {
    vec3 normal = modelNormal;
    vec3 tangent = modelTangent.xyz - normal * dot(normal, modelTangent.xyz);
    float relief = step(1e-6, dot(tangent, tangent));
    vec3 anyTangent = cross(normal, abs(normal.x) < 0.5 ? vec3(1.0, 0.0, 0.0) : vec3(0.0, 1.0, 0.0));
    tangent = unit(mix(anyTangent, tangent, relief));
    mat3 frame = u_normalMatrix * mat3(tangent, modelTangent.w * cross(normal, tangent), normal);

    // For an orthonormal frame, vector * frame is the inverse of frame * vector.
#if LIGHT_SLOTS
    for (int i = 0; i < LIGHT_SLOTS; i++) {
        bool isLamp = i >= DIRECTIONAL_LIGHTS && i < LIGHT_SLOTS - SPOT_LIGHTS;
        v_lightVectors[i] = (isLamp ? u_lightVectors[i] - worldPosition : u_lightVectors[i]) * frame;
    }
#endif
    v_toEye = (u_eye.xyz - worldPosition * u_eye.w) * frame;
    v_toSky = u_up * frame;
    v_relief = relief;
#if SHOW_NORMALS || SHOW_TANGENTS
    v_tangentToWorld = frame;
#endif
}

#else

#define LIGHT_AXIS(slot) v_lightVectors[slot]
#define TO_LAMP(slot) v_lightVectors[slot]

vec3 toSky() {
    return v_toSky;
}

vec3 toEye() {
    return unit(v_toEye);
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

#if SHOW_NORMALS || SHOW_TANGENTS
vec3 toWorldSpace(vec3 direction) {
    return v_tangentToWorld * direction;
}
#endif

#endif
