// 2D shadows that occluders cast on sprites. Each light has one row of u_wallShadows: a 1D shadow map of how far the
// light travels in each direction. RayFan.java defines the distance (`depth`, which is |x| + |y|) and the angle, and
// RowWriter.java defines the row's texels.

#ifdef FRAGMENT_STAGE

#if WALL_SHADOWS

uniform sampler2D u_wallShadows;
uniform float u_shadowRowHeight;

// The shadow row, and 1 / the cut-off distance, of the light that light-grid.glsl read last.
float shadowRow, inverseReach;

// An upright sprite samples shadows along the line of its feet, which runs through the sprite's own occluder. To avoid
// self-shadowing, the distance from the light is limited to the near side of that occluder. Returns the limited
// distance as a fraction of the pixel's real distance.
float beforeOwnOccluder(vec2 offset) {
#if OWN_OCCLUDER
    vec2 fromCentre = offset + (LIT_POSITION.xy - v_ownOccluder.xy) * inverseReach;
    float nearSide = length(fromCentre) - v_ownOccluder.z * inverseReach;
    return v_ownOccluder.z > 0.0 ? clamp(nearSide / (length(offset) + TINY), 0.0, 1.0) : 1.0;
#else
    return 1.0;
#endif
}

// The fraction of the current light that gets past the occluders. `offset` is the vector from the pixel to the light,
// in units of the light's cut-off distance.
float wallShadow(vec2 offset) {
    float depth = abs(offset.x) + (abs(offset.y) + TINY);
    // The texture wraps in u, so a negative angle is valid.
    float quarter = offset.x < 0.0 ? -WEDGES / 4.0 : WEDGES / 4.0;
    float angle = quarter + quarter * offset.y / depth, wedge = floor(angle), across = angle - wedge;
    float row = (shadowRow + 0.5) * u_shadowRowHeight;
    vec4 ends = texture2D(u_wallShadows, vec2(wedge / WEDGES + 0.25 / WEDGES, row));
    vec4 edge = texture2D(u_wallShadows, vec2(wedge / WEDGES + 0.75 / WEDGES, row));

    float way = beforeOwnOccluder(offset);
    depth = max(depth * way / SHADOW_DEPTH_RANGE, 1e-3);
    vec2 sides = vec2(1.0 - across, across);
    float end = dot(ends.xz, sides) + dot(ends.yw, sides / 256.0);
    float lit = clamp((end - depth) / (0.5 * edge.x * edge.x + 1e-4), 0.0, 1.0);

    // The penumbra has zero width at the occluder's corner, and widens with the distance from that corner.
    float fromCorner = max(depth - min(end, edge.y), 1e-3);
    float weight = clamp(0.5 + (dot(edge.zw, sides) - 0.5) * depth / fromCorner, 0.0, 1.0);
    // edge.y is rounded down to 8 bits. That could end the light in front of an upright sprite's own occluder.
    float acrossEnd = edge.y + (OWN_OCCLUDER == 1 && way < 1.0 ? 1.0 / 255.0 : 0.0);
    return lit + (step(depth, acrossEnd) - lit) * weight;
}

#else

float wallShadow(vec2 offset) {
    return 1.0;
}

#endif

#endif
