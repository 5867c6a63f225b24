// Instanced rendering: applies each instance's transform and, if there is one, its colour.

#if INSTANCED_FRAME
varying mat3 v_instanceNormals;
#endif
#if INSTANCED && BACK_FACES
varying float v_instanceSide; // -1 if the instance's transform mirrors, else 1
#else
const float v_instanceSide = 1.0;
#endif

#ifdef VERTEX_STAGE

#if INSTANCED
attribute mat4 i_worldTrans;
// With INSTANCES_AFTER_MODEL: the model's transform, applied before the instance's. u_world is then the identity.
uniform mat4 u_beforeInstance;
// 1 if the instance matrices are known to be stored transposed. Otherwise readInstance detects a transposed matrix by
// where its translation is, which works for any instance that is not at the origin.
uniform float u_transposedInstances;
#endif
#if INSTANCE_COLOR
attribute vec4 i_color;
#endif

mat4 instanceMatrix;
// The instance's normal matrix (inverse transpose), scaled to keep normals near unit length.
mat3 instanceNormals;

void readInstance() {
#if INSTANCE_COLOR
    v_color *= i_color;
#endif
#if INSTANCED
    mat4 m = i_worldTrans;
    bool transposed = u_transposedInstances > 0.5 || m[3].xyz == vec3(0.0) && vec3(m[0].w, m[1].w, m[2].w) != vec3(0.0);
    instanceMatrix = !transposed ? m : mat4(m[0].x, m[1].x, m[2].x, m[3].x, m[0].y, m[1].y, m[2].y, m[3].y,
                                            m[0].z, m[1].z, m[2].z, m[3].z, m[0].w, m[1].w, m[2].w, m[3].w);
#if INSTANCES_AFTER_MODEL
    instanceMatrix *= u_beforeInstance;
#endif
    vec3 x = instanceMatrix[0].xyz, y = instanceMatrix[1].xyz, z = instanceMatrix[2].xyz;
    float side = handedness(mat3(x, y, z));
    float size = dot(x, x) + dot(y, y) + dot(z, z) + TINY;
    instanceNormals = mat3(cross(y, z), cross(z, x), cross(x, y)) * (3.0 * side / size);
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
    return instanceMatrix * vec4(position, 1.0);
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
