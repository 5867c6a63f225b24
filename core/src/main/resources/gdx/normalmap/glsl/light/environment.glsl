// Image-based lighting by the split-sum approximation: a prefiltered environment times the integrated BRDF. The
// environment is either an atlas or a pair of cubemaps, and each of the two defines environmentRadiance (specular) and
// environmentIrradiance (diffuse). Directions are in world space.

#ifdef FRAGMENT_STAGE

#if ENVIRONMENT_ATLAS // RadianceAtlas.java defines the texture's layout

uniform sampler2D u_environmentAtlas;
// xy is the cosine and sine of the environment's rotation about +Y. A texel decodes to rgb^2 * 2^(alpha * w) * z.
uniform vec4 u_environment;
// The direction towards the environment's sun, and the sun's diffuse light before the scale u_environment.z.
uniform vec3 u_environmentSun, u_environmentSunLight;

// Applies the environment's rotation to a direction, and returns its octahedral map coordinates, from 0 to 1.
vec2 octahedral(vec3 direction) {
    vec2 p = u_environment.x * direction.xz + u_environment.y * vec2(-direction.z, direction.x);
    p /= abs(p.x) + abs(p.y) + abs(direction.y) + TINY;
    return 0.5 + 0.5 * (direction.y < 0.0 ? (1.0 - abs(p.yx)) * (2.0 * step(0.0, p) - 1.0) : p);
}

vec3 readLevel(vec2 corner, float size, vec2 place) {
    vec2 inTexels = corner + 0.5 + place * (size - 1.0);
    vec4 texel = texture2D(u_environmentAtlas, inTexels / vec2(2.0 * ATLAS_SIZE, ATLAS_SIZE));
    return texel.rgb * texel.rgb * exp2(texel.a * u_environment.w);
}

vec3 scaleRadiance(vec3 stored) {
    vec3 light = stored * u_environment.z;
#if !FRAGMENT_HIGHP
    light = min(light, 3e4); // so that the sum of two such values still fits a half float
#endif
    // For gamma-space lighting, encode to sRGB, but leave values above 1 linear. Encoding would compress bright
    // sources, and their highlights would vanish from non-metals, which reflect only about 4%.
    return GAMMA_LIGHTING == 1 ? max(linearToSrgb(light), light) : light;
}

vec3 environmentRadiance(vec3 direction, float blur) {
    float level = (ATLAS_LEVELS - 1.0) * blur * (1.4 - 0.4 * blur), sharper = min(floor(level), ATLAS_LEVELS - 2.0);
    float size = ATLAS_SIZE * exp2(-sharper);
    vec2 place = octahedral(direction);
    vec3 sharp = readLevel(vec2(size, 0.0), size, place), soft = readLevel(vec2(0.5 * size, 0.0), 0.5 * size, place);
    return scaleRadiance(mix(sharp, soft, level - sharper));
}

vec3 environmentIrradiance(vec3 normal) {
    vec3 withoutSun = readLevel(vec2(0.0, ATLAS_DIFFUSE_SIZE), ATLAS_DIFFUSE_SIZE, octahedral(normal));
    return scaleRadiance(withoutSun + u_environmentSunLight * max(dot(normal, u_environmentSun), 0.0));
}

#elif ENVIRONMENT_CUBEMAPS

uniform samplerCube u_diffuseCubemap, u_specularCubemap;
uniform sampler2D u_brdfTable;
uniform vec4 u_environment; // rgb is a tint; w is the specular cubemap's mip level for roughness 1
uniform mat3 u_cubemapRotation;

vec3 toCubemap(vec3 direction) {
    return ROTATED_CUBEMAPS == 1 ? u_cubemapRotation * direction : direction;
}

