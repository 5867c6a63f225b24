// What every vertex stage hands to the fragment stage. Each frame adds varyings of its own.
// "World space" has its origin at the camera throughout, which keeps far-away scenes precise.

#if SPRITE
varying vec2 v_planePosition;
#define v_position vec3(v_planePosition, 0.0)
#else
varying vec3 v_position; // world space
#endif

#if VERTEX_COLOR
varying vec4 v_color;
#endif

#if SHADOWED_LIGHTS
varying vec3 v_shadowCoord; // the shadow map's u, v and depth
#endif

#if SHARED_UV
varying vec2 v_uv;
#define v_diffuseUv v_uv
#define v_specularUv v_uv
#define v_emissiveUv v_uv
#define v_normalUv v_uv
#else
varying vec2 v_diffuseUv, v_specularUv, v_emissiveUv, v_normalUv;
#endif
