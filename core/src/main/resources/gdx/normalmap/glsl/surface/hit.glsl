// The point in space at which the view ray has hit the relief. Lights and shadows meet the surface there.

#ifdef FRAGMENT_STAGE
#if HIT_POSITION

float hitDistance; // along the view ray, from the mesh
vec3 hitPosition;  // world space

#undef LIT_POSITION
#define LIT_POSITION hitPosition

void locateHit(mat3 frame) {
    // The relief's depth is given in UVs, and the pixel's two areas tell how long those are on the model.
    float area = length(cross(fromShadingSpace(dFdx(v_position)), fromShadingSpace(dFdy(v_position))));
    float inverseArea = inverseSignedArea(NORMAL_UV, uvPerX, uvPerY);
    float thickness = parallaxFade * sqrt(area * abs(u_parallax.x * u_parallax.y * inverseArea));

    vec3 toEye = fromShadingSpace(viewDirection()) * frame;
    hitDistance = hitDepth * thickness / max(faceSign * toEye.z, LEAST_STEEPNESS * length(toEye) + TINY);
    hitPosition = v_position - viewDirection() * hitDistance;
}

// From this pixel to the one that shows where a light enters the mesh on its way to the hit; 0 if the light is behind.
vec2 pixelsToEntry(vec3 toLight) {
    vec3 perX = dFdx(v_position), perY = dFdy(v_position), ray = hitPosition - v_position;
    vec3 across = cross(perX, perY);
    float side = sign(dot(across, viewDirection())), volume = side * dot(across, toLight);
    vec2 volumes = side * vec2(dot(cross(ray, perY), toLight), dot(cross(perX, ray), toLight)); // Cramer's rule
    return volume > 0.0 ? volumes / max(volume, 0.02 * length(across)) : vec2(0.0);
}

#else

void locateHit(mat3 frame) {}

#endif
#endif
