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

void readMaterial() {
#if DIFFUSE_COLOR
    albedo = u_diffuse;
#endif
#if DIFFUSE_MAP
    albedo *= texture2D(u_diffuseMap, DIFFUSE_UV);
#endif
#if VERTEX_COLOR
    albedo *= v_color;
#endif
#if !BLENDED
    albedo.a = 1.0;
#endif

#if SPECULAR
    specularColor = u_specular.rgb;
    shininess = u_specular.w;
#endif
#if SPECULAR_MAP
    specularColor *= texture2D(u_specularMap, SPECULAR_UV).rgb;
#endif

#if EMISSION
    emission = u_emission;
#endif
#if EMISSIVE_MAP
    emission *= texture2D(u_emissiveMap, EMISSIVE_UV).rgb;
#endif

#if PREMULTIPLIED
    specularColor *= albedo.a;
    emission *= albedo.a;
#endif
}

#endif
