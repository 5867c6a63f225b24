// Horizon occlusion: a mapped normal may face a light that is below the geometric surface, and that light is removed.
// On a coarse mesh the face normal and the interpolated normal differ a lot, and a baked normal lies anywhere between
// the two, so a direction is occluded only if it is below the horizons of both.

#ifdef FRAGMENT_STAGE

#if HORIZON_OCCLUSION

#ifndef UNMAPPED_NORMAL
#define UNMAPPED_NORMAL(frame) frame[2]
#endif

// The interpolated normal and the triangle's normal, in world space, flipped to the side that is being shaded.
vec3 smoothNormal, faceNormal;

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

// The fraction of a lobe around `direction` that is above the geometric horizon. `width` is the lobe's half width,
// roughly in radians, and is 0 for the single direction of a direct light.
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
