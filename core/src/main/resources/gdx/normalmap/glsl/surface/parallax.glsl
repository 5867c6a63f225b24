// Parallax occlusion mapping: marches the view ray through the height field, and shifts the maps' UVs to the hit.
// Tatarchuk, "Dynamic Parallax Occlusion Mapping with Approximate Soft Shadows", 2006.

#ifdef FRAGMENT_STAGE

float faceSign = 1.0;       // -1 on a back face
vec2 uvShift = vec2(0.0); // the parallax offset, in the normal map's UV coordinates
float parallaxShadow = 1.0; // the fraction of the first directional light left by the height field's self-shadowing

// Samples a map. Stages call readMap(sampler, DIFFUSE_AT), and the arguments to which the macro expands select the
// overload: this plain one, the one with a parallax shift below, or the one in triplanar.glsl.
vec4 readMap(sampler2D map, vec2 uv) {
    return texture2D(map, uv);
}

#if PARALLAX

// The parallax shift is discontinuous where one bump hides another, so GL would pick a coarse mip level along such
// edges. shiftBias returns the mip bias that restores the level of the unshifted UVs.
#if DERIVATIVES
float shiftBias(vec2 uv, vec2 shift) {
    vec2 moved = uv + shift;
    float wanted = max(length(dFdx(uv)), length(dFdy(uv))), seen = max(length(dFdx(moved)), length(dFdy(moved)));
    return log2((wanted + 1e-9) / (seen + 1e-9));
}
#endif

vec4 readMap(sampler2D map, vec2 uv, vec2 shift) {
#if EXPLICIT_GRADIENTS
    return textureGrad(map, uv + shift, dFdx(uv), dFdy(uv));
#elif DERIVATIVES
    return texture2D(map, uv + shift, shiftBias(uv, shift));
#else
    return texture2D(map, uv + shift);
#endif
}

// xy is the height field's full depth in units of u and v. A texel's value t is at the depth z + w * t, where 0 is the
// mesh's surface and 1 is the bottom.
uniform vec4 u_parallax;
uniform vec4 u_parallaxBounds; // the centre (xy) and half size (zw), in UVs, of the map's atlas region or first tile
uniform vec2 u_tileSize;
uniform vec2 u_heightTexels; // the width and height, in texels, of the texture that holds the heights
uniform sampler2D u_heightMap, u_normalMap;

#define VIEW_STEPS 12
#define SUN_STEPS 16
#define MIN_RAY_COSINE 0.08 // the minimum cosine between a ray and the normal, which limits the parallax shift

// The screen-space derivatives of the normal map's UVs. The initial values are a guess, for devices without dFdx.
vec2 uvPerX = vec2(1.0 / 256.0), uvPerY = vec2(1.0 / 256.0);
// In UVs: the pixel's offset from the centre of its atlas region or tile, and the bounds that keep the parallax shift
// inside that region or tile.
vec2 fromCentre, leastShift, mostShift;
// The mip level for all steps of the ray march. A whole level avoids trilinear filtering, which would read twice as
// many texels.
float heightLevel;
float parallaxFade = 1.0; // scales the parallax; falls to 0 in the distance and at grazing angles
float hitDepth = 0.0; // the depth of the view ray's hit: 0 at the mesh's surface, 1 at the height field's bottom

// The UV offset, a whole number of tiles, to subtract from a point to bring the point into the atlas's first tile.
vec2 wholeTiles(vec2 fromFirstCentre) {
    return PARALLAX_TILES == 1 ? u_tileSize * floor(fromFirstCentre / u_tileSize + 0.5) : vec2(0.0);
}

vec2 clampShift(vec2 shift) {
    return PARALLAX_BOUNDS == 1 ? clamp(shift - wholeTiles(fromCentre + shift), leastShift, mostShift) : shift;
}

#if HEIGHT_MAP
#define HEIGHTS u_heightMap
#else
#define HEIGHTS u_normalMap
#endif

float depthAt(vec2 shift) {
#if EXPLICIT_GRADIENTS
    vec4 texel = textureLod(HEIGHTS, NORMAL_UV + clampShift(shift), heightLevel);
#else
    vec4 texel = readMap(HEIGHTS, NORMAL_UV, clampShift(shift));
#endif
    float depth = u_parallax.z + u_parallax.w * (HEIGHT_IN_ALPHA == 1 ? texel.a : texel.r);
    return faceSign < 0.0 ? 1.0 - depth : depth; // on a back face the height field is inverted
}

