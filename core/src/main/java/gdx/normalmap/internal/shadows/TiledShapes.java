package gdx.normalmap.internal.shadows;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.maps.MapLayer;
import com.badlogic.gdx.maps.MapObject;
import com.badlogic.gdx.maps.objects.CircleMapObject;
import com.badlogic.gdx.maps.objects.EllipseMapObject;
import com.badlogic.gdx.maps.objects.PolygonMapObject;
import com.badlogic.gdx.maps.objects.PolylineMapObject;
import com.badlogic.gdx.maps.objects.RectangleMapObject;
import com.badlogic.gdx.maps.tiled.TiledMapTile;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.objects.TiledMapTileMapObject;
import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.math.Circle;
import com.badlogic.gdx.math.Ellipse;
import com.badlogic.gdx.math.Polygon;
import com.badlogic.gdx.math.Polyline;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.Notices;

/** Converts one layer of a Tiled map to occluder shapes, placed where libGDX's renderers draw the layer. */
public final class TiledShapes {
    private final MapLayer layer;
    private final MapLayout layout;

    /** The transform from the map's pixels to world space. */
    private final Affine2 toWorld = new Affine2();

    /**
     * The pixels per unit of the objects' coordinates: 1, or the tile size if the loader converted them to tile space.
     */
    private final Vector2 objectUnit = new Vector2(1, 1);

    private Array<Shape> out = new Array<>();

    /**
     * {@code known} is the layout of the map that was passed to {@code Occluders.setMap}. It is used only if the layer
     * belongs to that map or has its grid.
     */
    public TiledShapes(MapLayer layer, MapLayout known, float unitScale) {
        this.layer = layer;
        layout = known.of(layer);
        toWorld.setToScaling(unitScale, unitScale).translate(layer.getRenderOffsetX(), -layer.getRenderOffsetY());
        if (layout.inTileSpace) objectUnit.set(layout.tileWidth, layout.tileHeight);
        if (layer.getParallaxX() != 1 || layer.getParallaxY() != 1) {
            warn("has a parallax factor, which its occluders do not follow.");
        }
        if (layout != MapLayout.UNKNOWN || !(layer instanceof TiledMapTileLayer)) return;
        TiledMapTileLayer tiles = (TiledMapTileLayer) layer;
        if (tiles.getTileWidth() != tiles.getTileHeight()) {
            warn("is taken to be orthogonal, though its cells are not square. Call Occluders.setMap first, with a map"
                    + " of the layer's own size.");
        }
    }

    /** Logs a warning once: the layer's name, followed by {@code predicate}. */
    public void warn(String predicate) {
        if (Gdx.app != null) new Notices().once("The layer \"" + layer.getName() + "\" " + predicate);
    }

    /**
     * Returns the shapes of one cell: the cell's whole polygon if {@code whole}, and else the collision shapes of its
     * tile. Adjacent cells are not merged, because a light ignores the solid that contains it, and a torch in one cell
     * would then shine through the whole wall.
     *
     * @return null if the cell has no tile
     */
    public @Null Array<Shape> ofCell(int column, int row, boolean whole) {
        TiledMapTileLayer tiles = (TiledMapTileLayer) layer;
        TiledMapTileLayer.Cell cell = tiles.getCell(column, row);
        if (cell == null || cell.getTile() == null) return null;
        out = new Array<>(1);
        Affine2 place = new Affine2(toWorld).translate(layout.corner(tiles, column, row, new Vector2()));
        TiledMapTile tile = cell.getTile();
        if (whole) {
            add(layout.outline(tiles), true, place);
        } else if (tile.getObjects().getCount() > 0) {
            TextureRegion image = tile.getTextureRegion();
            if (layout == MapLayout.UNKNOWN) guessObjectUnit(tiles, tile);
            place.translate(tile.getOffsetX(), tile.getOffsetY())
                    .scale(image.getRegionWidth(), image.getRegionHeight());
            addTile(tile, place, layout.quarterTurns(cell), cell.getFlipHorizontally(), cell.getFlipVertically());
        }
        for (int i = 0; i < out.size; i++) out.get(i).ofTile = true;
        return out;
    }

    /**
     * Guesses {@link #objectUnit} for a layer whose map is not known. If all of a tile's collision shapes, read as
     * pixels, would fit within a pixel or two of its corner, the loader must have converted them to tile space.
     */
    private void guessObjectUnit(TiledMapTileLayer tiles, TiledMapTile tile) {
        objectUnit.set(1, 1);
        for (MapObject object : tile.getObjects()) addObject(object, new Affine2(), new Affine2());
        float width = 1.5f * tile.getTextureRegion().getRegionWidth() / tiles.getTileWidth();
        float height = 1.5f * tile.getTextureRegion().getRegionHeight() / tiles.getTileHeight();
        boolean tiny = tiles.getTileWidth() >= 8;
        for (Shape shape : out) tiny &= shape.bounds.isInside(-width, -height, width, height);
        if (tiny) objectUnit.set(tiles.getTileWidth(), tiles.getTileHeight());
        out.clear();
    }

    public Array<Shape> ofObjects() {
        if (layout.disagreement() != null) warn(layout.disagreement());
        out = new Array<>();
        for (MapObject object : layer.getObjects()) addObject(object, toWorld, layout.objectSpace());
        if (out.isEmpty()) warn("has no object with a shape. For a layer of tiles, call addTiles.");
        return out;
    }

