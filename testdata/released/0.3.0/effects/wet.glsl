// Rain darkens and polishes a surface, and stands in pools below a level. With parallax, they lie between the stones.
uniform float u_wetness; // from 0 to 1
uniform float u_level;   // the height of the pools in the world

void surface(inout vec4 color, inout vec3 emission, inout vec3 normal, inout float roughness, inout float metalness) {
    float pool = 1.0 - smoothstep(u_level - 0.004, u_level, worldPosition.y);
    color.rgb *= 1.0 - 0.45 * max(u_wetness, pool);
    normal = mix(normal, vec3(0.0, 0.0, 1.0), pool);
    roughness = mix(mix(roughness, 0.25, u_wetness), 0.08, pool);
}
