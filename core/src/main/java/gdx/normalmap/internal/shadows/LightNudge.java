package gdx.normalmap.internal.shadows;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;

/**
 * Moves a light that lies exactly on the face of a solid slightly outwards. Otherwise the light would count as inside
 * the solid, and would shine through it.
 */
final class LightNudge {
    private static final int PROBES = 8;

    /** The distance from the light to the points that are probed for free space, as a fraction of the light's reach. */
    private static final float STEP = 1e-4f;

    /** The unit directions of the probes. None runs along an axis or a diagonal, as the faces of tiles do. */
    private static final float[] PROBE_X = new float[PROBES], PROBE_Y = new float[PROBES];

    static {
        for (int i = 0; i < PROBES; i++) {
            PROBE_X[i] = (float) Math.cos(2 * Math.PI * (i + 0.4) / PROBES);
            PROBE_Y[i] = (float) Math.sin(2 * Math.PI * (i + 0.4) / PROBES);
        }
    }

    private LightNudge() {}

    /**
     * Writes the position to use for a light at x, y, which is moved only if it lies on a solid's face. A light on the
     * seam between two solids of one wall has no free side, and is not moved.
     */
    static Vector2 of(Array<Shape> shapes, float x, float y, float reach, Vector2 out) {
        float step = Math.max(STEP * reach, 1e-6f * (Math.abs(x) + Math.abs(y)));
        int all = (1 << PROBES) - 1, blocked = 0;
        boolean onFace = false;
        for (int i = 0; i < shapes.size; i++) {
            Shape shape = shapes.get(i);
            if (!shape.solid || !shape.bounds.overlaps(x - step, y - step, x + step, y + step)) continue;
            int inside = 0;
            for (int probe = 0; probe < PROBES; probe++) {
                if (shape.contains(x + step * PROBE_X[probe], y + step * PROBE_Y[probe])) inside |= 1 << probe;
            }
            if (inside == all) continue; // the light is well inside this solid, which is ignored
            blocked |= inside;
            onFace |= shape.contains(x, y);
        }
        out.set(x, y);
        if (!onFace || blocked == all) return out;
        int chosen = Integer.numberOfTrailingZeros(~blocked);
        // Prefer a free probe whose two neighbours are free too, since it is further from the face.
        for (int probe = 0; probe < PROBES; probe++) {
            int three = 1 << probe | 1 << (probe + 1) % PROBES | 1 << (probe + PROBES - 1) % PROBES;
            if ((blocked & three) == 0) chosen = probe;
        }
        return out.add(step * PROBE_X[chosen], step * PROBE_Y[chosen]);
    }
}
