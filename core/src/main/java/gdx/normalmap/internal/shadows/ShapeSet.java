package gdx.normalmap.internal.shadows;

import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;

/** The shapes that stop light, indexed so that a query costs no more in a large level than in a small one. */
public final class ShapeSet {
    /** How far light goes into a solid, in world units. If it is negative, each light's range decides. */
    public float wallDepth = -1;

    /** Incremented whenever a shape is added, moved or removed. */
    public int revision;

    /** Incremented by {@link #clear}, so that an occluder can tell that its shapes are no longer in this set. */
    public int generation;

    private final Array<Shape> nearby = new Array<>(false, 16);
    private ShapeGrid grid = new ShapeGrid();
    private final Vector2 origin = new Vector2();

    public boolean has(Shape shape) {
        return shape.grid == grid;
    }

    public void add(Shape shape) {
        shape.grid = grid;
        shape.revision = ++revision;
        grid.add(shape);
    }

    public void remove(Shape shape) {
        if (!has(shape)) return;
        grid.remove(shape);
        shape.grid = null;
        revision++;
    }

    public void clear() {
        grid = new ShapeGrid();
        nearby.clear();
        revision++;
        generation++;
    }

    /** Sets a shape's transform, and updates the spatial index if the shape is in this set. */
    public void move(Shape shape, Affine2 transform) {
        boolean present = has(shape);
        remove(shape);
        shape.place(transform);
        if (present) add(shape);
    }

    /**
     * Whether a shape blocks the line from a light to a point. A shape that contains the light or the point is ignored.
     */
    public boolean blocks(float lightX, float lightY, float toX, float toY) {
        float distance = Vector2.dst(lightX, lightY, toX, toY);
        near((lightX + toX) / 2, (lightY + toY) / 2, 0.501f * distance);
        LightNudge.of(nearby, lightX, lightY, distance, origin);
        float fromX = origin.x, fromY = origin.y;
        for (int i = 0; i < nearby.size; i++) {
            Shape shape = nearby.get(i);
            if (shape.crosses(fromX, fromY, toX, toY) && !shape.contains(fromX, fromY) && !shape.contains(toX, toY)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Finds the occluder that stands for an upright sprite, so that it does not shadow the sprite itself. The result is
     * the solid at the sprite's feet that is best centred on the sprite and not much wider. x, y is the middle of the
     * feet.
     *
     * @param out gets the x and y of the occluder's centre and, in z, its approximate radius; or zeros if there is none
     */
    public Vector3 findOwn(float x, float y, float width, Vector3 out) {
        out.setZero();
        near(x, y, 0.5f * width);
        float least = Float.MAX_VALUE;
        for (int i = 0; i < nearby.size; i++) {
            Shape shape = nearby.get(i);
            Bounds bounds = shape.bounds;
            float across = Math.abs(bounds.centreX() - x), distance = across + Math.abs(bounds.centreY() - y);
            boolean atMiddle = across <= 0.3f * width && bounds.isWithin(0.15f * width, x, y);
            // A frame that holds out a sword, or that a packer has trimmed, has its feet to one side of its middle.
            boolean underFeet = across <= 0.5f * width && bounds.overlaps(x - width, y, x + width, y);
            boolean fits = shape.solid && bounds.width() <= 1.5f * width && (atMiddle || underFeet);
            // A character may stand right against a wall tile, so a tile counts as the sprite's own occluder only if
            // the feet are near the tile's centre.
            if (shape.ofTile && distance > 0.15f * width) continue;
            if (!fits || distance >= least || shape.outline == null && bounds.height() > 2 * width) continue;
            least = distance;
            out.set(bounds.centreX(), bounds.centreY(), 0.4f * Vector2.len(bounds.width(), bounds.height()));
            if (shape.outline == null) out.z = solidRadius(bounds);
        }
        return out;
    }

    /**
     * The distance in front of a solid's centre at which the shader tests the shadow of that solid's sprite. The test
     * point lies slightly inside the solid, so that a sprite that touches a thin wall stays in that wall's shadow. If
     * light does not penetrate that far, the point moves outwards, or the solid would shadow its own sprite.
     */
    private float solidRadius(Bounds bounds) {
        float side = bounds.greaterSide();
        float inside = Math.min(0.4f * Vector2.len(bounds.width(), bounds.height()), 0.45f * side);
        return wallDepth < 0 ? inside : Math.max(inside, Math.min(0.55f * side, 1.25f * inside) - wallDepth / 2);
    }

    /** Returns the shapes whose bounding boxes overlap a circle. The next query overwrites the array. */
    Array<Shape> near(float x, float y, float radius) {
        nearby.clear();
        grid.collect(x, y, radius, nearby);
        return nearby;
    }
}
