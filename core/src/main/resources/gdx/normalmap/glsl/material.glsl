// The material's colours at this pixel.

struct Surface {
    vec3 normal; // shading space
    vec3 diffuse;
    vec3 specular;
    float shininess;
    vec3 emission;
    float alpha;
};

uniform vec4 u_diffuse;  // alpha includes the opacity
uniform vec4 u_specular; // w is the shininess
uniform vec3 u_emission;
uniform sampler2D u_diffuseMap, u_specularMap, u_emissiveMap;

Surface readMaterial() {
    vec4 base = vec4(1.0);
#if DIFFUSE_COLOR
    base = u_diffuse;
#endif
#if DIFFUSE_MAP
    base *= texture2D(u_diffuseMap, v_diffuseUv);
#endif
#if VERTEX_COLOR
    base *= v_color;
#endif

    Surface surface = Surface(vec3(0.0), base.rgb, vec3(0.0), 1.0, vec3(0.0), 1.0);
#if BLENDED
    surface.alpha = base.a;
#endif
#if SPECULAR
    surface.specular = u_specular.rgb;
    surface.shininess = u_specular.w;
#endif
#if SPECULAR_MAP
    surface.specular *= texture2D(u_specularMap, v_specularUv).rgb;
#endif
#if EMISSION
    surface.emission = u_emission;
#endif
#if EMISSIVE_MAP
    surface.emission *= texture2D(u_emissiveMap, v_emissiveUv).rgb;
#endif
    #if PREMULTIPLIED
    surface.specular *= base.a;
    surface.emission *= base.a;
#endif
    return surface;
}
