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
#if COUNTED_LIGHTS
uniform vec4 u_lightCounts; // directional, point, spot; w is how many suns the shadow blocks, or -1 for a spot
#define STOP_AT(slot, count) if (float(slot) >= count) break;
#define IS_SHADOWED(slot) (float(slot) < u_lightCounts.w)
#define SPOT_IS_SHADOWED (u_lightCounts.w < 0.0)
#else
#define STOP_AT(slot, count)
#define IS_SHADOWED(slot) (slot < SHADOWED_LIGHTS)
#define SPOT_IS_SHADOWED true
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
    float shadow = shadowFactor();
    for (int i = 0; i < FIRST_POINT; i++) {
        STOP_AT(i, u_lightCounts.x)
        float share = (IS_SHADOWED(i) ? shadow : 1.0) * (i == 0 ? parallaxShadow : 1.0);
        addLight(normal, LIGHT_AXIS(i), dot(normal, LIGHT_AXIS(i)), vec4(u_lightColors[i], share));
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
    for (int i = FIRST_POINT; i < FIRST_SPOT; i++) {
        STOP_AT(i - FIRST_POINT, u_lightCounts.y)
        addPunctualLight(normal, TO_LIGHT(i), ATTENUATED(i), 1.0, IS_RANGED(i));
    }
#endif
#if SPOT_LIGHTS
    float shadow = SHADOWED_SPOT == 1 && SPOT_IS_SHADOWED ? shadowFactor() : 1.0;
    for (int i = FIRST_SPOT; i < FIRST_CONE; i++) {
        STOP_AT(i - FIRST_SPOT, u_lightCounts.z)
        float cosine = cosineTo(LIGHT_AXIS(i + SPOT_LIGHTS), MEASURED(i));
        float beam = spotAttenuation(u_lightColors[i + SPOT_LIGHTS], cosine) * (i == FIRST_SPOT ? shadow : 1.0);
        addPunctualLight(normal, TO_LIGHT(i), ATTENUATED(i), beam, IS_RANGED(i));
    }
#endif
}

#endif
