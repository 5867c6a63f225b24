// A bump may face a light that the surface round it hides. On a coarse mesh the face is far from the vertex normals,
// and a baked map lies anywhere between them, so a direction is hidden only if it is below both.

#ifdef FRAGMENT_STAGE

#if HORIZON_OCCLUSION

#ifndef UNMAPPED_NORMAL
#define UNMAPPED_NORMAL(frame) frame[2]
#endif

vec3 smoothNormal, faceNormal; // world space, on the side that is lit

void findHorizon(mat3 frame, vec3 normal) {
    smoothNormal = safeNormalize(toShadingSpace(UNMAPPED_NORMAL(frame)));
    smoothNormal *= dot(smoothNormal, normal) < 0.0 ? -1.0 : 1.0;
#if DERIVATIVES
    faceNormal = safeNormalize(cross(safeNormalize(dFdx(v_position)), safeNormalize(dFdy(v_position))));
    faceNormal *= dot(faceNormal, smoothNormal) < 0.0 ? -1.0 : 1.0;
#else
    faceNormal = smoothNormal;
#endif
}

// The share of a lobe that is above the horizon. A point light has the width 0.
float horizonVisibility(vec3 direction, float width) {
    return smoothstep(-0.02 - width, 0.06 + width, max(dot(direction, smoothNormal), dot(direction, faceNormal)));
}

#else

void findHorizon(mat3 frame, vec3 normal) {}

float horizonVisibility(vec3 direction, float width) {
    return 1.0;
}

#endif

#endif
