package gdx.normalmap.shader.internal.program;

/** The device resources that a program uses. Each stage adds what its GLSL declares and uses. */
public final class Cost {
    /** A shader resource of which a device has a limited amount. */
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

    /** Whether the program calls dFdx and dFdy, if the device has them. */
    public boolean derivatives;
    /** Whether the program calls textureGrad, if the device has it. */
    public boolean gradients;
    /** Whether the fragment shader writes fragDepth. */
    public boolean fragmentDepth;

    static Cost of(FeatureKey key) {
        Cost cost = new Cost();
        for (Stage stage : key.pipeline.stages) stage.cost(key, cost);
        return cost;
    }

    Rows of(Resource resource) {
        return new Rows[] {attributes, varyings, samplers, fragment, vertex}[resource.ordinal()];
    }

    /** A count of GLSL variables, as rows of one to four floats. A mat3 counts as three vec3 rows. */
    public static final class Rows {
        /** The number of rows of each width, indexed by the width (1 to 4). */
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

        /** Adds attributes or samplers, which are never packed and so take a whole row each. */
        public void add(int count) {
            add(4, count);
        }

        int components() {
            return counts[1] + 2 * counts[2] + 3 * counts[3] + 4 * counts[4];
        }

        /**
         * Returns the number of vec4 registers used, with the packing that GLSL ES 1.00 guarantees in its appendix A.7:
         * vec2s in pairs, and floats in the gaps.
         */
        int vectors() {
            int gaps = counts[3] + 2 * (counts[2] % 2);
            return counts[4] + counts[3] + (counts[2] + 1) / 2 + (Math.max(0, counts[1] - gaps) + 3) / 4;
        }
    }
}
