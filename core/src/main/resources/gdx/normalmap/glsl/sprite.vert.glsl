// The vertex shader of a sprite.

void main() {
    passSprite();
    passGridPosition();
}
