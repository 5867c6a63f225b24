// Gives each map its UV set and its transform. A transform holds the offset in xy and the scale in zw.

// FOR_EACH_UV_SET(F) applies F to each attribute in use. DIFFUSE_UV and its like name one of them.
#define DECLARE_UV_SET(name) attribute vec2 name;
FOR_EACH_UV_SET(DECLARE_UV_SET)

uniform vec4 u_diffuseUvTransform, u_specularUvTransform, u_emissiveUvTransform, u_normalUvTransform;

vec2 transformed(vec2 uv, vec4 transform) {
    return transform.xy + uv * transform.zw;
}

void passUvs() {
#if DIFFUSE_MAP
    v_diffuseUv = transformed(DIFFUSE_UV, u_diffuseUvTransform);
#endif
#if SPECULAR_MAP
    v_specularUv = transformed(SPECULAR_UV, u_specularUvTransform);
#endif
#if EMISSIVE_MAP
    v_emissiveUv = transformed(EMISSIVE_UV, u_emissiveUvTransform);
#endif
#if NORMAL_MAP
    v_normalUv = transformed(NORMAL_UV, u_normalUvTransform);
#endif
}
