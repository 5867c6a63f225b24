// Four layers in one pass. The splat map's red, green and blue are the shares of three, and the first has the rest.
uniform sampler2D u_splat;
uniform sampler2D u_color0, u_color1, u_color2, u_color3;
uniform sampler2D u_normal0, u_normal1, u_normal2, u_normal3;
uniform vec4 u_tiling; // how often each layer repeats

vec3 blend(sampler2D a, sampler2D b, sampler2D c, sampler2D d, vec4 share) {
    return share.x * texture2D(a, uv * u_tiling.x).rgb + share.y * texture2D(b, uv * u_tiling.y).rgb
         + share.z * texture2D(c, uv * u_tiling.z).rgb + share.w * texture2D(d, uv * u_tiling.w).rgb;
}

void surface(inout vec4 color, inout vec3 emission, inout vec3 normal, inout float roughness, inout float metalness) {
    vec3 splat = texture2D(u_splat, uv).rgb;
    vec4 share = vec4(max(1.0 - splat.r - splat.g - splat.b, 0.0), splat);
    share /= dot(share, vec4(1.0));
    color.rgb = blend(u_color0, u_color1, u_color2, u_color3, share);
    normal = 2.0 * blend(u_normal0, u_normal1, u_normal2, u_normal3, share) - 1.0;
}
