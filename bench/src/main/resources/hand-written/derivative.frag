uniform sampler2D u_colors, u_normals;
uniform vec3 u_ambient, u_toSun, u_sunColor, u_lamps[2], u_lampColors[2];

void main() {
    vec3 m = texture2D(u_normals, uv).xyz * 2.0 - 1.0;
    vec3 n = normalize(normal), px = dFdx(position), py = dFdy(position);
    vec2 sx = dFdx(uv), sy = dFdy(uv);
    float side = sign(sx.x * sy.y - sx.y * sy.x);
    vec3 t = (px * sy.y - py * sx.y) * side;
    t = normalize(t - n * dot(n, t));
    n = normalize(m.x * t - m.y * side * cross(n, t) + m.z * n);
    vec3 light = u_ambient + u_sunColor * max(dot(n, u_toSun), 0.0);
    for (int i = 0; i < 2; i++) {
        vec3 l = u_lamps[i] - position;
        float squared = dot(l, l);
        light += u_lampColors[i] * (max(dot(n, l), 0.0) * inversesqrt(squared) / (1.0 + squared));
    }
    gl_FragColor = vec4(texture2D(u_colors, uv).rgb * light, 1.0);
}
