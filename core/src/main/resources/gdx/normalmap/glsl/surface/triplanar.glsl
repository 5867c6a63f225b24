// Triplanar mapping: projects a map along the x, y and z axes, and blends the three samples by the normal. Seen from
// outside, each face of a cube shows the map upright and not mirrored.

#if TRIPLANAR

varying vec3 v_projected; // the position in the space of the projection, in units of one repeat of the texture
// The normal in the space of the projection: world space with WORLD_PROJECTION, or else the model's rest pose, so that
// the maps stay attached to an animated model.
varying vec3 v_projectedNormal;

#ifdef VERTEX_STAGE

// xyz is the camera's position in texture repeats, modulo 2; w is the repeats for each unit of length.
uniform vec4 u_triplanar;

void passTriplanar(vec3 worldPosition) {
#if WORLD_PROJECTION
    v_projected = worldPosition * u_triplanar.w + u_triplanar.xyz;
    v_projectedNormal = toWorldNormal(modelNormal) * handedness(mat3(u_world[0].xyz, u_world[1].xyz, u_world[2].xyz));
#else
    v_projected = a_position * u_triplanar.w;
    v_projectedNormal = safeNormalize(a_normal);
#endif
}

#else

uniform float u_triplanarSharpness;

vec3 planeWeights; // the blend weights of the x, y and z projections, which add up to 1
vec3 planeSigns; // the sign of the normal along each axis: -1 or 1

void computeTriplanarWeights() {
    vec3 size = abs(v_projectedNormal);
    planeWeights = pow(max(size / max(max(size.x, size.y), max(size.z, TINY)), 1e-4), vec3(u_triplanarSharpness));
    planeWeights /= planeWeights.x + planeWeights.y + planeWeights.z + TINY;
    planeSigns = 2.0 * step(0.0, v_projectedNormal) - 1.0;
}

// A triplanar map's UV transform. Element 0 is the offset (xy) and the scale (zw). Element 1 adds back, in the map's
// scaled units, the whole repeats that were dropped from the camera's position for precision.
#define DECLARE_TRANSFORM(transform) uniform vec4 transform[2];
FOR_EACH_TRIPLANAR_TRANSFORM(DECLARE_TRANSFORM)
#define TRANSFORMED(transform) v_projected.xzyz * transform[0].zzww + transform[1], transform[0].xy

// In the three functions below, `p` is the position as (x, z, y, z): p.xy is scaled for the map's u, and p.zw for its
// v.
vec4 readAlongX(sampler2D map, vec4 p, vec2 offset) {
    return texture2D(map, offset + vec2(-planeSigns.x * p.y, -p.z));
}

vec4 readAlongY(sampler2D map, vec4 p, vec2 offset) {
    return texture2D(map, offset + vec2(p.x, planeSigns.y * p.w));
}

vec4 readAlongZ(sampler2D map, vec4 p, vec2 offset) {
    return texture2D(map, offset + vec2(planeSigns.z * p.x, -p.z));
}

vec4 readMap(sampler2D map, vec4 p, vec2 offset) {
    return planeWeights.x * readAlongX(map, p, offset)
         + planeWeights.y * readAlongY(map, p, offset)
         + planeWeights.z * readAlongZ(map, p, offset);
}

// Blends the 2D slopes sampled from the x, y and z projections into one 3D surface gradient. Each slope is along the
// right and up axes of its own projected image.
vec3 blendSlopes(vec2 x, vec2 y, vec2 z) {
    return planeWeights.x * vec3(0.0, x.y, -planeSigns.x * x.x)
         + planeWeights.y * vec3(y.x, 0.0, -planeSigns.y * y.y)
         + planeWeights.z * vec3(planeSigns.z * z.x, z.y, 0.0);
}

#endif

#else

void passTriplanar(vec3 worldPosition) {}
void computeTriplanarWeights() {}

#endif
