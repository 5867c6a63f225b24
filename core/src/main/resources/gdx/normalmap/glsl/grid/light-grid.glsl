// Clustered forward shading for any number of point and spot lights. The view is divided into cells (clusters), and a
// texture lists the lights that reach each cell. LightGrid.java lays out the texture, and LightRecords.java defines the
// encoding of a light.
//
// A slice is one depth layer of cells, and its "extent" is the radius around the grid's origin that contains the slice.
// A light's "reach" is the distance at which the light is cut off.

#define PLANAR_GRID (PLANAR && (GRID_POINTS || GRID_SPOTS))

#if PLANAR_GRID
// A sprite pixel's position relative to the grid's origin: xy in units of the grid's extent (its bounding radius), and
// zw in units of cells.
varying vec4 v_inGrid;
#endif

#ifdef VERTEX_STAGE

uniform vec4 u_planeToGrid; // xy is the grid's origin; z is 1 / the grid's bounding radius; w is 1 / a cell's side

void passGridPosition() {
#if PLANAR_GRID
    v_inGrid = (v_planePosition - u_planeToGrid.xy).xyxy * u_planeToGrid.zzww;
#endif
}

#else

#if GRID_POINTS || GRID_SPOTS

uniform sampler2D u_lightGrid;
uniform vec4 u_gridOrigin; // xyz is the grid's origin; w is 1 / the extent (bounding radius) of the first slice
// x and y are the numbers of columns and rows. z is the number of depth slices, or for sprites the grid's extent
// measured in cells. w is 1 / the height of u_lightGrid in texels.
uniform vec4 u_gridSize;
// Takes a position relative to the grid's origin to (column, row, depth). The column and the row are counted from the
// grid's centre, and in perspective must still be divided by the depth.
uniform mat3 u_gridAxes;
// A depth's slice is floor(log2(depth * x + y) * z). w is 1 for a perspective projection, else 0.
uniform vec4 u_gridDepth;

const float GROUP_WIDTH = (PACKED_GRID == 1 ? 2.0 : 1.0) / GRID_WIDTH;
// Groups of four numbers in a point light's record; a spot light's record has two more.
const float POINT_GROUPS = PACKED_GRID * WALL_SHADOWS == 1 ? 3.0 : 2.0;

vec2 nextTexel;
vec2 cellLights; // how many point lights (x) and spot lights (y) this pixel's cell lists
vec3 inSlice; // the shaded point relative to the grid's origin, in units of its slice's extent (bounding radius)

// Reads the four numbers at nextTexel, multiplied by `scale`, and advances nextTexel. DataTexture.java defines the
// packed format, which stores the four numbers in two RGBA8 texels.
vec4 readGroup(vec4 scale) {
    vec2 texel = nextTexel;
    nextTexel.x += GROUP_WIDTH;
#if PACKED_GRID
    vec4 a = texture2D(u_lightGrid, texel), b = texture2D(u_lightGrid, texel + vec2(1.0 / GRID_WIDTH, 0.0));
    vec4 high = vec4(a.yw, b.yw), low = vec4(a.xz, b.xz);
#if FRAGMENT_HIGHP
    return high * (scale * 255.0 / 128.0) - scale + low * (scale * 255.0 / 32768.0);
#else
    return (floor(high * 255.0 + 0.5) - 128.0 + floor(low * 255.0 + 0.5) / 256.0) * (scale / 128.0);
#endif
#else
    return texture2D(u_lightGrid, texel) * scale;
#endif
}

// Finds the cell that contains the shaded point. Points nextTexel at the cell's light list, and sets cellLights.
void locateCell() {
#if PLANAR
    // The offset of the shaded point from the pixel's position in the sprite plane. The offset is zero, and is compiled
    // away, unless sprites are upright or are lit once for each texel.
    vec3 shift = (LIT_POSITION - vec3(v_planePosition, 0.0)) * u_gridOrigin.w;
    inSlice = vec3(v_inGrid.xy, 0.0) + shift;
    vec2 across = v_inGrid.zw + shift.xy * u_gridSize.z;
    float slice = 0.0, inDepth = 1.0;
#else
    inSlice = (LIT_POSITION - u_gridOrigin.xyz) * u_gridOrigin.w;
    vec3 inView = inSlice * u_gridAxes;
    vec2 across = inView.xy / (u_gridDepth.w > 0.0 ? inView.z : 1.0);
    float unclampedSlice = floor(log2(max(inView.z * u_gridDepth.x + u_gridDepth.y, 0.5)) * u_gridDepth.z);
    float slice = clamp(unclampedSlice, 0.0, u_gridSize.z - 1.0), inDepth = float(slice == unclampedSlice);
    inSlice *= exp2(-slice / u_gridDepth.z);
#endif
    vec2 cell = clamp(floor(across + 0.5 * u_gridSize.xy), vec2(0.0), u_gridSize.xy - 1.0);
    float header = ((slice * u_gridSize.y + cell.y) * u_gridSize.x + cell.x) * GROUP_WIDTH;
    nextTexel = vec2(fract(header) + 0.5 / GRID_WIDTH, (floor(header) + 0.5) * u_gridSize.w);
    vec4 list = readGroup(vec4(2048.0));
    nextTexel = list.xy * vec2(1.0 / GRID_WIDTH, u_gridSize.w);
    cellLights = list.zw * inDepth;
}

