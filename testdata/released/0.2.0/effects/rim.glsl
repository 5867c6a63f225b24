vec4 finish(vec4 color, vec3 normal, vec3 toEye) {
    float rim = 1.0 - max(dot(normal, toEye), 0.0);
    return color + vec4(0.3, 0.6, 1.0, 0.0) * rim * rim;
}
