// Directional, point and spot lights that are passed in uniforms. The tangent frame's file supplies their vectors in
// shading space, as LIGHT_AXIS(slot) and TO_LIGHT(slot). Those are macros because GLSL ES 1.00 allows a loop counter as
// an array index, but not a function's parameter.
//
// The arrays' slots hold, in order: directional lights, point lights, spot lights, and the spot lights' cones.

#ifdef FRAGMENT_STAGE

#define FIRST_POINT DIRECTIONAL_LIGHTS
#define FIRST_SPOT (FIRST_POINT + POINT_LIGHTS)
#define FIRST_CONE (FIRST_SPOT + SPOT_LIGHTS)

#if LIGHT_SLOTS
uniform vec3 u_lightColors[LIGHT_SLOTS]; // a cone's slot holds the cone's scale, offset and exponent instead
#endif
// A program that serves any number of lights (COUNTED_LIGHTS) uses only the first slots of each kind. xyz are the
// numbers of directional, point and spot lights in use. w is how many directional lights the shadow map applies to.
uniform vec4 u_lightCounts;

#define SUN_COUNT (COUNTED_SUNS == 1 ? int(u_lightCounts.x) : DIRECTIONAL_LIGHTS)
#define POINT_COUNT (COUNTED_LIGHTS == 1 ? int(u_lightCounts.y) : POINT_LIGHTS)
#define SPOT_COUNT (COUNTED_LIGHTS == 1 ? int(u_lightCounts.z) : SPOT_LIGHTS)
#define IS_SHADOWED(sun) (sun < SHADOWED_LIGHTS && (COUNTED_LIGHTS == 0 || float(sun) < u_lightCounts.w))

// The condition of a light loop, which also ends with a `break`. If the count comes from a uniform, the condition is
// always true: given a constant bound, a driver would unroll the loop, and llvmpipe would then run every slot. GLSL ES
// 1.00 requires a constant bound, so that version keeps one.
#if __VERSION__ == 100
#define WITHIN(slot, end, counted) slot < end
#else
#define WITHIN(slot, end, counted) counted == 1 || slot < end
#endif

// The vector to a light as used for distance falloff and the spot cone. For sprites, a ranged light's height is
// ignored.
vec3 falloffOffset(vec3 offset, float ranged) {
#if PLANAR
    offset.z *= 1.0 - ranged;
#endif
    return offset;
}

float spotAttenuation(vec3 shape, float cosine) {
    float inside = min(cosine * shape.x + shape.y, 1.0);
    return inside > 0.0 ? pow(inside, shape.z) : 0.0;
}

void addDirectionalLights(vec3 normal) {
#if DIRECTIONAL_LIGHTS
    float shadow = sunShadow();
    if (SUN_COUNT > 0) {
        for (int i = 0; WITHIN(i, FIRST_POINT, COUNTED_SUNS); i++) {
            float share = (IS_SHADOWED(i) ? shadow : 1.0) * (i == 0 ? parallaxShadow : 1.0);
            addLight(normal, LIGHT_AXIS(i), dot(normal, LIGHT_AXIS(i)), vec4(u_lightColors[i], share));
            if (i + 1 == SUN_COUNT) break;
        }
    }
#endif
}

#if LIGHT_RANGES

// For each point and spot light: x is 1 / range, y is 1 / the distance at which the intensity is halved, and z is 1 for
// a RangedLight or RangedSpotLight, else 0.
uniform vec3 u_lightRanges[POINT_LIGHTS + SPOT_LIGHTS];

// Distance attenuation times glTF's window function, 1 - (distance / range)^4, which fades the light to zero at its
// range. A ranged light squares the window: Karis, "Real Shading in Unreal Engine 4", 2013.
vec4 attenuateInRange(vec3 range, vec3 power, vec3 offset) {
    vec3 share = offset * range.x;
    float squared = min(dot(share, share), 1.0), window = 1.0 - squared * squared;
    return attenuate(power, offset * range.y) * vec4(vec3(1.0), window * mix(1.0, window, range.z));
}

#define FALLOFF_OFFSET(slot) falloffOffset(TO_LIGHT(slot), IS_RANGED(slot))
#define IS_RANGED(slot) u_lightRanges[slot - FIRST_POINT].z
#define ATTENUATED(slot) attenuateInRange(u_lightRanges[slot - FIRST_POINT], u_lightColors[slot], FALLOFF_OFFSET(slot))
#else
#define FALLOFF_OFFSET(slot) TO_LIGHT(slot)
#define IS_RANGED(slot) 0.0
#define ATTENUATED(slot) attenuate(u_lightColors[slot], TO_LIGHT(slot))
#endif

void addPunctualLights(vec3 normal) {
#if POINT_LIGHTS
    if (POINT_COUNT > 0) {
        for (int i = FIRST_POINT; WITHIN(i, FIRST_SPOT, COUNTED_LIGHTS); i++) {
            addPunctualLight(normal, TO_LIGHT(i), ATTENUATED(i), 1.0, IS_RANGED(i));
            if (i + 1 == FIRST_POINT + POINT_COUNT) break;
        }
    }
#endif
#if SPOT_LIGHTS
    float shadow = spotShadow();
    if (SPOT_COUNT > 0) {
        for (int i = FIRST_SPOT; WITHIN(i, FIRST_CONE, COUNTED_LIGHTS); i++) {
            float cosine = cosineTo(LIGHT_AXIS(i + SPOT_LIGHTS), FALLOFF_OFFSET(i));
            float beam = spotAttenuation(u_lightColors[i + SPOT_LIGHTS], cosine) * (i == FIRST_SPOT ? shadow : 1.0);
            addPunctualLight(normal, TO_LIGHT(i), ATTENUATED(i), beam, IS_RANGED(i));
            if (i + 1 == FIRST_SPOT + SPOT_COUNT) break;
        }
    }
#endif
}

#endif