// Reads the position and colour that start every light's record. `offset` receives the vector from the shaded point to
// the light, in units of the light's reach. Returns the colour and falloff as LightRecords.java defines them.
vec4 readPositionAndColor(out vec3 offset) {
#if PACKED_GRID
    vec4 place = readGroup(vec4(1.0, 1.0, PLANAR == 1 ? 4.0 : 1.0, 8.0)), light = readGroup(vec4(8.0, 8.0, 8.0, 1.0));
    float ratio = place.w * place.w * (place.w * place.w);
    offset = (place.xyz - inSlice) * ratio + place.xyz * step(0.0, place.w);
#if PLANAR
    offset.z = place.z * abs(place.z) - inSlice.z * ratio;
#endif
#if WALL_SHADOWS
    shadowRow = floor(readGroup(vec4(1024.0)).x + 0.25);
    inverseReach = ratio * u_gridOrigin.w;
#endif
    return light * abs(light) * vec4(abs(light.rgb), 1.0) * (light.a * light.a);
#else
    vec4 place = readGroup(vec4(1.0));
#if WALL_SHADOWS
    shadowRow = floor(place.z / 32.0 + 0.5);
    place.z -= 32.0 * shadowRow;
    inverseReach = place.w * u_gridOrigin.w;
#endif
    offset = place.xyz - inSlice * place.w;
    return readGroup(vec4(1.0));
#endif
}

// Reads the next light, and returns its colour in rgb and its distance attenuation in a. `ranged` receives 1 for a
// RangedLight or RangedSpotLight, else 0.
vec4 readLight(out vec3 offset, out float ranged) {
    vec4 light = readPositionAndColor(offset);
    ranged = step(0.0, light.a);
    vec3 span = falloffOffset(offset, ranged);
    float squared = min(dot(span, span), 1.0), window = 1.0 - squared * squared;
    window *= light.a < 0.0 ? 1.0 : window;
    return vec4(light.rgb, window / mix(abs(light.a), 1.0, squared));
}

// Reads a spot light's cone, and returns the angular attenuation towards `toLight`. The angle is measured by the chord
// between the two unit vectors, because a cosine loses precision in narrow cones.
float readCone(vec3 toLight) {
    vec4 axis = readGroup(vec4(1.0)), shape = readGroup(vec4(32.0, 16.0, 1.0, 1.0));
    vec3 chord = (toLight - axis.xyz) * (0.5 / axis.w);
    return spotAttenuation(vec3(shape.x * shape.x, shape.z, shape.y * shape.y), 1.0 - min(dot(chord, chord), 1.0));
}

// Adds the point and spot lights of this pixel's cell. Each loop tests for its end after the body, so that pixels that
// execute in lockstep do not pay for an extra, empty iteration.
void addGridLights(vec3 normal) {
    // `ends` is the texture u at which the cell's point lights end (x), and at which its spot lights end (y).
    vec2 groups = cellLights.x * POINT_GROUPS + vec2(0.0, cellLights.y * (POINT_GROUPS + 2.0));
    vec2 ends = nextTexel.x - 0.5 / GRID_WIDTH + groups * GROUP_WIDTH;
    vec3 offset;
    float ranged;
#if GRID_POINTS
    if (cellLights.x > 0.5) {
        for (int i = 0; i < LIGHTS_IN_CELL; i++) {
            vec4 light = readLight(offset, ranged);
            addPunctualLight(normal, offset, light, wallShadow(offset.xy), ranged);
            if (nextTexel.x > ends.x) break;
        }
    }
#endif
#if GRID_SPOTS
    if (cellLights.y > 0.5) {
        for (int i = 0; i < LIGHTS_IN_CELL; i++) {
            vec4 light = readLight(offset, ranged);
            float beam = readCone(safeNormalize(falloffOffset(offset, ranged)));
            addPunctualLight(normal, offset, light, beam * wallShadow(offset.xy), ranged);
            if (nextTexel.x > ends.y) break;
        }
    }
#endif
}

#else

void locateCell() {}
void addGridLights(vec3 normal) {}

#endif

#endif
