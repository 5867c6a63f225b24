// Gives each map its UV set and its transform. A transform holds the offset in xy and the scale in zw.
//
// FOR_EACH_CHANNEL(F) applies F to a varying, the UV set that it reads, and its transform. DIFFUSE_UV and its like
// each name one of those varyings.

#define DECLARE_CHANNEL(uv, set, place) varying vec2 uv;
FOR_EACH_CHANNEL(DECLARE_CHANNEL)

#ifdef VERTEX_STAGE

#define DECLARE_UV_SET(set) attribute vec2 set;
FOR_EACH_UV_SET(DECLARE_UV_SET)

#define DECLARE_UV_TRANSFORM(uv, set, place) uniform vec4 place;
FOR_EACH_CHANNEL(DECLARE_UV_TRANSFORM)

#define PASS_CHANNEL(uv, set, place) uv = place.xy + set * place.zw;

void passUvs() {
    FOR_EACH_CHANNEL(PASS_CHANNEL)
}

#endif
