// Finds the 3D point at which the view ray hits the parallax height field. Lights and shadows are evaluated there.

#ifdef FRAGMENT_STAGE
#if HIT_POSITION

float hitDistance; // the distance along the view ray from the mesh's surface to the parallax hit
vec3 hitPosition;  // world space

#undef LIT_POSITION
#define LIT_POSITION hitPosition

void locateHit(mat3 frame) {
    // The height field's depth is in UV units. The ratio of the pixel's area on the model to its area in UV space
    // converts that depth to model units.
    float area = length(cross(fromShadingSpace(dFdx(v_position)), fromShadingSpace(dFdy(v_position))));
    float inverseArea = inverseSignedArea(NORMAL_UV, uvPerX, uvPerY);
    float thickness = parallaxFade * sqrt(area * abs(u_parallax.x * u_parallax.y * inverseArea));

    vec3 toEye = fromShadingSpace(viewDirection()) * frame;
    hitDistance = hitDepth * thickness / max(faceSign * toEye.z, MIN_RAY_COSINE * length(toEye) + TINY);
    hitPosition = v_position - viewDirection() * hitDistance;
}

// The screen offset, in pixels, from this pixel to the point where a light ray enters the mesh's surface on its way to
// the parallax hit. Zero if the light is behind the surface.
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
