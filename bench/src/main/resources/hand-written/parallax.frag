uniform sampler2D u_colors, u_normals;
uniform vec3 u_eye, u_ambient, u_toSun, u_sunColor, u_lamps[2], u_lampColors[2];
uniform float u_amount; // the depth

uniform vec2 u_texels;

float level;

// A depth along the ray, and the gap from there down to the relief.
vec2 probe(vec2 ray, float depth) {
    return vec2(depth, 1.0 - texture2DLod(u_normals, uv + ray * depth, level).a - depth);
}

void main() {
    mat3 frame = mat3(tangent.xyz, tangent.w * cross(normal, tangent.xyz), normal);
    vec3 eye = (u_eye - position) * frame;
    vec2 ray = vec2(-u_amount, u_amount) * eye.xy / eye.z;
    vec2 perX = dFdx(uv), perY = dFdy(uv), x = perX * u_texels, y = perY * u_texels;
    level = floor(0.5 + 0.5 * log2(max(dot(x, x), dot(y, y))));
    vec2 above = probe(ray, 0.0), below;
    for (int i = 1; i <= 12; i++) {
        below = probe(ray, float(i) / 12.0);
        if (below.y <= 0.0) break;
        above = below;
    }
    for (int i = 0; i < 2; i++) {
        vec2 here = probe(ray, mix(above.x, below.x, above.y / max(above.y - below.y, 1e-4)));
        if (here.y > 0.0) above = here; else below = here;
    }
    float depth = mix(above.x, below.x, above.y / max(above.y - below.y, 1e-4));
    vec2 at = uv + ray * depth;
    float tile = sqrt(length(cross(dFdx(position), dFdy(position))) / abs(perX.x * perY.y - perX.y * perY.x));
    vec3 hit = position - (u_eye - position) * (depth * u_amount * tile / eye.z);

    vec3 n = normalize(frame * (texture2DGradARB(u_normals, at, perX, perY).xyz * 2.0 - 1.0));
    vec3 light = u_ambient + u_sunColor * max(dot(n, u_toSun), 0.0);
    for (int i = 0; i < 2; i++) {
        vec3 l = u_lamps[i] - hit;
        float squared = dot(l, l);
        light += u_lampColors[i] * (max(dot(n, l), 0.0) * inversesqrt(squared) / (1.0 + squared));
    }
    gl_FragColor = vec4(texture2DGradARB(u_colors, at, perX, perY).rgb * light, 1.0);
}
