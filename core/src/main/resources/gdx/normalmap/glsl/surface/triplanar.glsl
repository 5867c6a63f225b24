// Projects a map along the three axes. Seen from outside, each face of a cube shows it upright and not mirrored.

#if TRIPLANAR

varying vec3 v_projected;       // the position, in tiles
varying vec3 v_projectedNormal; // both in the world, or in the model at rest, so that the maps stick to it

#ifdef VERTEX_STAGE

uniform vec4 u_triplanar; // where the camera is, in tiles; w is tiles per unit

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

vec3 planeWeights; // they add up to 1
vec3 planeSigns;  // -1 or 1 on each axis

void computeTriplanarWeights() {
    vec3 size = abs(v_projectedNormal);
    planeWeights = pow(max(size / max(max(size.x, size.y), max(size.z, TINY)), 1e-4), vec3(u_triplanarSharpness));
    planeWeights /= planeWeights.x + planeWeights.y + planeWeights.z + TINY;
    planeSigns = 2.0 * step(0.0, v_projectedNormal) - 1.0;
}

// A map's transform is its offset and its scale, and then what its scale makes of the camera's whole tiles.
#define DECLARE_TRANSFORM(transform) uniform vec4 transform[2];
FOR_EACH_TRIPLANAR_TRANSFORM(DECLARE_TRANSFORM)
#define TRANSFORMED(transform) v_projected.xzyz * transform[0].zzww + transform[1], transform[0].xy

// p has x and z in units of the map's u, then y and z in units of its v.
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

// Blends one slope from each plane, each along its image's right and up, into a vector in space.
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
