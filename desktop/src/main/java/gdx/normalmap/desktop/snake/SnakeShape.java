package gdx.normalmap.desktop.snake;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import java.util.Arrays;

/**
 * The shape of the snake in its rest pose, with the snout at the origin, the body along -X and the belly on y = 0. A
 * parameter named {@code along} is a distance from the snout.
 */
public final class SnakeShape {
    public static final float LENGTH = 7.5f;
    public static final float HEAD_LENGTH = 0.62f;

    /** The position of the eye on the +Z side, as the arguments {@code along} and {@code around} of {@link #point}. */
    public static final float EYE_ALONG = 0.235f, EYE_AROUND = 0.335f;

    /** The body's cross-sections. Each row has the distance from the snout, the half width and the half height. */
    private static final float[][] PROFILE = {
        {0, 0.085f, 0.062f}, {0.12f, 0.125f, 0.085f}, {0.28f, 0.175f, 0.118f}, {0.47f, 0.218f, 0.132f},
        {0.64f, 0.175f, 0.125f}, {0.85f, 0.128f, 0.12f}, {1.4f, 0.155f, 0.145f}, {2.5f, 0.205f, 0.185f},
        {3.8f, 0.215f, 0.19f}, {5.2f, 0.165f, 0.15f}, {6.4f, 0.085f, 0.08f}, {LENGTH, 0.014f, 0.014f},
    };

    private static final int STEPS = 4096;

    /**
     * The texture coordinate u at equal steps from snout to tail. It changes faster where the body is thin, so that the
     * scales are not stretched.
     */
    private static final float[] TEXTURE_U = new float[STEPS + 1];

    /** The length of the skin texture, measured in local circumferences of the body. */
    public static final float LENGTH_IN_CIRCUMFERENCES;

    static {
        for (int i = 1; i <= STEPS; i++) {
            float along = LENGTH * i / STEPS, before = LENGTH * (i - 1) / STEPS;
            float radius = Math.max(0.05f, (halfWidth(along) + halfHeight(along)) / 2);
            float arc = (float) Math.hypot(along - before, halfWidth(along) - halfWidth(before));
            TEXTURE_U[i] = TEXTURE_U[i - 1] + arc / (MathUtils.PI2 * radius);
        }
        LENGTH_IN_CIRCUMFERENCES = TEXTURE_U[STEPS];
        for (int i = 0; i <= STEPS; i++) TEXTURE_U[i] /= LENGTH_IN_CIRCUMFERENCES;
    }

    private SnakeShape() {}

    /** Returns a point on the skin. {@code around} runs from 0 under the belly, up the +Z side, and round to 1. */
    public static Vector3 point(float along, float around, Vector3 out) {
        double angle = 2 * Math.PI * around;
        double rise = -Math.cos(angle), side = Math.sin(angle);
        rise += 0.11 * rise * rise * (rise - 1) * rise; // flattens the belly
        side *= 1 - 0.1 * rise; // makes the back narrower than the belly
        return out.set(-along, centreHeight(along) + (float) rise * halfHeight(along), (float) side * halfWidth(along));
    }

    /** Returns the distance from the snout at which the texture coordinate is {@code u}. */
    public static float alongAt(float u) {
        int found = Arrays.binarySearch(TEXTURE_U, MathUtils.clamp(u, 0, 1));
        int step = Math.min(found >= 0 ? found : -found - 2, STEPS - 1);
        return LENGTH * (step + MathUtils.norm(TEXTURE_U[step], TEXTURE_U[step + 1], MathUtils.clamp(u, 0, 1))) / STEPS;
    }

    static float halfWidth(float along) {
        return profile(along, 1) * cap(along);
    }

    static float centreHeight(float along) {
        return 0.78f * profile(Math.max(along, 0.4f), 2) - 0.1f * Math.max(0, 0.4f - along) * Math.max(0, 0.4f - along);
    }

    private static float halfHeight(float along) {
        return profile(along, 2) * cap(along);
    }

    /** A factor on the body's radius that falls to 0 at both ends, to round off the snout and the tail. */
    private static float cap(float along) {
        float fromEnd = MathUtils.clamp(Math.min(along / 0.11f, (LENGTH - along) / 0.03f), 0, 1);
        return (float) Math.sqrt(fromEnd * (2 - fromEnd));
    }

    /** Interpolates one column of {@link #PROFILE} with a cubic Hermite spline. */
    private static float profile(float along, int column) {
        int row = 0;
        while (row < PROFILE.length - 2 && along > PROFILE[row + 1][0]) row++;
        float span = PROFILE[row + 1][0] - PROFILE[row][0], t = (along - PROFILE[row][0]) / span;
        float level = MathUtils.lerp(PROFILE[row][column], PROFILE[row + 1][column], t * t * (3 - 2 * t));
        return level + span * t * (1 - t) * ((1 - t) * slope(row, column) - t * slope(row + 1, column));
    }

    private static float slope(int row, int column) {
        float[] before = PROFILE[Math.max(row - 1, 0)], after = PROFILE[Math.min(row + 1, PROFILE.length - 1)];
        return (after[column] - before[column]) / (after[0] - before[0]);
    }
}
