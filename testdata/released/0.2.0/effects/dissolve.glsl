uniform sampler2D u_noise;
uniform float u_gone; // from 0 to 1

void surface(inout vec4 color, inout vec3 emission) {
    float left = texture2D(u_noise, uv).r - u_gone;
    if (left < 0.0) discard;
    emission += vec3(1.0, 0.4, 0.0) * step(left, 0.05);
}
