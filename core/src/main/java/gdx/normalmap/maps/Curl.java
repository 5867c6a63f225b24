package gdx.normalmap.maps;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;

/**
 * Detects whether a normal map's green points up (OpenGL) or down (DirectX). The gradient of a height field has no
 * curl: the x slope changes along y just as the y slope changes along x. If green is read with the wrong sign, the two
 * changes are opposite instead. Each sample of the map votes for the sign that fits.
 */
final class Curl {
    /** A sample whose change of slope is below this value is skipped, as mostly 8-bit rounding noise. */
    private static final float MIN_SLOPE_CHANGE = 0.012f;

    /** A texel whose normal has a z below this value is skipped: so steep a normal is often a baking artefact. */
    private static final float MIN_Z = 0.3f;

    /**
     * The vote must differ from a tie by this many standard errors. A scanned map is mostly noise, but has enough
     * samples to pass such a statistical test.
     */
    private static final double MIN_STANDARD_ERRORS = 8;

    /** The least winning margin, as a fraction of the votes. Lossy compression alone can bias the vote by 0.02. */
    private static final double MIN_MARGIN = 0.03;

    private static final int MAX_SAMPLES = 1 << 21;

    private Curl() {}

    /**
     * Returns the map's green convention, or null if the vote is undecided: the map is flat, has only straight ridges,
     * or does not describe a height field.
     */
    static @Null Convention convention(Picture map) {
        // Gentle relief changes too little between adjacent texels, so an undecided vote is repeated with samples 4 and
        // then 16 texels apart.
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
                if (size < MIN_SLOPE_CHANGE * MIN_SLOPE_CHANGE) continue;
                // Normalised to at most 1, so that the large changes at a UV seam cannot dominate the vote.
                balance += 2 * xAlongY * yAlongX / size;
                weight++;
            }
        }
        if (Math.abs(balance) <= Math.max(MIN_MARGIN * weight, MIN_STANDARD_ERRORS * Math.sqrt(weight / 2))) {
            return null;
        }
        return balance > 0 ? Convention.OPENGL : Convention.DIRECTX;
    }

    private static boolean slopes(Picture map, int index, Vector3 out) {
        NormalMaps.decode(map.pixels[index], out);
        if (out.z < MIN_Z || (map.pixels[index] & 0xFF) == 0) return false;
        out.scl(1 / out.z);
        return true;
    }
}
