// Reads the normal map and the detail map. In a texel, x points right in the image, y up, and z out of the surface. The
// two maps are combined by adding their slopes: Mikkelsen, "Surface Gradient-Based Bump Mapping Framework", 2020.

#if LENGTH_BY_VERTEX
varying float v_fullLength;
#endif

#if defined(FRAGMENT_STAGE) || LENGTH_BY_VERTEX

#if !PARALLAX || defined(VERTEX_STAGE)
uniform sampler2D u_normalMap;
#endif
uniform vec2 u_middleTexel;

vec3 decodeNormal(vec4 texel) {
    vec3 normal = 2.0 * texel.rgb - 1.0;
#if TWO_CHANNELS
    // z is kept above zero, so that a frame with zero tangents still yields the interpolated normal.
    normal.z = sqrt(max(1.0 - dot(normal.xy, normal.xy), 1e-4));
#endif
    return normal;
}

// The length of an unfiltered normal in this map, measured at the middle texel. Some maps store all their normals
// shorter than 1, which specular anti-aliasing would otherwise mistake for variance. Returns 1 for any other map.
float measureLength() {
    float one = length(decodeNormal(texture2D(u_normalMap, u_middleTexel)));
    return one > 0.3 && one < 0.98 && MEASURED_LENGTH == 1 ? one : 1.0;
}

#endif

#ifdef VERTEX_STAGE

void passMapLength() {
#if LENGTH_BY_VERTEX
    v_fullLength = measureLength();
#endif
}

#else

uniform sampler2D u_detailMap;
// xy is the normal map's strength along x and y, with y negated for the DirectX convention. zw is 2 * xy, so that one
// multiply-add both decodes and scales a texel.
uniform vec4 u_normalScale;
// A mat2 that scales the detail map's slopes by its strength and rotates them into the normal map's axes. For a
// triplanar map there is no rotation, and x and w are the two scales.
uniform vec4 u_detailScale;

#if SPECULAR_ANTIALIASING

// Specular anti-aliasing. Averaging normals that point different ways gives a shorter vector, so the length of a
// mipmapped texel measures the variance of the normals under the pixel. Toksvig, "Mipmapping Normal Maps", 2005.
float normalVariance = 0.0; // the variance of the normals under this pixel, summed over the maps

#if LENGTH_BY_VERTEX
#define fullLength() v_fullLength
#else
#define fullLength() measureLength()
#endif

void addVariance(vec3 normal, float full, float weight) {
    // 0.997 ignores the shortening that 8-bit quantisation causes.
    float shortening = 0.997 * full * inversesqrt(dot(normal, normal) + TINY);
    normalVariance += weight * clamp(shortening - 1.0, 0.0, 19.0);
}

void antialiasSpecular() {
    float wider = shininess / (1.0 + shininess * normalVariance);
#if !MICROFACET // the microfacet lobe is normalised already; Blinn-Phong must be dimmed as it widens
    specularColor *= (1.0 + wider) / (1.0 + shininess);
#endif
    shininess = wider;
    float alpha = roughness * roughness;
    roughness = sqrt(sqrt(alpha * alpha + 2.0 * normalVariance));
}

#else

#define fullLength() 1.0
void addVariance(vec3 normal, float full, float weight) {}
void antialiasSpecular() {}

#endif

vec2 slopeOf(vec3 normal) {
    return normal.xy / max(normal.z, 0.05);
}

#if DETAIL_FRAME
// Rotates a slope from the tangent axes of the detail map's UV set to those of the normal map's UV set. In both sets
// the axes run along u and -v.
vec2 rotateDetail(vec2 slope) {
    vec2 baseX = dFdx(NORMAL_UV), baseY = dFdy(NORMAL_UV), ownX = dFdx(DETAIL_UV), ownY = dFdy(DETAIL_UV);
    vec3 dPdx = dFdx(v_position), dPdy = dFdy(v_position);
    float baseSide = sign(baseX.x * baseY.y - baseX.y * baseY.x), ownSide = sign(ownX.x * ownY.y - ownX.y * ownY.x);
    vec3 baseRight = baseSide * (dPdx * baseY.y - dPdy * baseX.y);
    vec3 ownRight = ownSide * (dPdx * ownY.y - dPdy * ownX.y);
    vec3 baseUp = baseSide * cross(baseRight, cross(dPdx, dPdy));
    vec2 right = vec2(dot(ownRight, baseRight) / (length(baseRight) + TINY),
                      dot(ownRight, baseUp) / (length(baseUp) + TINY));
    right /= length(right) + TINY;
    return slope.x * right + slope.y * baseSide * ownSide * vec2(-right.y, right.x);
}
#else
#define rotateDetail(slope) (slope)
#endif

#if NORMAL_MAP < 0 // a negative value means that the map is triplanar

vec3 projectedSlopes(sampler2D map, vec4 p, vec2 offset, vec2 scale, float full) {
    vec3 x = decodeNormal(readAlongX(map, p, offset)), y = decodeNormal(readAlongY(map, p, offset));
    vec3 z = decodeNormal(readAlongZ(map, p, offset));
    vec3 weights = planeWeights * scale.x * scale.x;
    addVariance(x, full, weights.x);
    addVariance(y, full, weights.y);
    addVariance(z, full, weights.z);
    return blendSlopes(scale * slopeOf(x), scale * slopeOf(y), scale * slopeOf(z));
}

#endif

vec3 sampleLayers() {
#if NORMAL_MAP < 0
    vec3 slopes = projectedSlopes(u_normalMap, NORMAL_AT, u_normalScale.xy, fullLength());
#if DETAIL_MAP
    slopes += projectedSlopes(u_detailMap, DETAIL_AT, u_detailScale.xw, 1.0);
#endif
    vec3 normal = safeNormalize(v_projectedNormal);
    return normal + slopes - normal * dot(normal, slopes);
#elif NORMAL_MAP
    vec4 texel = readMap(u_normalMap, NORMAL_AT);
    vec3 normal = decodeNormal(texel);
    addVariance(normal, fullLength(), u_normalScale.x * u_normalScale.x);
    normal.xy = texel.xy * u_normalScale.zw - u_normalScale.xy;
#if DETAIL_MAP
    vec3 detail = decodeNormal(readMap(u_detailMap, DETAIL_AT));
    addVariance(detail, 1.0, dot(u_detailScale.xy, u_detailScale.xy));
    normal.xy += normal.z * rotateDetail(mat2(u_detailScale) * slopeOf(detail));
#endif
    return normal;
#else
    return vec3(0.0, 0.0, 1.0);
#endif
}

#endif
