// The lights that uniforms hold. The frame brings their vectors into shading space, and supplies the
// macros LIGHT_AXIS(slot) and TO_LIGHT(slot): GLSL ES 1.00 lets only a loop counter index.
//
// Lights fill numbered slots: directional ones, then point lights, then spots, then the spots' cones.

#ifdef FRAGMENT_STAGE

#define FIRST_POINT DIRECTIONAL_LIGHTS
#define FIRST_SPOT (FIRST_POINT + POINT_LIGHTS)
#define FIRST_CONE (FIRST_SPOT + SPOT_LIGHTS)

#if LIGHT_SLOTS
uniform vec3 u_lightColors[LIGHT_SLOTS]; // for a cone: scale, offset, exponent
#endif
// In a spare program, only the first slots of each kind are in use.
uniform vec4 u_lightCounts; // directional, point, spot; w is how many suns the shadow blocks

#define SUN_COUNT (COUNTED_SUNS == 1 ? int(u_lightCounts.x) : DIRECTIONAL_LIGHTS)
#define POINT_COUNT (COUNTED_LIGHTS == 1 ? int(u_lightCounts.y) : POINT_LIGHTS)
#define SPOT_COUNT (COUNTED_LIGHTS == 1 ? int(u_lightCounts.z) : SPOT_LIGHTS)
#define IS_SHADOWED(sun) (sun < SHADOWED_LIGHTS && (COUNTED_LIGHTS == 0 || float(sun) < u_lightCounts.w))

// The bound of a loop that leaves by its own test. A counted loop has none, since a driver would unroll it for all the
// slots, and llvmpipe would then run them all. GLSL ES 1.00 requires one.
#if __VERSION__ == 100
#define WITHIN(slot, end, counted) slot < end
#else
#define WITHIN(slot, end, counted) counted == 1 || slot < end
#endif

// The part of the way to a light that counts in a distance or an angle. Over sprites, a ranged light's height does not.
vec3 measured(vec3 offset, float ranged) {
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

// 1 / range; 1 / the distance at which half of the light is left; 1 for a ranged light.
uniform vec3 u_lightRanges[POINT_LIGHTS + SPOT_LIGHTS];

// The window is glTF's. A RangedLight squares it: Karis, "Real Shading in Unreal Engine 4", 2013.
vec4 attenuateInRange(vec3 range, vec3 power, vec3 offset) {
    vec3 share = offset * range.x;
    float squared = min(dot(share, share), 1.0), window = 1.0 - squared * squared;
    return attenuate(power, offset * range.y) * vec4(vec3(1.0), window * mix(1.0, window, range.z));
}

#define MEASURED(slot) measured(TO_LIGHT(slot), IS_RANGED(slot))
#define IS_RANGED(slot) u_lightRanges[slot - FIRST_POINT].z
#define ATTENUATED(slot) attenuateInRange(u_lightRanges[slot - FIRST_POINT], u_lightColors[slot], MEASURED(slot))
#else
#define MEASURED(slot) TO_LIGHT(slot)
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
            float cosine = cosineTo(LIGHT_AXIS(i + SPOT_LIGHTS), MEASURED(i));
            float beam = spotAttenuation(u_lightColors[i + SPOT_LIGHTS], cosine) * (i == FIRST_SPOT ? shadow : 1.0);
            addPunctualLight(normal, TO_LIGHT(i), ATTENUATED(i), beam, IS_RANGED(i));
            if (i + 1 == FIRST_SPOT + SPOT_COUNT) break;
        }
    }
#endif
}

#endif
