package gdx.normalmap.tangents;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/**
 * Computes the gradient of each bone's weight over the surface, which exact skinning needs. The gradient at a vertex is
 * the angle-weighted mean over the adjacent triangles, including those across UV seams but not those across hard edges.
 */
final class WeightGradients {
    /**
     * The cosine of about 25 degrees. Corners at the same position are averaged together if their normals are within
     * that angle.
     */
    private static final float MIN_SMOOTH_COSINE = 0.9f;

    /**
     * The result, with four floats for each bone slot of each vertex: the bone's index, its weight, and the weight's
     * gradient along the two tangent axes that {@link #findBasis} builds.
     */
    final float[] influences;

    private final Triangles mesh;
    private final int slots;
    private final float[] weights;
    private final int[][] palettes;

    /** The model-wide indices of the bones that affect the triangles round the current position. */
    private final IntArray bones = new IntArray();

    /** For each entry of {@link #bones}, x, y and z of the angle-weighted sum of that bone's weight gradients. */
    private final FloatArray sums = new FloatArray();

    private final Vector3[] edges = {new Vector3(), new Vector3(), new Vector3()};
    private final Vector3 normal = new Vector3(), gradient = new Vector3(), a = new Vector3(), b = new Vector3();

    /**
     * @param mesh the triangles; their UVs are not read
     * @param weights a bone index and its weight, for each of the {@code slots} bone slots of each vertex
     * @param palettes for each triangle, a table from its part's bone indices to model-wide ones; a null table leaves
     *     the indices unchanged
     */
    WeightGradients(Triangles mesh, float[] weights, int slots, int[][] palettes) {
        this.mesh = mesh;
        this.weights = weights;
        this.slots = slots;
        this.palettes = palettes;
        influences = new float[2 * weights.length];
        for (int i = 0; i < weights.length; i += 2) System.arraycopy(weights, i, influences, 2 * i, 2);

        Welder points = new Welder(mesh.positionsOnly());
        int[] first = new int[points.count], next = new int[mesh.cornerCount()];
        Arrays.fill(first, -1);
        for (int corner = 0; corner < next.length; corner++) {
            next[corner] = first[points.corners[corner]];
            first[points.corners[corner]] = corner;
        }
        IntArray waiting = new IntArray(false, 16), smooth = new IntArray();
        for (int start : first) {
            for (int corner = start; corner >= 0; corner = next[corner]) waiting.add(corner);
            while (waiting.notEmpty()) solve(takeSmooth(waiting, smooth));
        }
    }

    /** Moves the last of {@code corners}, and every other corner with nearly the same normal, to {@code out}. */
    private IntArray takeSmooth(IntArray corners, IntArray out) {
        out.clear();
        out.add(corners.pop());
        normalAt(out.first(), normal);
        for (int i = corners.size - 1; i >= 0; i--) {
            if (!(normalAt(corners.get(i), a).dot(normal) < MIN_SMOOTH_COSINE)) out.add(corners.removeIndex(i));
        }
        return out;
    }

    private void solve(IntArray corners) {
        bones.clear();
        sums.clear();
        float angles = 0;
        for (int i = 0; i < corners.size; i++) angles += accumulate(corners.get(i));
        for (int i = 0; i < corners.size && angles > 0; i++) write(corners.get(i), 1 / angles);
    }

    /**
     * Adds the weight gradients of a corner's triangle to {@link #sums}, scaled by the corner's angle, and returns that
     * angle.
     */
    private float accumulate(int corner) {
        int triangle = corner / 3, own = corner % 3;
        for (int k = 0; k < 3; k++) { // edge k lies opposite corner k
            positionAt(3 * triangle + (k + 2) % 3, edges[k]).sub(positionAt(3 * triangle + (k + 1) % 3, a));
        }
        float twiceArea = normal.set(edges[0]).crs(edges[1]).len();
        if (!(twiceArea > 1e-6f * (edges[0].len2() + edges[1].len2()))) return 0;
        float angle = (float) Math.atan2(twiceArea, -edges[(own + 1) % 3].dot(edges[(own + 2) % 3]));
        for (int k = 0; k < 3; k++) {
            gradient.set(normal).scl(1 / twiceArea).crs(edges[k]).scl(angle / twiceArea);
            int at = 2 * slots * mesh.vertexAt(3 * triangle + k);
            for (int slot = 0; slot < slots; slot++, at += 2) {
                if (weights[at + 1] != 0) add(toModelBone((int) weights[at], triangle), weights[at + 1]);
            }
        }
        return angle;
    }