vec3 environmentRadiance(vec3 direction, float blur) {
#if EXPLICIT_GRADIENTS
    vec4 texel = textureCubeLod(u_specularCubemap, toCubemap(direction), blur * u_environment.w);
#else
    // This device cannot select a mip level, only bias the automatic one. The bias assumes that a cubemap face covers
    // 128 (2^7) pixels on the screen.
    vec4 texel = textureCube(u_specularCubemap, toCubemap(direction), blur * u_environment.w - (u_environment.w - 7.0));
#endif
    return decodeColor(texel.rgb) * u_environment.rgb;
}

vec3 environmentIrradiance(vec3 normal) {
    return decodeColor(textureCube(u_diffuseCubemap, toCubemap(normal)).rgb) * u_environment.rgb;
}

#endif

#if ENVIRONMENT_CUBEMAPS && MICROFACET

// Adds the light of prefiltered cubemaps in the way that they were tuned for: single scattering, sampled along the
// mirror direction, with the BRDF term from a lookup table or, without a table, a crude stand-in.
void addImageLight(vec3 normal) {
    // abs: as in gdx-gltf, a mapped normal that faces away from the viewer does not count as a grazing one.
    float cosine = clamp(abs(dot(normal, viewDirection())), 0.001, 1.0), blur = clamp(roughness, 0.04, 1.0);
    vec2 brdf = BRDF_TABLE == 1 ? texture2D(u_brdfTable, vec2(cosine, 1.0 - blur)).xy : vec2(cosine, blur);
    vec3 direction = reflect(-viewDirection(), normal);
    vec3 reflected = reflectance().rgb * brdf.x + (PHYSICAL_LIGHTING == 1 ? u_gltfScales.x : reflectance().a) * brdf.y;
    diffuseLight += environmentIrradiance(normal) * (0.96 * u_gltfScales.y * occlusion);
    specularLight += environmentRadiance(direction, blur) * reflected * specularOcclusion(direction);
}

#elif ENVIRONMENT_ATLAS || ENVIRONMENT_CUBEMAPS

void addImageLight(vec3 normal) {
    vec3 irradiance = environmentIrradiance(normal) * occlusion;
#if SPECULAR
    vec3 direction = dominantDirection(normal);
    vec3 radiance = environmentRadiance(direction, apparentRoughness(normal)) * specularOcclusion(direction);
    vec2 brdf = environmentBrdf(normal);
#endif
#if MICROFACET
    vec3 firstBounce = u_dielectric.rgb * brdf.x + u_dielectric.a * brdf.y;
    vec3 reflected = firstBounce / singleScatteringShare(u_dielectric.rgb, brdf);
    // An artist picks a base colour as it should appear, so the diffuse light is not reduced by the full specular
    // reflectance. The reduction scales with the albedo: just enough that a white surface is no brighter than its
    // environment.
    diffuseLight += irradiance * (1.0 - reflected * min(albedo.rgb, 1.0));
#if METALNESS
    vec3 tint = min(albedo.rgb, 1.0);
    reflected = mix(reflected, directionalAlbedo(tint, brdf), metalness);
    firstBounce = mix(firstBounce, tint * brdf.x + brdf.y, metalness);
#endif
    // Single scattering comes from the reflected direction; multiple scattering is treated as diffuse.
    specularLight += radiance * firstBounce + irradiance * (reflected - firstBounce);
#else
    diffuseLight += irradiance;
#if SPECULAR
    // The Blinn-Phong lobe is not normalised, so a higher shininess reflects less light in total.
    specularLight += radiance * (8.0 / (shininess + 8.0) * brdf.x + brdf.y);
#endif
#endif
}

#else

void addImageLight(vec3 normal) {}

#endif

uniform samplerCube u_mirrorCubemap;

void addEnvironmentLight(vec3 normal) {
    addImageLight(normal);
#if MIRROR
    vec3 direction = reflect(-viewDirection(), normal);
#if MIRROR_CUBEMAP
    vec3 image = decodeColor(textureCube(u_mirrorCubemap, direction).rgb);
#else
    vec3 image = environmentRadiance(direction, 0.0);
#endif
    emission += mirrorColor * image * (occlusion * horizonVisibility(direction, 0.0));
#endif
}

#endif
