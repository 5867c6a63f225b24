// Two normal maps drift across each other. The sky that the water reflects is the environment map.
uniform sampler2D u_swell, u_ripples;
uniform vec3 u_waterColor;
uniform float u_time;

vec2 slope(sampler2D map, vec2 at) {
    vec3 n = 2.0 * texture2D(map, at).xyz - 1.0;
    return n.xy / n.z;
}

void surface(inout vec4 color, inout vec3 emission, inout vec3 normal, inout float roughness, inout float metalness) {
    vec2 swell = slope(u_swell, uv + u_time * vec2(0.01, 0.02));
    vec2 ripples = slope(u_ripples, 3.0 * uv + u_time * vec2(-0.05, 0.02));
    normal = vec3(0.5 * swell + 0.25 * ripples, 1.0);
    color.rgb = u_waterColor;
    roughness = 0.08;
}
