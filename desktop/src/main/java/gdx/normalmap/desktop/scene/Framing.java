package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.math.Vector3;

/**
 * Where a camera should look to show something whole.
 *
 * @param backwards from the target towards the camera, of any length
 * @param depth how many half widths beyond the target there is still something to see
 */
public record Framing(Vector3 target, Vector3 backwards, float halfWidth, float halfHeight, float depth) {}
