package gdx.normalmap.sprite;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IdentityMap;
import com.badlogic.gdx.utils.IntMap;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.Notices;
import gdx.normalmap.internal.shadows.Outlines;
import gdx.normalmap.internal.shadows.Shape;
import gdx.normalmap.internal.shadows.ShapeSet;
import gdx.normalmap.internal.shadows.TiledShapes;

/** What one call has added to {@link Occluders}. It moves as a whole, and setting the transform that it has is free. */
public final class Occluder {
    final ShapeSet set;

    /** Its shapes in groups that are replaced as one: by cell for a layer of tiles, and otherwise all under 0. */
    private final IntMap<Array<Shape>> groups = new IntMap<>(1);

    private final Affine2 transform = new Affine2(), next = new Affine2();

    /** The generation of the set to which it was added, or -1 while it is removed. */
    private int addedIn = -1;

    // Set for a layer of tiles.
    private @Null TiledShapes tiles;
    private boolean wholeCells;
    private int columns, rows;

    // Set for the outline of a sprite. It keeps the shapes of each frame that it has shown, by their polygons.
    private @Null Outlines outlines;
    private @Null IdentityMap<Array<float[]>, Array<Shape>> frames;

    Occluder(ShapeSet set, Array<Shape> shapes) {
        this.set = set;
        groups.put(0, shapes);
    }

    /**
     * With {@code wholeCells} it has the outline of each cell that has a tile, and else the tiles' collision shapes.
     */
    Occluder(ShapeSet set, TiledMapTileLayer layer, TiledShapes tiles, boolean wholeCells) {
        this.set = set;
        this.tiles = tiles;
        this.wholeCells = wholeCells;
        columns = layer.getWidth();
        rows = layer.getHeight();
        for (int cell = 0; cell < columns * rows; cell++) updateCell(cell % columns, cell / columns);
        if (!wholeCells && groups.isEmpty()) {
            tiles.say("has no tile with a collision shape. For whole tiles, call addTiles.");
        }
    }

    Occluder(ShapeSet set, Outlines outlines, Sprite sprite) {
        this.set = set;
        this.outlines = outlines;
        frames = new IdentityMap<>(4);
        showFrame(sprite);
    }

    private void showFrame(Sprite sprite) {
        Array<float[]> polygons = outlines.of(sprite);
        if (!frames.containsKey(polygons)) {
            Array<Shape> shapes = new Array<>(polygons.size);
            for (float[] polygon : polygons) {
                shapes.add(new Shape(polygon, true));
                shapes.peek().outline = this;
            }
            frames.put(polygons, shapes);
        }
        if (frames.get(polygons) != groups.get(0)) replace(0, frames.get(polygons));
    }

    /**
     * Reads one cell of its layer again, as after a tile is dug out or built. A cell outside the layer is ignored.
     *
     * @throws IllegalStateException if it was not made by {@code addTiles} or {@code addTileShapes}
     */
    public Occluder updateCell(int column, int row) {
        if (tiles == null) throw new IllegalStateException("Only the occluder of a layer of tiles has cells.");
        boolean inside = column >= 0 && column < columns && row >= 0 && row < rows;
        if (inside) replace(row * columns + column, tiles.ofCell(column, row, wholeCells));
        return this;
    }

    private void replace(int group, @Null Array<Shape> shapes) {
        Array<Shape> old = shapes == null || shapes.isEmpty() ? groups.remove(group) : groups.put(group, shapes);
        for (int i = 0; old != null && i < old.size; i++) set.remove(old.get(i));
        for (int i = 0; shapes != null && i < shapes.size; i++) {
            set.move(shapes.get(i), transform);
            if (addedIn == set.generation) set.add(shapes.get(i));
        }
    }

    /** Adds its shapes to the set, or removes them. */
    void setPresent(boolean present) {
        if (present == (addedIn == set.generation)) return;
        addedIn = present ? set.generation : -1;
        for (Array<Shape> shapes : groups.values()) {
            for (int i = 0; i < shapes.size; i++) {
                if (present) set.add(shapes.get(i));
                else set.remove(shapes.get(i));
            }
        }
    }

    /** Turns the points that it was made of anticlockwise about 0, 0, and then moves them by x and y. */
    public Occluder setTransform(float x, float y, float degrees) {
        double radians = Math.toRadians(degrees); // MathUtils's table would turn a long door in steps
        next.setToRotation((float) Math.cos(radians), (float) Math.sin(radians));
        return setTransform(next.preTranslate(x, y));
    }

    /** Sets the transform from the points that it was made of to the world. It may scale and flip. */
    public Occluder setTransform(Affine2 to) {
        Affine2 was = transform;
        boolean sameAxes = to.m00 == was.m00 && to.m01 == was.m01 && to.m10 == was.m10 && to.m11 == was.m11;
        if (sameAxes && to.m02 == was.m02 && to.m12 == was.m12) return this;
        Shape.requireFinite(to.m00 + to.m01 + to.m02 + to.m10 + to.m11 + to.m12);
        transform.set(to);
        for (Array<Shape> shapes : groups.values()) {
            for (int i = 0; i < shapes.size; i++) set.move(shapes.get(i), transform);
        }
        return this;
    }

    /**
     * Puts an {@linkplain Occluders#addOutline outline} where the sprite is now: moved, turned, scaled and flipped. If
     * the sprite shows another region, as in an animation, the outline changes to that region's.
     */
    public Occluder follow(Sprite sprite) {
        try {
            if (outlines != null) showFrame(sprite);
        } catch (IllegalArgumentException unreadable) {
            outlines = null;
            new Notices().once("An outline keeps its shape from now on. " + unreadable.getMessage());
        }
        float[] v = sprite.getVertices();
        float width = sprite.getTexture().getWidth(),
                height = sprite.getTexture().getHeight();
        float u1 = (v[Batch.U2] - v[Batch.U1]) * width, v1 = (v[Batch.V1] - v[Batch.V2]) * height;
        float u2 = (v[Batch.U4] - v[Batch.U1]) * width, v2 = (v[Batch.V1] - v[Batch.V4]) * height;
        float x1 = v[Batch.X2] - v[Batch.X1], y1 = v[Batch.Y2] - v[Batch.Y1];
        float x2 = v[Batch.X4] - v[Batch.X1], y2 = v[Batch.Y4] - v[Batch.Y1];
        float area = u1 * v2 - u2 * v1, inverse = area == 0 ? 0 : 1 / area;
        next.m00 = (x1 * v2 - x2 * v1) * inverse;
        next.m10 = (y1 * v2 - y2 * v1) * inverse;
        next.m01 = (x2 * u1 - x1 * u2) * inverse;
        next.m11 = (y2 * u1 - y1 * u2) * inverse;
        next.m02 = v[Batch.X1];
        next.m12 = v[Batch.Y1];
        return setTransform(next.translate(Math.min(u1 + u2, 0), Math.min(v1 + v2, 0)));
    }
}
