// Shadows among sprites. Each light has a row of a texture, which says how deep it gets in each direction.
// RayFan.java defines the depth and the angle, and RowWriter.java the row.

#ifdef FRAGMENT_STAGE

#if WALL_SHADOWS

uniform sampler2D u_wallShadows;
uniform float u_shadowRowHeight;

float shadowRow; // of the light that was read last

// The share of that light that arrives. `offset` leads to it, in units of its reach.
float wallShadow(vec2 offset) {
    float depth = abs(offset.x) + abs(offset.y) + TINY, rise = offset.y / depth;
    float angle = (offset.x < 0.0 ? 3.0 - rise : 1.0 + rise) * (SHADOW_TEXELS / 8.0);
    float wedge = min(floor(angle), SHADOW_TEXELS / 2.0 - 1.0), across = angle - wedge;
    vec2 texel = vec2(wedge * (2.0 / SHADOW_TEXELS) + 0.5 / SHADOW_TEXELS, (shadowRow + 0.5) * u_shadowRowHeight);
    vec4 ends = texture2D(u_wallShadows, texel);
    vec4 edge = texture2D(u_wallShadows, texel + vec2(1.0 / SHADOW_TEXELS, 0.0));

    depth *= 1.0 / SHADOW_SPAN;
    float end = dot(mix(ends.xy, ends.zw, across), vec2(1.0, 1.0 / 256.0));
    float lit = clamp((end - depth) / (0.5 * edge.x * edge.x + 1e-4), 0.0, 1.0);

    // A penumbra starts as a point at the corner that casts it, and widens from there.
    float narrowing = depth / max(depth - min(end, edge.y), 1e-3);
    float weight = clamp(0.5 + (mix(edge.z, edge.w, across) - 0.5) * max(narrowing, 1.0), 0.0, 1.0);
    return mix(lit, step(depth, edge.y), weight);
}

#else

float wallShadow(vec2 offset) {
    return 1.0;
}

#endif

#endif
