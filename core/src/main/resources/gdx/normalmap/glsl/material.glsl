// The material's colours at this pixel.

#ifdef FRAGMENT_STAGE

uniform vec4 u_diffuse;  // alpha includes the opacity
uniform vec4 u_specular; // w is the shininess
uniform vec3 u_emission;
uniform sampler2D u_diffuseMap, u_specularMap, u_emissiveMap;

vec4 albedo = vec4(1.0);
vec3 specularColor = vec3(0.0);
float shininess = 1.0;
vec3 emission = vec3(0.0);

vec4 colorTexel(sampler2D map, vec2 uv) {
    vec4 texel = texture2D(map, uv);
    return vec4(decodeTexel(texel.rgb), texel.a);
}

void readMaterial() {
#if DIFFUSE_COLOR
    albedo = u_diffuse;
#endif
#if DIFFUSE_MAP
    albedo *= colorTexel(u_diffuseMap, DIFFUSE_UV);
#endif
#if VERTEX_COLOR
    albedo *= vec4(decodeVertexColor(v_color.rgb), v_color.a);
#endif

#if DIELECTRIC
    specularColor = vec3(1.0);
#elif SPECULAR
    specularColor = u_specular.rgb;
    shininess = u_specular.w;
#endif
#if SPECULAR_MAP
    specularColor *= colorTexel(u_specularMap, SPECULAR_UV).rgb;
#endif

#if EMISSION
    emission = u_emission;
#endif
#if EMISSIVE_MAP
    emission *= colorTexel(u_emissiveMap, EMISSIVE_UV).rgb;
#endif

#if PREMULTIPLIED
    specularColor *= decodeTexel(albedo.aaa);
    emission *= decodeTexel(albedo.aaa);
#endif
}

#endif
