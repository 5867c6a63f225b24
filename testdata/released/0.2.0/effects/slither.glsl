// Lays the snake, which is built straight along -x, on a winding track.
uniform float u_time;

// The point of the track that lies this far behind the snout. The neck is raised, and swings less.
vec3 spine(float along) {
    float phase = 1.698 * (1.1 * u_time + 0.4 - along);
    float neck = smoothstep(-2.1, -0.4, -along);
    float x = -0.696 * along + mix(0.087 * sin(2.0 * phase), 0.2 * max(1.5 - along, 0.0), neck);
    float z = -0.571 * cos(phase) - 0.011 * cos(3.0 * phase);
    return vec3(x + 2.3, 0.36 * neck, z * (1.0 - 0.62 * neck));
}

vec3 deform(vec3 position) {
    float along = max(-position.x, 0.62); // the skull is rigid
    vec3 forward = normalize(spine(along - 0.1) - spine(along + 0.1));
    vec3 side = normalize(cross(forward, vec3(0.0, 1.0, 0.0)));
    return spine(along) + mat3(forward, cross(side, forward), side) * (position + vec3(along, 0.0, 0.0));
}
