// Baked light from the second UV set, added to the scene's own. Bumps that lean towards its source get more of it.
uniform sampler2D u_lightmap;
uniform float u_intensity;
uniform vec3 u_toLight; // where most of it came from

void surface(inout vec4 color, inout vec3 emission, inout vec3 normal, inout float roughness, inout float metalness) {
    vec3 lean = normalize(tangentToWorld * normal) - tangentToWorld[2];
    float relief = max(1.0 + dot(lean, u_toLight), 0.0);
    emission += color.rgb * texture2D(u_lightmap, uv1).rgb * u_intensity * relief;
}
