package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.math.Vector3;

/**
 * Where a camera should look to show something whole.
 *
 * @param backwards from the target towards the camera, of any length
 * @param depth how many half widths beyond the target there is still something to see
 */
public record Framing(Vector3 target, Vector3 backwards, float halfWidth, float halfHeight, float depth) {
    private static final float MUCH = 1.25f;

    /** Whether a camera that suits the one would show the other badly. */
    public boolean differsMuchFrom(Framing other) {
        return Math.max(halfWidth, other.halfWidth) > MUCH * Math.min(halfWidth, other.halfWidth)
                || target.dst(other.target) > halfWidth / 2;
    }
}
