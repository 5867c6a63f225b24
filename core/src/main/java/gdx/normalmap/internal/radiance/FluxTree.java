package gdx.normalmap.internal.radiance;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import java.util.Arrays;

/**
 * Blurs an environment with a lobe. Sampling the lobe would turn a small sun into fireflies, and sampling mipmaps into
 * blocks. So each direction sums all the light, and takes what is far off its lobe in ever larger clusters, each of
 * which acts from its brightest part. After Barnes and Hut, "A Hierarchical O(N log N) Force-Calculation Algorithm",
 * 1986.
 */
final class FluxTree {
    /** Those of an {@link OctahedralGrid}, and then the unit direction of the cluster's centre of flux. */
    private static final int FLOATS = 7;

    private static final int TOP = 4;
    /** A cluster is split if it is wider than this share of its distance, or of the lobe. */
    private static final float OPENING = 0.35f;

    /** From the coarsest. The four children of the node n are 4n to 4n + 3 of the next level. */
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

    /** The mean over the sphere of the brightest channel. */
    float mean() {
        float[] top = levels.first();
        float flux = 0;
        for (int at = 0; at < top.length; at += FLOATS) flux += Math.max(top[at], Math.max(top[at + 1], top[at + 2]));
        return flux / (2 * MathUtils.PI2);
    }

    /** What a GGX surface of this roughness reflects head on, as red, green and blue for each texel of a grid. */
    float[] reflected(float roughness, int size) {
        return blur(roughness * roughness, false, size);
    }

    /** The same for a white matte surface. */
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
            if (cosine < 0 && cosine * cosine > 2 * sideSquared) continue; // all of it is below the horizon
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

    /** The distribution times Smith's masking, seen along the normal, but for a constant factor. */
    private float ggx(float cosine) {
        float spread = (1 - cosine) + alphaSquared * (1 + cosine);
        float masking = cosine + (float) Math.sqrt(alphaSquared + (1 - alphaSquared) * cosine * cosine);
        return cosine / (spread * spread * masking);
    }

    /** In Morton's order, with each direction times its weight. */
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

    /** A black cluster still has a centre, that of its solid angle. */
    private static float weight(float[] nodes, int at) {
        return nodes[at] + nodes[at + 1] + nodes[at + 2] + 1e-6f * nodes[at + 3];
    }

    private void setCentre(float[] nodes, int at, float length) {
        nodes[at + 4] = axis.x * length;
        nodes[at + 5] = axis.y * length;
        nodes[at + 6] = axis.z * length;
    }
}
