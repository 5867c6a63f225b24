// The fragment shader of the sky.

void main() {
    fragColor = vec4(dither(encodeColor(toneMap(skyLight()))), 1.0);
}
