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
    /** Whether it writes fragDepth. */
    public boolean fragmentDepth;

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
        /** By their width. */
        private final int[] counts = new int[5];

        public Rows add(int width, int count) {
            counts[width] += count;
            return this;
        }

        public Rows floats(int count) {
            return add(1, count);
        }

        public Rows vec2(int count) {
            return add(2, count);
        }

        public Rows vec3(int count) {
            return add(3, count);
        }

        public Rows vec4(int count) {
            return add(4, count);
        }

        /** Attributes and samplers are never packed. */
        public void add(int count) {
            add(4, count);
        }

        int components() {
            return counts[1] + 2 * counts[2] + 3 * counts[3] + 4 * counts[4];
        }

        /** Packed as GLSL ES 1.00 guarantees in its appendix A.7: vec2 in pairs, and floats in the gaps. */
        int vectors() {
            int gaps = counts[3] + 2 * (counts[2] % 2);
            return counts[4] + counts[3] + (counts[2] + 1) / 2 + (Math.max(0, counts[1] - gaps) + 3) / 4;
        }
    }
}
