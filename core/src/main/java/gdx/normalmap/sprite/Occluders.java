package gdx.normalmap.sprite;

import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.maps.MapLayer;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.RangedSpotLight;
import gdx.normalmap.internal.shadows.MapLayout;
import gdx.normalmap.internal.shadows.Outlines;
import gdx.normalmap.internal.shadows.Shape;
import gdx.normalmap.internal.shadows.ShapeSet;
import gdx.normalmap.internal.shadows.TiledShapes;
import gdx.normalmap.shader.internal.input.PunctualLight;

/**
 * A set of 2D shapes that cast shadows from each {@link RangedLight} and {@link RangedSpotLight}, once the set is
 * passed to {@link NormalMapBatch#setOccluders}. The shapes are in the lights' coordinates, and the batch reads them
 * whenever it reads the lights. There is nothing to dispose. Use the set on the rendering thread; several batches may
 * share it.
 *
 * <p>A solid is a filled shape. Light enters a solid, so that a wall's own face is lit, but does not come out on the
 * other side. Solids that touch act as one wall. A light ignores a solid that it is inside; a light exactly on a
 * solid's face counts as outside.
 */
public final class Occluders {
    final ShapeSet shapes = new ShapeSet();

    private final Outlines outlines = new Outlines();
    private final PunctualLight punctual = new PunctualLight();
    private MapLayout layout = MapLayout.UNKNOWN;

    /** Adds a solid polygon, which may be concave. The x, y pairs are copied, and may have either winding. */
    public Occluder add(float[] polygon) {
        return add(polygon, true);
    }

    /** Adds an open polyline through the x, y pairs. Its edges have no thickness, and block light from both sides. */
    public Occluder addEdges(float... points) {
        return add(points, false);
    }

    /** Adds a solid rectangle that extends from x, y to x + width, y + height. */
    public Occluder addBox(float x, float y, float width, float height) {
        return add(Shape.box(x, y, width, height));
    }

    /** Adds a solid circle whose centre is at x, y. */
    public Occluder addCircle(float x, float y, float radius) {
        return add(Shape.ellipse(x, y, radius, radius));
    }

    /**
     * Sets the Tiled map whose layers are added next, since a layer has no reference to its map. Call this first for an
     * isometric, staggered or hexagonal map; otherwise its layers are taken to be orthogonal.
     */
    public void setMap(TiledMap map) {
        setMap(map, true, false);
    }

    /**
     * As {@link #setMap(TiledMap)}, for a map that was loaded with these options of the map loader. By default
     * {@code flipY} is true and {@code convertObjectToTileSpace} is false.
     */
    public void setMap(TiledMap map, boolean flipY, boolean convertObjectToTileSpace) {
        layout = new MapLayout(map, flipY, convertObjectToTileSpace);
    }

    /**
     * Adds a solid for each cell of the layer that has a tile. Pass the same {@code unitScale} as to the map's
     * renderer.
     */
    public Occluder addTiles(TiledMapTileLayer layer, float unitScale) {
        return add(new Occluder(shapes, layer, new TiledShapes(layer, layout, unitScale), true));
    }

    /** Adds the shapes that the layer's tiles were given in Tiled's collision editor, flipped and turned with them. */
    public Occluder addTileShapes(TiledMapTileLayer layer, float unitScale) {
        return add(new Occluder(shapes, layer, new TiledShapes(layer, layout, unitScale), false));
    }

    /** Adds an object layer's rectangles, ellipses, polygons and tiles as solids, and its polylines as edges. */
    public Occluder addObjects(MapLayer layer, float unitScale) {
        return add(new TiledShapes(layer, layout, unitScale).ofObjects());
    }

    /**
     * Adds the parts of a sprite that are at least half opaque as solids, at the sprite's current position;
     * {@link Occluder#follow} moves them later. Holes are filled. The first call for each texture reads the texture's
     * file again, so make that call while a level loads.
     *
     * @throws IllegalArgumentException if the texture is compressed, or was made of a Pixmap that has been disposed
     */
    public Occluder addOutline(Sprite sprite) {
        return add(new Occluder(shapes, outlines, sprite).follow(sprite));
    }

    /**
     * Adds back an occluder that was removed, as for a door that closes. Does nothing if the occluder is already
     * present.
     */
    public Occluder add(Occluder occluder) {
        if (occluder.set != shapes) throw new IllegalArgumentException("This occluder was made by other Occluders.");
        occluder.setPresent(true);
        return occluder;
    }

    /**
     * Removes an occluder, which {@link #add(Occluder)} can add back. Does nothing if the occluder is not in this set.
     */
    public void remove(Occluder occluder) {
        if (occluder.set == shapes) occluder.setPresent(false);
    }

    public void clear() {
        shapes.clear();
        outlines.clear();
        layout = MapLayout.UNKNOWN;
    }

    /**
     * Sets how far light penetrates a thick wall, measured from the wall's face in world units. The light fades out
     * over the second half of this depth. The default is a fifth of each light's range.
     */
    public void setWallDepth(float depth) {
        if (!(depth >= 0)) throw new IllegalArgumentException("A wall depth must be 0 or more, not " + depth + ".");
        shapes.wallDepth = depth;
    }

    /**
     * Whether a light reaches a point: the light is on, and the point is within its range and not in shadow. A solid
     * that contains the point is ignored, so a character is not shadowed by its own occluder. This query needs no
     * batch, and allocates nothing.
     */
    public boolean isLit(RangedLight light, float x, float y) {
        return reaches(light, x, y);
    }

    /**
     * As {@link #isLit(RangedLight, float, float)}, for a spot light. The point must also be inside the light's cone.
     */
    public boolean isLit(RangedSpotLight light, float x, float y) {
        if (!reaches(light, x, y)) return false;
        float awayX = x - light.position.x, awayY = y - light.position.y;
        return punctual.axis.dot(awayX, awayY, 0) >= punctual.edgeCosine() * Vector2.len(awayX, awayY);
    }

    private boolean reaches(BaseLight<?> light, float x, float y) {
        Vector3 from = punctual.set(light, true).position;
        float strength = punctual.strengthAt(Vector2.dst2(from.x, from.y, x, y));
        return strength * (light.color.r + light.color.g + light.color.b) > 0
                && !(PunctualLight.castsShadows(light) && shapes.blocks(from.x, from.y, x, y));
    }

    private Occluder add(float[] points, boolean solid) {
        Array<Shape> parts = new Array<>(1);
        Shape.addTo(parts, points, solid);
        return add(parts);
    }

    private Occluder add(Array<Shape> parts) {
        return add(new Occluder(shapes, parts));
    }
}