// The UV offset that a ray covers while it rises through the height field's full depth. `direction` is in tangent
// space.
vec2 parallaxOffset(vec3 direction) {
    return u_parallax.xy * direction.xy * (parallaxFade / max(faceSign * direction.z, MIN_RAY_COSINE));
}

void prepareParallax(vec3 toEye) {
    parallaxFade = smoothstep(0.0, 0.12, faceSign * toEye.z);
#if DERIVATIVES
    uvPerX = dFdx(NORMAL_UV);
    uvPerY = dFdy(NORMAL_UV);
    vec2 texelsPerX = uvPerX * u_heightTexels, texelsPerY = uvPerY * u_heightTexels;
    heightLevel = floor(0.5 + 0.5 * log2(max(dot(texelsPerX, texelsPerX), dot(texelsPerY, texelsPerY)) + TINY));
    float pixelsDeep = u_parallax.x * inversesqrt(min(dot(uvPerX, uvPerX), dot(uvPerY, uvPerY)) + TINY);
    parallaxFade *= smoothstep(0.75, 2.0, pixelsDeep);
#endif
#if PARALLAX_BOUNDS
    fromCentre = NORMAL_UV - u_parallaxBounds.xy;
    fromCentre -= wholeTiles(fromCentre);
    bool inRegion = PARALLAX_TILES == 1 || all(lessThan(abs(fromCentre), 1.1 * u_parallaxBounds.zw));
    // Inset the bounds by 1.5 texels of the current mip level, so that filtering does not read outside the region.
    vec2 reach = u_parallaxBounds.zw - 1.5 * max(length(uvPerX), length(uvPerY));
    leastShift = inRegion ? min(-reach - fromCentre, 0.0) : vec2(-1e3);
    mostShift = inRegion ? max(reach - fromCentre, 0.0) : vec2(1e3);
#endif
}

// Estimates the depth at which the ray hits the height field, by linear interpolation between two samples. In each
// sample, x is the ray's depth, and y is the ray's height above the height field (negative below).
float secantStep(vec2 above, vec2 below) {
    return mix(above.x, below.x, above.y / max(above.y - below.y, 1e-4));
}

// Marches the view ray, and sets hitDepth and uvShift. `direction` points to the eye, in tangent space. Early exits
// need EXPLICIT_GRADIENTS: otherwise all pixels must take the same path, or texture2D's implicit derivatives are
// undefined.
void parallax(vec3 direction) {
    vec3 toEye = safeNormalize(direction);
    prepareParallax(toEye);
#if EXPLICIT_GRADIENTS
    if (parallaxFade == 0.0) return;
#endif
    vec2 ray = -parallaxOffset(toEye);
    vec2 above = vec2(0.0, depthAt(vec2(0.0))), below = vec2(1.0, 1.0);
    for (int i = 1; i <= VIEW_STEPS; i++) {
        float depth = float(i) / float(VIEW_STEPS);
        vec2 here = vec2(depth, depthAt(ray * depth) - depth);
        if (below.y > 0.0 && here.y > 0.0) above = here;
        if (below.y > 0.0 && here.y <= 0.0) below = here;
#if EXPLICIT_GRADIENTS
        if (below.y <= 0.0) break;
#endif
    }
    for (int i = 0; i < 2; i++) {
        float depth = secantStep(above, below);
        vec2 here = vec2(depth, depthAt(ray * depth) - depth);
        if (here.y > 0.0) above = here; else below = here;
    }
    hitDepth = min(secantStep(above, below), 1.0);
    uvShift = clampShift(ray * hitDepth);
}

void selfShadow(vec3 direction) {
#if EXPLICIT_GRADIENTS
    if (parallaxFade == 0.0) return;
#endif
    vec2 ray = parallaxOffset(safeNormalize(direction)) * hitDepth;
    float deepestBelow = 0.0; // the greatest depth by which the ray to the light passes below the height field
    for (int i = 0; i < SUN_STEPS; i++) {
        float share = (float(i) + 0.5) / float(SUN_STEPS);
        deepestBelow = max(deepestBelow, hitDepth * (1.0 - share) - depthAt(uvShift + ray * share));
    }
    parallaxShadow = 1.0 - parallaxFade * smoothstep(0.004, 0.035, deepestBelow);
}

#endif
#endif
