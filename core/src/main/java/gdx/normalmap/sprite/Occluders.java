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
 * The walls that stop the light of each {@link RangedLight} and {@link RangedSpotLight}, once they are handed to {@link
 * NormalMapBatch#setOccluders}. They are in the lights' coordinates, and are read when the lights are. There is nothing
 * to dispose. Use it on the rendering thread; several batches may share it.
 *
 * <p>Light enters a solid, so that a wall's own face is lit, and does not leave it. Solids that touch are one wall.
 * A light ignores a solid that it is inside; one that lies exactly on a solid's face is outside.
 */
public final class Occluders {
    final ShapeSet shapes = new ShapeSet();

    private final Outlines outlines = new Outlines();
    private final PunctualLight punctual = new PunctualLight();
    private MapLayout layout = MapLayout.UNKNOWN;

    /** Adds a solid, which may be concave. It copies the x, y pairs, which may run either way round. */
    public Occluder add(float[] polygon) {
        return add(polygon, true);
    }

    /** Adds thin edges from each x, y pair to the next, which stop light from both sides. */
    public Occluder addEdges(float... points) {
        return add(points, false);
    }

    /** Adds a solid whose corner is at x, y. */
    public Occluder addBox(float x, float y, float width, float height) {
        return add(Shape.box(x, y, width, height));
    }

    /** Adds a solid whose centre is at x, y. */
    public Occluder addCircle(float x, float y, float radius) {
        return add(Shape.ellipse(x, y, radius, radius));
    }

    /**
     * Names the map whose layers are added next, since a layer does not know it. An isometric, staggered or hexagonal
     * map needs this. Without it, a layer is taken to be orthogonal.
     */
    public void setMap(TiledMap map) {
        setMap(map, true, false);
    }

    /** The same for a map that was loaded with other options than the defaults, which are true and false. */
    public void setMap(TiledMap map, boolean flipY, boolean convertObjectToTileSpace) {
        layout = new MapLayout(map, flipY, convertObjectToTileSpace);
    }

    /** Adds a solid for each cell of the layer that has a tile. {@code unitScale} is the renderer's. */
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
     * Adds the parts of a sprite that are at least half opaque, where it is now; see {@link Occluder#follow}. Holes are
     * filled. The first call for each texture reads the texture's file again, so make it while a level loads.
     *
     * @throws IllegalArgumentException if the texture is compressed, or was made of a Pixmap that has been disposed
     */
    public Occluder addOutline(Sprite sprite) {
        return add(new Occluder(shapes, outlines, sprite).follow(sprite));
    }

    /** Puts back one that was removed, as for a door that closes. It does nothing if that is here already. */
    public Occluder add(Occluder occluder) {
        if (occluder.set != shapes) throw new IllegalArgumentException("This occluder was made by other Occluders.");
        occluder.setPresent(true);
        return occluder;
    }

    /** It does nothing if that is not here. */
    public void remove(Occluder occluder) {
        if (occluder.set == shapes) occluder.setPresent(false);
    }

    public void clear() {
        shapes.clear();
        outlines.clear();
        layout = MapLayout.UNKNOWN;
    }

    /**
     * Sets how far below its face light gets into a thick wall, in world units. It fades over the second half of that.
     * Until this is called, it is a fifth of each light's range.
     */
    public void setWallDepth(float depth) {
        if (!(depth >= 0)) throw new IllegalArgumentException("A wall depth must be 0 or more, not " + depth + ".");
        shapes.wallDepth = depth;
    }

    /**
     * Whether a point is within the range of a light that is on, and out of its shadows. A solid round the point is
     * ignored, so a character does not hide behind itself. It needs no batch, and makes no garbage.
     */
    public boolean isLit(RangedLight light, float x, float y) {
        return reaches(light, x, y);
    }

    /** The same for a spot light, whose cone must hold the point too. */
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
