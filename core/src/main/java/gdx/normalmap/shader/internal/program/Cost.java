package gdx.normalmap.shader.internal.program;

/** What a program takes of a device. Each stage adds what its GLSL declares and uses. */
public final class Cost {
    /** What a device has only so much of. */
    public enum Resource {
        ATTRIBUTES("vertex attributes"),
        VARYINGS("varying vectors"),
        SAMPLERS("texture units"),
        FRAGMENT_UNIFORMS("fragment uniform vectors"),
        VERTEX_UNIFORMS("vertex uniform vectors");

        final String noun;

        Resource(String noun) {
            this.noun = noun;
        }
    }

    public final Rows attributes = new Rows(), varyings = new Rows(), samplers = new Rows();
    public final Rows fragment = new Rows(), vertex = new Rows();

    /** Whether it calls dFdx, and textureGrad, where the device has them. */
    public boolean derivatives, gradients;

    static Cost of(FeatureKey key) {
        Cost cost = new Cost();
        for (Stage stage : key.pipeline.stages) stage.cost(key, cost);
        return cost;
    }

    Rows of(Resource resource) {
        return new Rows[] {attributes, varyings, samplers, fragment, vertex}[resource.ordinal()];
    }

    /** Variables, counted by their rows of one to four floats. A mat3 is three vec3. */
    public static final class Rows {
        private int floats, vec2s, vec3s, vec4s;

        public Rows floats(int count) {
            floats += count;
            return this;
        }

        public Rows vec2(int count) {
            vec2s += count;
            return this;
        }

        public Rows vec3(int count) {
            vec3s += count;
            return this;
        }

        public Rows vec4(int count) {
            vec4s += count;
            return this;
        }

        /** Attributes and samplers are never packed. */
        public void add(int count) {
            vec4s += count;
        }

        int components() {
            return floats + 2 * vec2s + 3 * vec3s + 4 * vec4s;
        }

        /** Packed as GLSL ES 1.00 guarantees in its appendix A.7: vec2 in pairs, and floats in the gaps. */
        int vectors() {
            int gaps = vec3s + 2 * (vec2s % 2);
            return vec4s + vec3s + (vec2s + 1) / 2 + (Math.max(0, floats - gaps) + 3) / 4;
        }
    }
}