    /**
     * Adds a tile's collision shapes, flipped and then rotated as the renderer does the tile's image. {@code place}
     * maps the image's unit square to world space.
     */
    private void addTile(TiledMapTile tile, Affine2 place, int quarterTurns, boolean flipX, boolean flipY) {
        TextureRegion image = tile.getTextureRegion();
        place.translate(0.5f, 0.5f).rotate(90 * quarterTurns).scale(flipX ? -1 : 1, flipY ? -1 : 1);
        place.translate(-0.5f, -0.5f).scale(1f / image.getRegionWidth(), 1f / image.getRegionHeight());
        for (MapObject object : tile.getObjects()) addObject(object, place, new Affine2());
    }

    /**
     * Adds the shape of one map object; points and text have none. The object's pixel coordinates are transformed first
     * by {@code projection}, which accounts for the map's orientation, and then by {@code place}.
     */
    private void addObject(MapObject object, Affine2 place, Affine2 projection) {
        Affine2 space = new Affine2(projection).scale(objectUnit);
        Object rotation = object.getProperties().get("rotation");
        float degrees = rotation instanceof Float ? (Float) rotation : 0;
        if (object instanceof PolygonMapObject) {
            Polygon polygon = ((PolygonMapObject) object).getPolygon();
            Affine2 turned =
                    turned(place, space, polygon.getRotation() == 0 ? degrees : 0, polygon.getX(), polygon.getY());
            add(polygon.getTransformedVertices(), true, turned);
        } else if (object instanceof PolylineMapObject) {
            Polyline line = ((PolylineMapObject) object).getPolyline();
            Affine2 turned = turned(place, space, line.getRotation() == 0 ? degrees : 0, line.getX(), line.getY());
            add(line.getTransformedVertices(), false, turned);
        } else if (object instanceof RectangleMapObject) {
            Rectangle box = ((RectangleMapObject) object).getRectangle();
            if (box.width == 0 && box.height == 0) return;
            add(
                    Shape.box(box.x, box.y, box.width, box.height),
                    true,
                    turned(place, space, degrees, box.x, top(box.y, box.height)));
        } else if (object instanceof EllipseMapObject) {
            // The loader stores a corner of the ellipse's bounding box in x and y, and not the centre.
            Ellipse oval = ((EllipseMapObject) object).getEllipse();
            float[] points =
                    Shape.ellipse(oval.x + oval.width / 2, oval.y + oval.height / 2, oval.width / 2, oval.height / 2);
            add(points, true, turned(place, space, degrees, oval.x, top(oval.y, oval.height)));
        } else if (object instanceof CircleMapObject) {
            Circle circle = ((CircleMapObject) object).getCircle();
            add(Shape.ellipse(circle.x, circle.y, circle.radius, circle.radius), true, turned(place, space, 0, 0, 0));
        } else if (object instanceof TiledMapTileMapObject) {
            addTileObject((TiledMapTileMapObject) object, place, space);
        }
    }

    /** Returns the y of the edge of a rectangle that the Tiled editor shows at the top. */
    private float top(float y, float height) {
        return layout.flipY ? y + height : y;
    }

    /**
     * Adds the collision shapes of a tile object's tile, or the image's rectangle if the tile has none. The map's
     * projection moves only the object's anchor and does not distort the image. The anchor is the image's bottom left
     * corner, or in an isometric map the middle of its bottom edge.
     */
    private void addTileObject(TiledMapTileMapObject object, Affine2 place, Affine2 space) {
        TiledMapTile tile = object.getTile();
        float width = object.getTextureRegion().getRegionWidth(),
                height = object.getTextureRegion().getRegionHeight();
        // With y pointing down, the image starts one image height before its anchor.
        float above = layout.flipY ? 0 : height;
        Vector2 anchor = new Vector2(object.getX(), object.getY() + above * object.getScaleY());
        space.applyTo(anchor);
        Affine2 square = new Affine2(place).translate(anchor).rotate(clockwise(object.getRotation()));
        square.scale(object.getScaleX() * objectUnit.x, object.getScaleY() * objectUnit.y);
        square.translate(tile.getOffsetX() - (layout.isIsometric() ? width / 2 : 0), tile.getOffsetY() - above)
                .scale(width, height);
        if (tile.getObjects().getCount() == 0) add(Shape.box(0, 0, 1, 1), true, square);
        else addTile(tile, square, 0, object.isFlipHorizontally(), object.isFlipVertically());
    }

    /**
     * Returns the transform that applies {@code space}, then an object's rotation about the pivot x, y, then
     * {@code place}. Tiled rotates objects after projecting them, and libGDX's loader stores the angle without applying
     * it.
     */
    private Affine2 turned(Affine2 place, Affine2 space, float degrees, float x, float y) {
        Vector2 pivot = new Vector2(x, y);
        space.applyTo(pivot);
        Affine2 turned = new Affine2(place);
        if (degrees != 0) turned.translate(pivot).rotate(clockwise(degrees)).translate(-pivot.x, -pivot.y);
        return turned.mul(space);
    }

    private float clockwise(float degrees) {
        return layout.flipY ? -degrees : degrees;
    }

    private void add(float[] points, boolean solid, Affine2 place) {
        if (points.length >= 4) Shape.addTo(out, Shape.transform(points, place, new float[points.length]), solid);
    }
}
