package gdx.normalmap.internal.platform;

import com.badlogic.gdx.math.Vector3;

/** Tests for numbers that are neither infinite nor NaN. Older versions of Android lack Float.isFinite. */
public final class Finite {
    private Finite() {}

    public static boolean is(float value) {
        return Math.abs(value) <= Float.MAX_VALUE;
    }

    public static boolean is(Vector3 vector) {
        return is(vector.x) && is(vector.y) && is(vector.z);
    }

    /** Returns the vector, which is set to zero if any part of it is not finite. */
    public static Vector3 orZero(Vector3 vector) {
        return is(vector) ? vector : vector.setZero();
    }
}