    private void add(int bone, float weight) {
        if (!bones.contains(bone)) {
            bones.add(bone);
            sums.add(0, 0, 0);
        }
        int at = 3 * bones.indexOf(bone);
        sums.incr(at, weight * gradient.x);
        sums.incr(at + 1, weight * gradient.y);
        sums.incr(at + 2, weight * gradient.z);
    }

    /**
     * Stores the averaged gradients in the bone slots of the corner's vertex. A bone with a nonzero weight at the
     * vertex keeps its slot. Slots of weight 0 go to the neighbouring vertices' bones with the largest gradients.
     */
    private void write(int corner, float scale) {
        int triangle = corner / 3, start = 4 * slots * mesh.vertexAt(corner), end = start + 4 * slots;
        findBasis(corner);
        for (int at = start; at < end; at += 4) influences[at + 2] = influences[at + 3] = 0;
        for (int i = 0; i < bones.size; i++) {
            gradient.set(sums.get(3 * i), sums.get(3 * i + 1), sums.get(3 * i + 2))
                    .scl(scale);
            int bone = toPartBone(bones.get(i), triangle), at = slotFor(bone, start, end);
            if (bone < 0 || at < 0) continue;
            float alongA = gradient.dot(a), alongB = gradient.dot(b);
            if (influences[at + 1] == 0 && !(alongA * alongA + alongB * alongB > squaredGradient(at))) continue;
            influences[at] = bone;
            influences[at + 2] = alongA;
            influences[at + 3] = alongB;
        }
    }

    /**
     * Returns the offset of the slot where the bone has a nonzero weight. Failing that, returns the offset of the
     * zero-weight slot with the smallest gradient, or -1 if there is no such slot.
     */
    private int slotFor(int bone, int start, int end) {
        int weakest = -1;
        for (int at = start; at < end; at += 4) {
            if (influences[at + 1] != 0 && influences[at] == bone) return at;
            if (influences[at + 1] == 0 && (weakest < 0 || squaredGradient(at) < squaredGradient(weakest))) {
                weakest = at;
            }
        }
        return weakest;
    }

    private float squaredGradient(int at) {
        return influences[at + 2] * influences[at + 2] + influences[at + 3] * influences[at + 3];
    }

    /**
     * Sets a and b to an orthonormal basis perpendicular to the corner's normal. This must be the same basis that
     * beginSurfaceBasis builds in mesh.glsl, since the shader reads the gradients in that basis.
     */
    private void findBasis(int corner) {
        normalAt(corner, normal);
        float pole = mesh.normals[3 * mesh.vertexAt(corner) + 2] < -1e-6f ? -1 : 1, k = -normal.x / (pole + normal.z);
        a.set(1 + pole * k * normal.x, pole * k * normal.y, -pole * normal.x);
        b.set(normal).crs(a);
    }

    private int toModelBone(int index, int triangle) {
        int[] palette = palettes[triangle];
        if (palette == null) return index;
        return index >= 0 && index < palette.length ? palette[index] : -1;
    }

    /**
     * Converts a model-wide bone index to the index within the triangle's part, or to -1 if the part lacks that bone.
     */
    private int toPartBone(int bone, int triangle) {
        int[] palette = palettes[triangle];
        if (palette == null) return bone;
        int index = palette.length - 1;
        while (index >= 0 && palette[index] != bone) index--;
        return index;
    }

    private Vector3 positionAt(int corner, Vector3 out) {
        int at = 3 * mesh.vertexAt(corner);
        return out.set(mesh.positions[at], mesh.positions[at + 1], mesh.positions[at + 2]);
    }

    private Vector3 normalAt(int corner, Vector3 out) {
        int at = 3 * mesh.vertexAt(corner);
        return out.set(mesh.normals[at], mesh.normals[at + 1], mesh.normals[at + 2])
                .nor();
    }
}
