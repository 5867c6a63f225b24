// Lights sprites by any number of lights. The view is cut into square cells, and each cell has a row of a texture that
// lists the lights which reach it. LightGrid.java writes the rows, and LightRecords.java says what the numbers mean.

#ifdef FRAGMENT_STAGE

#if GRID_POINTS || GRID_SPOTS

uniform sampler2D u_lightGrid;
uniform vec3 u_gridOrigin; // the lowest corner; z is the number of cells in a unit of length
uniform vec4 u_gridSize;   // columns and rows of cells; the width and the height of a texel

vec2 nextTexel;

// Four numbers of 16 bits, each from -most to most. OpenGL ES has no such texel, and reads their bytes from two.
vec4 readNumbers(vec4 most) {
#ifdef GL_ES
    vec4 a = texture2D(u_lightGrid, nextTexel), b = texture2D(u_lightGrid, nextTexel + vec2(u_gridSize.z, 0.0));
    nextTexel.x += 2.0 * u_gridSize.z;
    return vec4(a.yw, b.yw) * (most * 255.0 / 127.0) - most + vec4(a.xz, b.xz) * (most * 255.0 / 256.0 / 127.0);
#else
    vec4 texel = texture2D(u_lightGrid, nextTexel);
    nextTexel.x += u_gridSize.z;
    return texel * (most * 65535.0 / 256.0 / 127.0) - most;
#endif
}

void addGridLights(vec3 normal) {
    vec2 inGrid = (v_position.xy - u_gridOrigin.xy) * u_gridOrigin.z;
    vec2 cell = clamp(floor(inGrid), vec2(0.0), u_gridSize.xy - 1.0), fromCentre = inGrid - cell - 0.5;
    nextTexel = vec2(0.5, cell.y * u_gridSize.x + cell.x + 0.5) * u_gridSize.zw;

    for (int i = 0; i < LIGHTS_IN_CELL; i++) {
        vec4 place = readNumbers(vec4(1.0, 1.0, 4.0, 8.0)), light = readNumbers(vec4(4.0, 4.0, 4.0, 1.0));
        place.zw *= vec2(abs(place.z), place.w);
        vec3 offset = vec3(place.xy + (place.xy - fromCentre) * place.w, place.z); // in units of the light's reach
        float squared = min(dot(offset.xy, offset.xy), 1.0), window = 1.0 - squared * squared;
        float strength = window * window / mix(light.a * light.a, 1.0, squared);
#if GRID_SPOTS
        vec4 axis = readNumbers(vec4(1.0)), edge = readNumbers(vec4(1.0));
        float inside = 0.5 * (dot(safeNormalize(offset), axis.xyz) - 2.0 * axis.w);
        strength *= spotAttenuation(vec3(1.0 / edge.x, 0.0, 256.0 * edge.y * edge.y), inside);
#endif
        addLight(normal, safeNormalize(offset), light.rgb * abs(light.rgb) * strength);
        if (light.a < 0.0) break; // tested last, so that no turn of the loop is for nothing
    }
}

#else

void addGridLights(vec3 normal) {}

#endif

#endif
