// The vertex shader of the sky, which is drawn as one full-screen triangle on the far plane.

attribute vec2 a_position;

void main() {
    passSkyDirection(a_position);
    gl_Position = vec4(a_position, 1.0, 1.0);
}
