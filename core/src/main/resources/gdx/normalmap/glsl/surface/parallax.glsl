// Parallax occlusion: marches the view ray down through the relief, and moves every map to where it lands.
// Tatarchuk, "Dynamic Parallax Occlusion Mapping with Approximate Soft Shadows", 2006.

#ifdef FRAGMENT_STAGE

float faceSign = 1.0;       // -1 on a back face
vec2 uvShift = vec2(0.0);   // in the normal map's coordinates
float parallaxShadow = 1.0; // the share of the sun that the relief lets through

// A stage reads a map as readMap(sampler, DIFFUSE_AT), whose macro picks this form, the next, or triplanar.glsl's.
vec4 readMap(sampler2D map, vec2 uv) {
    return texture2D(map, uv);
}

#if PARALLAX

// The shift jumps where one bump hides another. Left to itself, GL would take a coarse mipmap along each such edge.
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

uniform vec4 u_parallax;       // xy: the depth in units of u and v; a texel t lies z + w * t of the way down
uniform vec4 u_parallaxBounds; // the centre and half size of an atlas's region, or of its first tile
uniform vec2 u_tileSize;
uniform vec2 u_heightTexels;   // the size of the texture that holds the heights
uniform sampler2D u_heightMap, u_normalMap;

#define VIEW_STEPS 12
#define SUN_STEPS 16
#define LEAST_STEEPNESS 0.08 // of a ray, as its cosine to the normal

vec2 uvPerX = vec2(1.0 / 256.0), uvPerY = vec2(1.0 / 256.0); // a guess, for a device without derivatives
vec2 fromCentre, leastShift, mostShift; // the pixel in its region or tile, and how far it may move
float heightLevel; // one whole mip level for all the steps, which halves the texels that each reads
float parallaxFade = 1.0; // falls to 0 in the distance and edge-on
float hitDepth = 0.0;     // from 0 in the mesh's surface to 1 at the bottom of the relief

// What to take from a point so that it lies in the first tile.
vec2 wholeTiles(vec2 fromFirstCentre) {
    return PARALLAX_TILES == 1 ? u_tileSize * floor(fromFirstCentre / u_tileSize + 0.5) : vec2(0.0);
}

vec2 bounded(vec2 shift) {
    return PARALLAX_BOUNDS == 1 ? clamp(shift - wholeTiles(fromCentre + shift), leastShift, mostShift) : shift;
}

#if HEIGHT_MAP
#define HEIGHTS u_heightMap
#else
#define HEIGHTS u_normalMap
#endif

float depthAt(vec2 shift) {
#if EXPLICIT_GRADIENTS
    vec4 texel = textureLod(HEIGHTS, NORMAL_UV + bounded(shift), heightLevel);
#else
    vec4 texel = readMap(HEIGHTS, NORMAL_UV, bounded(shift));
#endif
    float depth = u_parallax.z + u_parallax.w * (HEIGHT_IN_ALPHA == 1 ? texel.a : texel.r);
    return faceSign < 0.0 ? 1.0 - depth : depth; // from behind, a bump is a hollow
}

// How far a ray moves over the map while it climbs from black to white. The direction is in tangent space.
vec2 parallaxOffset(vec3 direction) {
    return u_parallax.xy * direction.xy * (parallaxFade / max(faceSign * direction.z, LEAST_STEEPNESS));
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
    vec2 reach = u_parallaxBounds.zw - 1.5 * max(length(uvPerX), length(uvPerY)); // a mipmap's texel is that wide
    leastShift = inRegion ? min(-reach - fromCentre, 0.0) : vec2(-1e3);
    mostShift = inRegion ? max(reach - fromCentre, 0.0) : vec2(1e3);
#endif
}

// Each sample is a depth along the ray, and the gap from there down to the relief.
float secantStep(vec2 above, vec2 below) {
    return mix(above.x, below.x, above.y / max(above.y - below.y, 1e-4));
}

// Without explicit gradients every pixel has to take the same path, so that texture2D still has its neighbours.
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
    uvShift = bounded(ray * hitDepth);
}

void selfShadow(vec3 direction) {
#if EXPLICIT_GRADIENTS
    if (parallaxFade == 0.0) return;
#endif
    vec2 ray = parallaxOffset(safeNormalize(direction)) * hitDepth;
    float buried = 0.0; // how far the way to the sun runs under the relief, at its worst
    for (int i = 0; i < SUN_STEPS; i++) {
        float share = (float(i) + 0.5) / float(SUN_STEPS);
        buried = max(buried, hitDepth * (1.0 - share) - depthAt(uvShift + ray * share));
    }
    parallaxShadow = 1.0 - parallaxFade * smoothstep(0.004, 0.035, buried);
}

#endif
#endif
