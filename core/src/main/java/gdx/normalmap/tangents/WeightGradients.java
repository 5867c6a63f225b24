package gdx.normalmap.tangents;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/**
 * Works out how each bone's weight changes over the surface, for exact skinning. At a vertex that is the mean over its
 * triangles, weighted by their angles, across UV seams but not across hard edges.
 */
final class WeightGradients {
    /** Corners at one point belong to one smooth surface if their normals are within 25 degrees. */
    private static final float SMOOTH = 0.9f;

    /** For each vertex and each of its slots: a bone, its weight, and the gradient along the two axes of the basis. */
    final float[] influences;

    private final Triangles mesh;
    private final int slots;
    private final float[] weights;
    private final int[][] palettes;

    // The bones round one point, and the sum of each one's gradients.
    private final IntArray bones = new IntArray();
    private final FloatArray sums = new FloatArray();

    private final Vector3[] edges = {new Vector3(), new Vector3(), new Vector3()};
    private final Vector3 normal = new Vector3(), gradient = new Vector3(), a = new Vector3(), b = new Vector3();

    /**
     * @param mesh whose UVs are not read
     * @param weights a bone and its weight, for each of {@code slots} slots of each vertex
     * @param palettes for each triangle: what its bone indices mean in the whole model; null if they mean themselves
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

    /** Moves one corner, and all whose normals are near its own, to {@code out}. */
    private IntArray takeSmooth(IntArray corners, IntArray out) {
        out.clear();
        out.add(corners.pop());
        normalAt(out.first(), normal);
        for (int i = corners.size - 1; i >= 0; i--) {
            if (!(normalAt(corners.get(i), a).dot(normal) < SMOOTH)) out.add(corners.removeIndex(i));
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

    /** Adds the gradients of a corner's triangle, and returns the corner's angle. */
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
                if (weights[at + 1] != 0) add(inModel((int) weights[at], triangle), weights[at + 1]);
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

    /** A bone that has a weight here keeps its slot. The free slots go to the steepest of the neighbours' bones. */
    private void write(int corner, float scale) {
        int triangle = corner / 3, start = 4 * slots * mesh.vertexAt(corner), end = start + 4 * slots;
        findBasis(corner);
        for (int at = start; at < end; at += 4) influences[at + 2] = influences[at + 3] = 0;
        for (int i = 0; i < bones.size; i++) {
            gradient.set(sums.get(3 * i), sums.get(3 * i + 1), sums.get(3 * i + 2))
                    .scl(scale);
            int bone = inPart(bones.get(i), triangle), at = slotFor(bone, start, end);
            if (bone < 0 || at < 0) continue;
            float alongA = gradient.dot(a), alongB = gradient.dot(b);
            if (influences[at + 1] == 0 && !(alongA * alongA + alongB * alongB > steepness(at))) continue;
            influences[at] = bone;
            influences[at + 2] = alongA;
            influences[at + 3] = alongB;
        }
    }

    /** The slot in which the bone has its weight, else the least steep of those without a weight, else -1. */
    private int slotFor(int bone, int start, int end) {
        int weakest = -1;
        for (int at = start; at < end; at += 4) {
            if (influences[at + 1] != 0 && influences[at] == bone) return at;
            if (influences[at + 1] == 0 && (weakest < 0 || steepness(at) < steepness(weakest))) weakest = at;
        }
        return weakest;
    }

    private float steepness(int at) {
        return influences[at + 2] * influences[at + 2] + influences[at + 3] * influences[at + 3];
    }

    /** As trackSurface in mesh.glsl does. */
    private void findBasis(int corner) {
        normalAt(corner, normal);
        float pole = mesh.normals[3 * mesh.vertexAt(corner) + 2] < -1e-6f ? -1 : 1, k = -normal.x / (pole + normal.z);
        a.set(1 + pole * k * normal.x, pole * k * normal.y, -pole * normal.x);
        b.set(normal).crs(a);
    }

    private int inModel(int index, int triangle) {
        int[] palette = palettes[triangle];
        if (palette == null) return index;
        return index >= 0 && index < palette.length ? palette[index] : -1;
    }

    /** -1 if the triangle's part does not have the bone. */
    private int inPart(int bone, int triangle) {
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
