// Draws a plain grey, or the picture that stands in the material's emissive slot.
uniform vec3 u_viewerMix; // the lit grey; the share of the picture that is lit; the share that glows

void surface(inout vec4 color, inout vec3 emission) {
    color.rgb = u_viewerMix.x + u_viewerMix.y * emission;
    emission *= u_viewerMix.z;
}
