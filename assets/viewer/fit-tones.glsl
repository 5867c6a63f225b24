// Eases each colour into the range in which the light shows relief. Middle tones and hues stay.
uniform vec2 u_viewerTones; // the darkest and the brightest

void surface(inout vec4 color, inout vec3 emission) {
    float own = max(color.r, max(color.g, color.b));
    float raised = length(vec2(own, u_viewerTones.x));
    float over = raised / u_viewerTones.y;
    float faint = 0.1 * u_viewerTones.x; // below this, a hue is only noise, and is not magnified
    color.rgb = (color.rgb + faint) * raised / ((own + faint) * sqrt(sqrt(1.0 + over * over * over * over)));
}
