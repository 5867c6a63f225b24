// The point in space at which the view ray has hit the relief. Lights and shadows meet the surface there.

#ifdef FRAGMENT_STAGE
#if HIT_POSITION

uniform vec4 u_clipZ, u_clipW; // two rows of the view and projection

// In world space.
vec3 hitPosition;
vec3 planeNormal; // of the triangle, on the side that is seen

#undef LIT_POSITION
#define LIT_POSITION hitPosition

// From 0 at the camera's near plane to 1 at its far plane.
float hitWindowDepth() {
    vec4 point = vec4(hitPosition, 1.0);
    return 0.5 + 0.5 * dot(u_clipZ, point) / dot(u_clipW, point);
}

void locateHit(mat3 frame) {
    // The relief's depth is given in UVs, and the pixel's two areas tell how long those are on the model.
    vec3 perX = dFdx(v_position), perY = dFdy(v_position);
    float area = length(cross(fromShadingSpace(perX), fromShadingSpace(perY)));
    float inverseArea = inverseSignedArea(NORMAL_UV, uvPerX, uvPerY);
    float thickness = parallaxFade * sqrt(area * abs(u_parallax.x * u_parallax.y * inverseArea));

    vec3 toEye = fromShadingSpace(viewDirection()) * frame;
    float steepness = max(faceSign * toEye.z, LEAST_STEEPNESS * length(toEye) + TINY);
    hitPosition = v_position - viewDirection() * (hitDepth * thickness / steepness);

    planeNormal = safeNormalize(cross(safeNormalize(perX), safeNormalize(perY)));
    planeNormal *= sign(dot(planeNormal, viewDirection()));
#if WRITE_DEPTH
    fragDepth = gl_DepthRange.near + gl_DepthRange.diff * hitWindowDepth();
#endif
}

// Where the way from the hit to a light comes up through the mesh.
vec3 exitTowards(vec3 toLight) {
    float cosine = dot(planeNormal, toLight), below = dot(planeNormal, v_position - hitPosition);
    return hitPosition + toLight * (cosine > 0.0 ? below / max(cosine, 0.02) : 0.0);
}

#else

void locateHit(mat3 frame) {}

#endif
#endif
