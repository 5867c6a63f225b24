uniform sampler2D u_colors, u_normals, u_detail;
uniform vec3 u_eye, u_ambient, u_toSun, u_sunColor, u_lamps[2], u_lampColors[2];
uniform vec4 u_gloss;   // the specular colour, and the shininess
uniform float u_amount; // the detail's tiling

void main() {
    vec3 m = texture2D(u_normals, uv).xyz * 2.0 - 1.0, d = texture2D(u_detail, uv * u_amount).xyz * 2.0 - 1.0;
    float spread = 1.0 / min(length(m) + 0.003, 1.0) + 1.0 / min(length(d) + 0.003, 1.0) - 2.0;
    float shininess = u_gloss.w / (1.0 + u_gloss.w * spread);
    m.xy += d.xy * (m.z / d.z);
    vec3 n = normalize(m.x * tangent.xyz + m.y * tangent.w * cross(normal, tangent.xyz) + m.z * normal);
    vec3 eye = normalize(u_eye - position);

    vec3 received = u_sunColor * max(dot(n, u_toSun), 0.0);
    vec3 light = u_ambient + received;
    vec3 glint = received * pow(max(dot(n, normalize(u_toSun + eye)), 0.0), shininess);
    for (int i = 0; i < 2; i++) {
        vec3 l = u_lamps[i] - position;
        float squared = dot(l, l);
        l *= inversesqrt(squared);
        received = u_lampColors[i] * (max(dot(n, l), 0.0) / (1.0 + squared));
        light += received;
        glint += received * pow(max(dot(n, normalize(l + eye)), 0.0), shininess);
    }
    vec3 c = texture2D(u_colors, uv).rgb;
    c = mix(c / 12.92, pow((c + 0.055) / 1.055, vec3(2.4)), step(0.04045, c));
    c = c * light + u_gloss.rgb * glint * ((1.0 + shininess) / (1.0 + u_gloss.w));
    gl_FragColor = vec4(min(12.92 * c, 1.055 * pow(max(c, 0.0031308), vec3(1.0 / 2.4)) - 0.055), 1.0);
}
