// Shadows among sprites. Each light has a row of a texture, which says how deep it gets in each direction.
// RayFan.java defines the depth and the angle, and RowWriter.java the row.

#ifdef FRAGMENT_STAGE

#if WALL_SHADOWS

uniform sampler2D u_wallShadows;
uniform float u_shadowRowHeight;

float shadowRow, inverseReach; // of the light that was read last

// An upright sprite looks up its shadow along the line of its feet, which runs through its own occluder. So it compares
// at no greater distance than the near side of that occluder. Returns that distance as a share of the pixel's own.
float beforeOwnOccluder(vec2 offset) {
#if OWN_OCCLUDER
    vec2 fromCentre = offset + (LIT_POSITION.xy - v_ownOccluder.xy) * inverseReach;
    float nearSide = length(fromCentre) - v_ownOccluder.z * inverseReach;
    return v_ownOccluder.z > 0.0 ? clamp(nearSide / (length(offset) + TINY), 0.0, 1.0) : 1.0;
#else
    return 1.0;
#endif
}

// The share of that light that arrives. `offset` leads to it, in units of its reach.
float wallShadow(vec2 offset) {
    float depth = abs(offset.x) + (abs(offset.y) + TINY);
    float quarter = offset.x < 0.0 ? -WEDGES / 4.0 : WEDGES / 4.0; // the row repeats, so an angle may be negative
    float angle = quarter + quarter * offset.y / depth, wedge = floor(angle), across = angle - wedge;
    float row = (shadowRow + 0.5) * u_shadowRowHeight;
    vec4 ends = texture2D(u_wallShadows, vec2(wedge / WEDGES + 0.25 / WEDGES, row));
    vec4 edge = texture2D(u_wallShadows, vec2(wedge / WEDGES + 0.75 / WEDGES, row));

    depth = max(depth * beforeOwnOccluder(offset) / SHADOW_SPAN, 1e-3);
    vec2 sides = vec2(1.0 - across, across);
    float end = dot(ends.xz, sides) + dot(ends.yw, sides / 256.0);
    float lit = clamp((end - depth) / (0.5 * edge.x * edge.x + 1e-4), 0.0, 1.0);

    // A penumbra starts as a point at the corner that casts it, and widens from there.
    float fromCorner = max(depth - min(end, edge.y), 1e-3);
    float weight = clamp(0.5 + (dot(edge.zw, sides) - 0.5) * depth / fromCorner, 0.0, 1.0);
    return lit + (step(depth, edge.y) - lit) * weight;
}

#else

float wallShadow(vec2 offset) {
    return 1.0;
}

#endif

#endif
