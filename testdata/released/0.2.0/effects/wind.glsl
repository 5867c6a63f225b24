uniform float u_time;

vec3 deform(vec3 position) {
    float gust = sin(u_time + worldPosition.x);
    return position + vec3(0.0, 0.0, 0.2 * gust * position.y * position.y);
}
