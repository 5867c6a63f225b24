package gdx.normalmap.internal.radiance;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;

/**
 * The brightest small light source in a panorama, as a directional light. If there is no sun, {@link #light} is black.
 */
public final class PanoramaSun {
    /** The cosine of 5 degrees, the radius of the disc round the brightest texel that may hold a sun. */
    private static final float DISC = 0.99619f;

    /** The cosine of 7 degrees, the outer radius of the ring round that disc, which gives the sky's brightness. */
    private static final float RING = 0.99255f;

    /**
     * The least ratio of a sun's irradiance to the sky's, on a surface that faces the sun. A weaker source casts no
     * visible shadow, and does not count as a sun.
     */
    private static final float MIN_SKY_RATIO = 0.1f;

    /**
     * The least ratio of a sun's peak radiance to the mean of the ring round it. This rules out large sources, such as
     * a window or a soft box, which extend into the ring.
     */
    private static final float MIN_CONTRAST = 12;

    /** The unit vector towards the sun, in the panorama's own space. */
    public final Vector3 direction = new Vector3(Vector3.Y);

    /** The linear RGB that the sun gives a white Lambertian surface that faces it: irradiance / pi. */
    public final Vector3 light = new Vector3();

    /** The linear RGB that the rest of the panorama gives a white Lambertian surface that faces the sun. */
    public final Vector3 skyLight = new Vector3();

    private PanoramaSun() {}

    public boolean exists() {
        return !light.isZero();
    }

    /** Writes the unit vector towards the sun, for a panorama that is rotated about +Y by {@code degrees}. */
    public Vector3 turned(float degrees, Vector3 out) {
        double angle = Math.toRadians(degrees);
        float cos = (float) Math.cos(angle), sin = (float) Math.sin(angle);
        return out.set(cos * direction.x + sin * direction.z, direction.y, cos * direction.z - sin * direction.x);
    }

    /**
     * Finds the sun and removes it from the grid, by dimming its texels to the mean of the ring around them. The
     * returned sun carries exactly the light that was removed.
     */
    static PanoramaSun takeFrom(OctahedralGrid grid) {
        PanoramaSun sun = new PanoramaSun();
        Search search = new Search(grid);
        Vector3 fill = search.ringMean();
        if (!(search.peak > MIN_CONTRAST * sum(fill))) return sun;
        Vector3 excess = search.excessOver(fill, false),
                direction = search.centreOfExcess.cpy().nor();
        Vector3 sky = search.irradiance(direction).sub(excess);
        if (Math.max(excess.x, Math.max(excess.y, excess.z)) < MIN_SKY_RATIO * sum(sky) / 3) return sun;
        search.excessOver(fill, true);
        sun.direction.set(direction);
        sun.light.set(excess).scl(1 / MathUtils.PI);
        sun.skyLight.set(sky).scl(1 / MathUtils.PI);
        return sun;
    }

    private static float sum(Vector3 rgb) {
        return rgb.x + rgb.y + rgb.z;
    }

    /** Finds a grid's brightest texel, and sums the flux in the disc and the ring around that texel. */
    private static final class Search {
        /** The radiance of the brightest texel, as the sum of red, green and blue. */
        float peak;

        final Vector3 centreOfExcess = new Vector3();
        private final OctahedralGrid grid;
        private final float[] flux;
        private final Vector3 axis = new Vector3(Vector3.Y), direction = new Vector3();

        /**
         * The offsets in {@link #flux} of the texels within 5 degrees of the brightest (disc), and from 5 to 7 (ring).
         */
        private final IntArray disc = new IntArray(), ring = new IntArray();

        Search(OctahedralGrid grid) {
            this.grid = grid;
            flux = grid.flux;
            for (int at = 0; at < flux.length; at += OctahedralGrid.FLOATS) {
                float brightness = flux[at] + flux[at + 1] + flux[at + 2];
                if (brightness <= peak * flux[at + 3]) continue;
                peak = brightness / flux[at + 3];
                axis.set(directionAt(at));
            }
            for (int at = 0; at < flux.length; at += OctahedralGrid.FLOATS) {
                float cosine = axis.dot(directionAt(at));
                if (cosine > RING) (cosine > DISC ? disc : ring).add(at);
            }
        }

        Vector3 ringMean() {
            Vector3 mean = new Vector3();
            float solidAngle = 0;
            for (int i = 0; i < ring.size; i++) {
                int at = ring.get(i);
                mean.add(flux[at], flux[at + 1], flux[at + 2]);
                solidAngle += flux[at + 3];
            }
            return mean.scl(1 / solidAngle);
        }

        /**
         * Returns the flux in the disc in excess of the radiance {@code fill}, and sets {@link #centreOfExcess}. With
         * {@code remove}, also subtracts that excess from the grid.
         */
        Vector3 excessOver(Vector3 fill, boolean remove) {
            Vector3 sum = new Vector3(), excess = new Vector3();
            centreOfExcess.setZero();
            for (int i = 0; i < disc.size; i++) {
                int at = disc.get(i);
                excess.set(flux[at], flux[at + 1], flux[at + 2]).mulAdd(fill, -flux[at + 3]);
                excess.set(Math.max(excess.x, 0), Math.max(excess.y, 0), Math.max(excess.z, 0));
                sum.add(excess);
                centreOfExcess.mulAdd(directionAt(at), sum(excess) / peak);
                if (!remove) continue;
                flux[at] = Math.min(flux[at], fill.x * flux[at + 3]);
                flux[at + 1] = Math.min(flux[at + 1], fill.y * flux[at + 3]);
                flux[at + 2] = Math.min(flux[at + 2], fill.z * flux[at + 3]);
            }
            return sum;
        }

        Vector3 irradiance(Vector3 normal) {
            Vector3 sum = new Vector3();
            for (int at = 0; at < flux.length; at += OctahedralGrid.FLOATS) {
                float cosine = Math.max(normal.dot(directionAt(at)), 0);
                sum.add(cosine * flux[at], cosine * flux[at + 1], cosine * flux[at + 2]);
            }
            return sum;
        }

        private Vector3 directionAt(int offset) {
            int texel = offset / OctahedralGrid.FLOATS;
            return OctahedralGrid.direction(texel % grid.size, texel / grid.size, grid.size, direction);
        }
    }
}
