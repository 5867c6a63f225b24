// The copies of an instanced mesh. Each has a transform, which comes before the renderable's own, and may have a colour.

#if INSTANCED_FRAME
varying mat3 v_instanceNormals;
#endif
#if INSTANCED && BACK_FACES
varying float v_instanceSide; // -1 for a copy that is mirrored
#else
const float v_instanceSide = 1.0;
#endif

#ifdef VERTEX_STAGE

#if INSTANCED
attribute mat4 i_worldTrans;
#endif
#if INSTANCE_COLOR
attribute vec4 i_color;
#endif

mat3 instanceNormals; // the inverse transpose, scaled so that it keeps lengths near 1

void readInstance() {
#if INSTANCE_COLOR
    v_color *= i_color;
#endif
#if INSTANCED
    vec3 x = i_worldTrans[0].xyz, y = i_worldTrans[1].xyz, z = i_worldTrans[2].xyz;
    float side = handedness(mat3(x, y, z));
    instanceNormals = mat3(cross(y, z), cross(z, x), cross(x, y)) * (3.0 * side / (dot(x, x) + dot(y, y) + dot(z, z) + TINY));
#if INSTANCED_FRAME
    v_instanceNormals = instanceNormals;
#endif
#if BACK_FACES
    v_instanceSide = side;
#endif
#endif
}

vec4 instancePoint(vec3 position) {
#if INSTANCED
    return i_worldTrans * vec4(position, 1.0);
#else
    return vec4(position, 1.0);
#endif
}

vec3 instanceNormal(vec3 normal) {
#if INSTANCED
    return instanceNormals * normal;
#else
    return normal;
#endif
}

#else

vec3 instanceNormal(vec3 normal) {
#if INSTANCED_FRAME
    return v_instanceNormals * normal;
#else
    return normal;
#endif
}

#endif
