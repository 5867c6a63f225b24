// The material's colours at this pixel.

#ifdef FRAGMENT_STAGE

uniform vec4 u_diffuse;  // alpha includes the opacity
uniform vec4 u_specular; // w is the shininess
uniform vec3 u_emission, u_reflection;
uniform sampler2D u_diffuseMap, u_specularMap, u_emissiveMap, u_reflectionMap;

vec4 albedo = vec4(1.0);
vec3 specularColor = vec3(0.0);
float shininess = 1.0;
vec3 emission = vec3(0.0);
vec3 mirrorColor = vec3(0.0);

#include "program/srgb.glsl"

// Converts an sRGB colour to the colour space of the lighting calculation: linear, or unchanged with GAMMA_LIGHTING.
vec3 decodeColor(vec3 color) {
    return GAMMA_LIGHTING == 1 ? color : srgbToLinear(color);
}

vec3 decodeVertexColor(vec3 color) {
#if LINEAR_VERTEX_COLORS
    return GAMMA_LIGHTING == 1 ? linearToSrgb(color) : color;
#elif SRGB_COLORS
    return decodeColor(max(color, 0.0));
#else
    return color;
#endif
}

vec4 decoded(vec4 texel) {
    return vec4(decodeColor(texel.rgb), texel.a);
}

void readMaterial() {
#if DIFFUSE_COLOR
    albedo = u_diffuse;
#endif
#if DIFFUSE_MAP
    albedo *= decoded(readMap(u_diffuseMap, DIFFUSE_AT));
#endif
#if VERTEX_COLOR
    albedo *= vec4(decodeVertexColor(v_color.rgb), v_color.a);
#endif

#if MICROFACET
    specularColor = vec3(1.0);
#elif SPECULAR
    specularColor = u_specular.rgb;
    shininess = u_specular.w;
#endif
#if SPECULAR_MAP
    specularColor *= decoded(readMap(u_specularMap, SPECULAR_AT)).rgb;
#endif

#if EMISSION
    emission = u_emission;
#endif
#if EMISSIVE_MAP
    emission *= decoded(readMap(u_emissiveMap, EMISSIVE_AT)).rgb;
#endif

#if MIRROR
    mirrorColor = u_reflection;
#endif
#if REFLECTION_MAP
    mirrorColor *= decoded(readMap(u_reflectionMap, REFLECTION_AT)).rgb;
#endif

#if PREMULTIPLIED
    specularColor *= decodeColor(albedo.aaa);
    emission *= decodeColor(albedo.aaa);
#endif
}

#endif
