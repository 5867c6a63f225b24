package gdx.normalmap.maps;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;

/**
 * Tells which way a map's green points. The slopes of a height field have no curl: the x slope changes along y just as
 * the y slope changes along x. Read with the wrong green, the two changes are opposite instead.
 */
final class Curl {
    /** Changes of slope below this are mostly the rounding of 8-bit texels. */
    private static final float NOISE = 0.012f;

    /** Texels steeper than this z tell more of the baker than of the surface. */
    private static final float STEEPEST = 0.3f;

    /** How many standard errors from a tie the votes must be. A scanned map is mostly noise, but has very many. */
    private static final double CERTAINTY = 8;

    /** The least margin, as a share of the votes. Lossy compression alone has been seen to tilt them by 0.02. */
    private static final double AGREEMENT = 0.03;

    private static final int MAX_SAMPLES = 1 << 21;

    private Curl() {}

    /** Null if the map does not tell: it is flat, has only straight ridges, or is no height field. */
    static @Null Convention convention(Picture map) {
        // Gentle relief changes too little from texel to texel, and so is measured over longer steps as well.
        for (int step = 1; step <= 16; step *= 4) {
            Convention verdict = vote(map, step);
            if (verdict != null) return verdict;
        }
        return null;
    }

    private static @Null Convention vote(Picture map, int step) {
        int stride = Math.max(step, (int) Math.ceil(Math.sqrt((double) map.pixels.length / MAX_SAMPLES)));
        Vector3 topLeft = new Vector3(),
                topRight = new Vector3(),
                bottomLeft = new Vector3(),
                bottomRight = new Vector3();
        double balance = 0, weight = 0;
        for (int y = 0; y + step < map.height; y += stride) {
            for (int x = 0; x + step < map.width; x += stride) {
                int at = y * map.width + x, below = at + step * map.width;
                boolean usable = slopes(map, at, topLeft)
                        && slopes(map, at + step, topRight)
                        && slopes(map, below, bottomLeft)
                        && slopes(map, below + step, bottomRight);
                if (!usable) continue;
                double xAlongY = (topLeft.x + topRight.x - bottomLeft.x - bottomRight.x) / 2;
                double yAlongX = (topRight.y + bottomRight.y - topLeft.y - bottomLeft.y) / 2;
                double size = xAlongY * xAlongY + yAlongX * yAlongX;
                if (size < NOISE * NOISE) continue;
                balance += 2 * xAlongY * yAlongX / size; // one vote each, so that a seam cannot outshout the rest
                weight++;
            }
        }
        if (Math.abs(balance) <= Math.max(AGREEMENT * weight, CERTAINTY * Math.sqrt(weight / 2))) return null;
        return balance > 0 ? Convention.OPENGL : Convention.DIRECTX;
    }

    private static boolean slopes(Picture map, int index, Vector3 out) {
        NormalMaps.decode(map.pixels[index], out);
        if (out.z < STEEPEST || (map.pixels[index] & 0xFF) == 0) return false;
        out.scl(1 / out.z);
        return true;
    }
}
