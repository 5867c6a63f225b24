package gdx.normalmap.internal.radiance;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import java.util.Arrays;

/**
 * Convolves an environment with a GGX or cosine lobe, using a quadtree of its flux (radiance times solid angle).
 * Sampling the lobe would turn a small sun into fireflies, and sampling mipmaps would turn it into blocks. So each
 * output direction sums all the light, using larger clusters of texels further from the lobe's axis. A cluster acts as
 * a point source at its flux-weighted centre. After Barnes and Hut, "A Hierarchical O(N log N) Force-Calculation
 * Algorithm", 1986.
 */
final class FluxTree {
    /**
     * The floats of a node: red, green and blue flux, solid angle, and the unit direction of its flux-weighted centre.
     */
    private static final int FLOATS = 7;

    private static final int TOP = 4;
    /**
     * The Barnes-Hut opening criterion: a cluster is split into its children if its width exceeds this fraction of its
     * distance from the lobe's axis, or near the axis, of the lobe's width.
     */
    private static final float OPENING = 0.35f;

    /**
     * The nodes of each level, coarsest level first. The children of node n are nodes 4n to 4n + 3 of the next level.
     */
    private final Array<float[]> levels = new Array<>();

    private final Vector3 axis = new Vector3();
    private final double[] sum = new double[4];
    private float alphaSquared, widthSquared;
    private boolean cosineLobe;

    FluxTree(OctahedralGrid grid) {
        float[] nodes = leaves(grid);
        while (nodes.length > FLOATS * TOP * TOP) {
            nodes = parents(nodes);
            levels.insert(0, nodes);
        }
        for (float[] level : levels) {
            for (int at = 0; at < level.length; at += FLOATS) {
                axis.set(level[at + 4], level[at + 5], level[at + 6])
                        .scl(1 / Math.max(weight(level, at), 1e-30f))
                        .nor();
                setCentre(level, at, 1);
            }
        }
    }

    /** Returns the environment's mean radiance over the sphere, using the brightest colour channel of each top node. */
    float mean() {
        float[] top = levels.first();
        float flux = 0;
        for (int at = 0; at < top.length; at += FLOATS) flux += Math.max(top[at], Math.max(top[at + 1], top[at + 2]));
        return flux / (2 * MathUtils.PI2);
    }

    /**
     * Returns the radiance that a GGX surface of this roughness reflects when viewed along its normal, as RGB for each
     * normal of an octahedral grid of {@code size} x {@code size} texels.
     */
    float[] reflected(float roughness, int size) {
        return blur(roughness * roughness, false, size);
    }

    /** Returns the radiance that a white Lambertian surface reflects, as RGB for each normal of an octahedral grid. */
    float[] diffuse(int size) {
        return blur(1, true, size);
    }

    private float[] blur(float alpha, boolean matte, int size) {
        cosineLobe = matte;
        alphaSquared = alpha * alpha;
        widthSquared = Math.min(4 * alphaSquared, 0.15f);
        float[] rgb = new float[3 * size * size];
        for (int texel = 0; texel < size * size; texel++) {
            OctahedralGrid.direction(texel % size, texel / size, size, axis);
            Arrays.fill(sum, 0);
            gather(0, 0, TOP * TOP, 2 * MathUtils.PI2 / (TOP * TOP));
            for (int k = 0; k < 3; k++) rgb[3 * texel + k] = (float) (sum[k] / sum[3]);
        }
        return rgb;
    }

    private void gather(int level, int first, int count, float sideSquared) {
        float[] nodes = levels.get(level);
        float red = 0, green = 0, blue = 0, solidAngle = 0;
        for (int node = first, at = FLOATS * first; node < first + count; node++, at += FLOATS) {
            float cosine = axis.x * nodes[at + 4] + axis.y * nodes[at + 5] + axis.z * nodes[at + 6];
            if (cosine < 0 && cosine * cosine > 2 * sideSquared) continue; // the whole cluster is below the horizon
            if (level + 1 < levels.size && sideSquared > OPENING * OPENING * (2 - 2 * cosine + widthSquared)) {
                gather(level + 1, 4 * node, 4, sideSquared / 4);
            } else if (cosine > 0) {
                float weight = cosineLobe ? cosine : ggx(cosine);
                red += weight * nodes[at];
                green += weight * nodes[at + 1];
                blue += weight * nodes[at + 2];
                solidAngle += weight * nodes[at + 3];
            }
        }
        sum[0] += red;
        sum[1] += green;
        sum[2] += blue;
        sum[3] += solidAngle;
    }

    /**
     * Returns the GGX distribution times Smith's masking term, up to a constant factor, for a view along the normal.
     * {@code cosine} is N·L.
     */
    private float ggx(float cosine) {
        float spread = (1 - cosine) + alphaSquared * (1 + cosine);
        float masking = cosine + (float) Math.sqrt(alphaSquared + (1 - alphaSquared) * cosine * cosine);
        return cosine / (spread * spread * masking);
    }

    /**
     * Returns a leaf node for each texel of the grid, in Morton order. Each direction is multiplied by the node's
     * {@link #weight}, so that summing children gives their weighted centre.
     */
    private float[] leaves(OctahedralGrid grid) {
        float[] nodes = new float[FLOATS * grid.size * grid.size];
        for (int texel = 0; texel < grid.size * grid.size; texel++) {
            int column = texel % grid.size, row = texel / grid.size, node = 0;
            for (int bit = 1; bit < grid.size; bit *= 2) node |= (column & bit) * bit | (row & bit) * bit * 2;
            System.arraycopy(grid.flux, OctahedralGrid.FLOATS * texel, nodes, FLOATS * node, OctahedralGrid.FLOATS);
            OctahedralGrid.direction(column, row, grid.size, axis);
            setCentre(nodes, FLOATS * node, weight(nodes, FLOATS * node));
        }
        return nodes;
    }

    private static float[] parents(float[] children) {
        float[] nodes = new float[children.length / 4];
        for (int i = 0; i < children.length; i++) nodes[i / (4 * FLOATS) * FLOATS + i % FLOATS] += children[i];
        return nodes;
    }

    /**
     * Returns a node's weight in its parent's centre: its total flux, plus a trace of its solid angle so that a black
     * cluster still has a centre.
     */
    private static float weight(float[] nodes, int at) {
        return nodes[at] + nodes[at + 1] + nodes[at + 2] + 1e-6f * nodes[at + 3];
    }

    private void setCentre(float[] nodes, int at, float length) {
        nodes[at + 4] = axis.x * length;
        nodes[at + 5] = axis.y * length;
        nodes[at + 6] = axis.z * length;
    }
}
