package gdx.normalmap.sprite.internal;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.internal.shadows.ShapeSet;

/**
 * Writes into each vertex of an upright sprite the position of the occluder that stands for that sprite, so that the
 * shader can keep the sprite from shadowing itself.
 */
public final class OwnOccluder {
    /**
     * The floats added to a vertex: the x, y offset to the occluder's centre, and the occluder's radius, in world
     * units.
     */
    static final int FLOATS = 3;

    private final Matrix4 transform;
    private final Vector3 feet = new Vector3(), found = new Vector3(), point = new Vector3();

    /** @param transform the batch's transform matrix, from the sprites' coordinates to the occluders' world space */
    public OwnOccluder(Matrix4 transform) {
        this.transform = transform;
    }

    /**
     * Finds one sprite's own occluder, and writes it to the last {@link #FLOATS} floats of each of the sprite's
     * vertices, which lie from {@code start} to {@code end} in the array.
     */
    void write(ShapeSet walls, float feetY, float[] vertices, int start, int end, int stride) {
        if (start == end) return;
        float left = Float.MAX_VALUE, right = -Float.MAX_VALUE;
        for (int at = start; at < end; at += stride) {
            left = Math.min(left, vertices[at]);
            right = Math.max(right, vertices[at]);
        }
        feet.set((left + right) / 2, feetY, 0).mul(transform);
        walls.findOwn(
                feet.x, feet.y, point.set(right - left, 0, 0).rot(transform).len(), found);
        for (int at = start; at < end; at += stride) {
            point.set(vertices[at], vertices[at + 1], 0).mul(transform);
            vertices[at + stride - 3] = found.z > 0 ? found.x - point.x : 0;
            vertices[at + stride - 2] = found.z > 0 ? found.y - point.y : 0;
            vertices[at + stride - 1] = found.z;
        }
    }
}
