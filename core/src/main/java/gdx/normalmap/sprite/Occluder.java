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

/**
 * A handle to the shapes that one call added to an {@link Occluders}. The shapes move together. Setting the transform
 * to its current value costs nothing.
 */
public final class Occluder {
    final ShapeSet set;

    /**
     * The shapes, in groups that are replaced whole. A tile layer has a group for each cell, keyed by the cell's index;
     * any other occluder has one group, with the key 0.
     */
    private final IntMap<Array<Shape>> groups = new IntMap<>(1);

    private final Affine2 transform = new Affine2(), next = new Affine2();

    /** The value of {@link ShapeSet#generation} when this occluder was added, or -1 while it is removed. */
    private int addedIn = -1;

    // These fields are set only for the occluder of a tile layer.
    private @Null TiledShapes tiles;
    private boolean wholeCells;
    private int columns, rows;

    // These fields are set only for a sprite's outline. frames caches the shapes of each animation frame shown so far,
    // keyed by the frame's traced polygons.
    private @Null Outlines outlines;
    private @Null IdentityMap<Array<float[]>, Array<Shape>> frames;

    Occluder(ShapeSet set, Array<Shape> shapes) {
        this.set = set;
        groups.put(0, shapes);
    }

    /**
     * Makes the occluder of a tile layer: with {@code wholeCells}, from the polygon of each cell that has a tile, and
     * otherwise from the tiles' collision shapes.
     */
    Occluder(ShapeSet set, TiledMapTileLayer layer, TiledShapes tiles, boolean wholeCells) {
        this.set = set;
        this.tiles = tiles;
        this.wholeCells = wholeCells;
        columns = layer.getWidth();
        rows = layer.getHeight();
        for (int cell = 0; cell < columns * rows; cell++) updateCell(cell % columns, cell / columns);
        if (!wholeCells && groups.isEmpty()) {
            tiles.warn("has no tile with a collision shape. For whole tiles, call addTiles.");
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
     * Rebuilds the shapes of one cell from the tile layer, after the cell's tile was removed or changed. A cell outside
     * the layer is ignored.
     *
     * @throws IllegalStateException if this occluder was not made by {@code addTiles} or {@code addTileShapes}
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

    /**
     * Sets the transform of the occluder's original points: an anticlockwise rotation about (0, 0), and then a
     * translation by x and y.
     */
    public Occluder setTransform(float x, float y, float degrees) {
        // Use Math's sine and cosine: MathUtils's look-up table would make a long door rotate in visible steps.
        double radians = Math.toRadians(degrees);
        next.setToRotation((float) Math.cos(radians), (float) Math.sin(radians));
        return setTransform(next.preTranslate(x, y));
    }

    /** Sets the transform from the occluder's original points to world space. The transform may scale and flip. */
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
     * Moves an {@linkplain Occluders#addOutline outline} to match the sprite's current position, rotation, scale and
     * flip. If the sprite shows another region, as in an animation, the outline changes to that region's.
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
