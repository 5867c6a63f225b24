package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.math.Vector3;

/**
 * The region that a camera must cover to show a whole scene, and the direction to view it from.
 *
 * @param backwards the direction from the target towards the camera, of any length
 * @param depth how far the scene extends beyond the target, in multiples of {@code halfWidth}; sets the far plane
 */
public record Framing(Vector3 target, Vector3 backwards, float halfWidth, float halfHeight, float depth) {
    private static final float MAX_SIZE_RATIO = 1.25f;

    /** Whether the two framings differ so much in size or target that the camera should be reframed. */
    public boolean differsMuchFrom(Framing other) {
        return Math.max(halfWidth, other.halfWidth) > MAX_SIZE_RATIO * Math.min(halfWidth, other.halfWidth)
                || target.dst(other.target) > halfWidth / 2;
    }
}
