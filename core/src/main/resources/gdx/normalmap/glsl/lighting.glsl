// Blinn-Phong lighting, in whichever shading space the frame has chosen. The space supplies toEye(), toSky(),
// LIGHT_AXIS(slot) and TO_LAMP(slot); the last two are macros, as GLSL ES 1.00 lets only a loop counter index.
//
// Lights fill numbered slots: directional ones, then point lights, then spots, then the spots' cones.

#define FIRST_POINT DIRECTIONAL_LIGHTS
#define FIRST_SPOT (FIRST_POINT + POINT_LIGHTS)
#define FIRST_CONE (FIRST_SPOT + SPOT_LIGHTS)

#if LIGHT_SLOTS
uniform vec3 u_lightColors[LIGHT_SLOTS]; // for a cone: scale, offset, exponent
#endif
uniform vec3 u_ambient;
uniform vec4 u_sky;    // ambient light included; w is log2(hardness)
uniform vec4 u_ground; // ambient light included; w is 1 / (hardness - 1)
uniform vec3 u_skyHighlight;

struct Radiance {
    vec3 diffuse;
    vec3 specular;
};

// Blinn, "Models of Light Reflection for Computer Synthesized Pictures", 1977.
float highlight(Surface surface, vec3 toLight) {
    float alignment = dot(surface.normal, unit(toLight + toEye()));
    return pow(max(alignment, TINY), surface.shininess);
}

void addLight(inout Radiance sum, Surface surface, vec3 toLight, vec3 color) {
    vec3 received = color * clamp(dot(surface.normal, toLight), 0.0, 1.0);
    sum.diffuse += received;
#if SPECULAR
    sum.specular += received * highlight(surface, toLight);
#endif
}

float cone(vec3 shape, float cosine) {
    float inside = min(cosine * shape.x + shape.y, 1.0);
    return inside > 0.0 ? pow(inside, shape.z) : 0.0;
}

Radiance surroundings(Surface surface) {
    Radiance sum = Radiance(u_ambient, vec3(0.0));
#if HEMISPHERE
    float cosine = dot(surface.normal, toSky());
    float skyShare = 0.5 + 0.5 * cosine;
#if HEMISPHERE_HARDNESS
    skyShare = (exp2(skyShare * u_sky.w) - 1.0) * u_ground.w;
#endif
    sum.diffuse = mix(u_ground.rgb, u_sky.rgb, skyShare);
#if HEMISPHERE_HIGHLIGHT
    sum.specular = u_skyHighlight * (max(cosine, 0.0) * highlight(surface, toSky()));
#endif
#endif
    return sum;
}

vec3 shade(Surface surface) {
#if LIT
    Radiance sum = surroundings(surface);
#if SHADOWED_LIGHTS
    float unshadowed = sunlight();
    for (int i = 0; i < SHADOWED_LIGHTS; i++) {
        addLight(sum, surface, LIGHT_AXIS(i), u_lightColors[i] * unshadowed);
    }
#endif
#if DIRECTIONAL_LIGHTS > SHADOWED_LIGHTS
    for (int i = SHADOWED_LIGHTS; i < FIRST_POINT; i++) {
        addLight(sum, surface, LIGHT_AXIS(i), u_lightColors[i]);
    }
#endif
#if POINT_LIGHTS
    for (int i = FIRST_POINT; i < FIRST_SPOT; i++) {
        vec3 offset = TO_LAMP(i);
        addLight(sum, surface, unit(offset), attenuate(u_lightColors[i], offset));
    }
#endif
#if SPOT_LIGHTS
    for (int i = FIRST_SPOT; i < FIRST_CONE; i++) {
        vec3 offset = TO_LAMP(i);
        float beam = cone(u_lightColors[i + SPOT_LIGHTS], dot(unit(offset), LIGHT_AXIS(i + SPOT_LIGHTS)));
        addLight(sum, surface, unit(offset), attenuate(u_lightColors[i], offset) * beam);
    }
#endif
    return surface.diffuse * sum.diffuse + surface.specular * sum.specular + surface.emission;
#else
    return surface.diffuse + surface.emission;
#endif
}
