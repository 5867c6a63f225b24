uniform sampler2D u_colors, u_normals, u_levels;
uniform vec3 u_eye, u_sun, u_sunLight;
uniform vec4 u_sky;     // the cosine and the sine of its rotation; a texel's scale and stops
uniform float u_amount; // the roughness

vec2 unfold(vec3 d) {
    vec2 p = u_sky.x * d.xz + u_sky.y * vec2(-d.z, d.x);
    p /= abs(p.x) + abs(p.y) + abs(d.y);
    return 0.5 + 0.5 * (d.y < 0.0 ? (1.0 - abs(p.yx)) * sign(p) : p);
}

vec3 level(vec2 corner, float size, vec2 at) {
    vec4 texel = texture2D(u_levels, (corner + 0.5 + at * (size - 1.0)) / vec2(1024.0, 512.0));
    return texel.rgb * texel.rgb * exp2(texel.a * u_sky.w);
}

void main() {
    vec3 m = texture2D(u_normals, uv).xyz * 2.0 - 1.0;
    vec3 n = normalize(m.x * tangent.xyz + m.y * tangent.w * cross(normal, tangent.xyz) + m.z * normal);
    vec3 eye = normalize(u_eye - position), c = texture2D(u_colors, uv).rgb;
    c = mix(c / 12.92, pow((c + 0.055) / 1.055, vec3(2.4)), step(0.04045, c));

    float r = u_amount, alpha = r * r, cosine = max(dot(n, eye), 0.0), grazing = 1.0 - cosine;
    float blur = r * (0.7 + 0.3 * cosine), place = 5.0 * blur * (1.4 - 0.4 * blur), size = 512.0 * exp2(-floor(place));
    vec2 at = unfold(mix(reflect(-eye, n), n, alpha * r));
    vec3 sharp = level(vec2(size, 0.0), size, at), soft = level(vec2(0.5 * size, 0.0), 0.5 * size, at);
    vec3 diffuse = level(vec2(0.0, 64.0), 64.0, unfold(n)) + u_sunLight * max(dot(n, u_sun), 0.0);

    float total = 1.0 / (1.0 + alpha * (0.82 * grazing + alpha * (2.75 * cosine - 0.635)));
    float squared = grazing * grazing, bias = squared * squared * grazing / (1.0 + 25.5 * alpha * r * grazing);
    vec3 once = c * (total - bias) + bias, every = once / (1.0 - (1.0 - total) * (c + (1.0 - c) / 21.0));
    c = u_sky.z * (mix(sharp, soft, fract(place)) * once + diffuse * (every - once));
    gl_FragColor = vec4(min(12.92 * c, 1.055 * pow(max(c, 0.0031308), vec3(1.0 / 2.4)) - 0.055), 1.0);
}
