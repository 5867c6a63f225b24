// Projects a map along the three axes. Seen from outside, each face of a cube shows it upright and not mirrored.

#if TRIPLANAR

varying vec3 v_projected;       // the position, in tiles
varying vec3 v_projectedNormal; // both in the world, or in the model at rest, so that the maps stick to it

#ifdef VERTEX_STAGE

uniform vec4 u_projection; // where the camera is, in tiles; w is tiles per unit

void passProjection(vec3 worldPosition) {
#if WORLD_PROJECTION
    v_projected = worldPosition * u_projection.w + u_projection.xyz;
    v_projectedNormal = toWorldFacing(modelNormal) * handedness(mat3(u_world[0].xyz, u_world[1].xyz, u_world[2].xyz));
#else
    v_projected = a_position * u_projection.w;
    v_projectedNormal = unit(a_normal);
#endif
}

#else

uniform float u_sharpness;

vec3 planeShares; // they add up to 1
vec3 planeSides;  // -1 or 1 on each axis

void choosePlanes() {
    vec3 size = abs(v_projectedNormal);
    planeShares = pow(max(size / max(max(size.x, size.y), max(size.z, TINY)), 1e-4), vec3(u_sharpness));
    planeShares /= planeShares.x + planeShares.y + planeShares.z + TINY;
    planeSides = 2.0 * step(0.0, v_projectedNormal) - 1.0;
}

vec4 readAlongX(sampler2D map, vec3 p) {
    return texture2D(map, vec2(-planeSides.x * p.z, -p.y));
}

vec4 readAlongY(sampler2D map, vec3 p) {
    return texture2D(map, vec2(p.x, planeSides.y * p.z));
}

vec4 readAlongZ(sampler2D map, vec3 p) {
    return texture2D(map, vec2(planeSides.z * p.x, -p.y));
}

vec4 readMap(sampler2D map, vec3 p) {
    return planeShares.x * readAlongX(map, p) + planeShares.y * readAlongY(map, p) + planeShares.z * readAlongZ(map, p);
}

// Blends one slope from each plane, each along its picture's right and up, into a vector in space.
vec3 blendSlopes(vec2 x, vec2 y, vec2 z) {
    return planeShares.x * vec3(0.0, x.y, -planeSides.x * x.x)
         + planeShares.y * vec3(y.x, 0.0, -planeSides.y * y.y)
         + planeShares.z * vec3(planeSides.z * z.x, z.y, 0.0);
}

#endif

#else

void passProjection(vec3 worldPosition) {}
void choosePlanes() {}

#endif
