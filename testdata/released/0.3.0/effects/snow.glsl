// Snow lies on whatever faces up, down to the ledges of the normal map, and smooths what it covers.
uniform float u_cover; // from 0 to 1

void surface(inout vec4 color, inout vec3 emission, inout vec3 normal, inout float roughness, inout float metalness) {
    float up = normalize(tangentToWorld * normal).y;
    float snow = smoothstep(1.0, 1.15, up + u_cover);
    color.rgb = mix(color.rgb, vec3(0.9, 0.93, 0.97), snow);
    normal.xy *= 1.0 - 0.7 * snow;
    roughness = mix(roughness, 0.7, snow);
}
