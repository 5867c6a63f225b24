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

/** Makes shapes of one layer of a Tiled map, where libGDX's renderers draw it. */
public final class TiledShapes {
    private final MapLayer layer;
    private final MapLayout layout;

    /** From the map's pixels to the world. */
    private final Affine2 toWorld = new Affine2();

    /** From the units in which the loader gives objects to pixels. */
    private final Vector2 objectUnit = new Vector2(1, 1);

    private Array<Shape> out = new Array<>();

    /** {@code known} is the layout of the map that the game has named, which may not be this layer's. */
    public TiledShapes(MapLayer layer, MapLayout known, float unitScale) {
        this.layer = layer;
        layout = known.of(layer);
        toWorld.setToScaling(unitScale, unitScale).translate(layer.getRenderOffsetX(), -layer.getRenderOffsetY());
        if (layout.inTileSpace) objectUnit.set(layout.tileWidth, layout.tileHeight);
        if (layer.getParallaxX() != 1 || layer.getParallaxY() != 1) {
            say("has a parallax factor, which its occluders do not follow.");
        }
        if (layout != MapLayout.UNKNOWN || !(layer instanceof TiledMapTileLayer)) return;
        TiledMapTileLayer tiles = (TiledMapTileLayer) layer;
        if (tiles.getTileWidth() != tiles.getTileHeight()) {
            say("is taken to be orthogonal, though its cells are not square. Call Occluders.setMap first.");
        }
    }

    /** Logs a sentence that starts with the layer's name. */
    public void say(String predicate) {
        if (Gdx.app != null) new Notices().once("The layer \"" + layer.getName() + "\" " + predicate);
    }

    /**
     * The outline of a cell, or else the collision shapes of its tile. Cells are not merged, so that a torch in one of
     * them ignores no other.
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
            addTile(tile, place, cell.getRotation(), cell.getFlipHorizontally(), cell.getFlipVertically());
        }
        for (int i = 0; i < out.size; i++) out.get(i).ofTile = true;
        return out;
    }

    /** Shapes that would all lie in the tile's corner pixels were converted to tile space by the loader. */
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
        if (layout.disagreement() != null) say(layout.disagreement());
        out = new Array<>();
        for (MapObject object : layer.getObjects()) addObject(object, toWorld, layout.objectSpace());
        if (out.isEmpty()) say("has no object with a shape. For a layer of tiles, call addTiles.");
        return out;
    }

    /** {@code place} leads from the unit square to the world. The renderer flips a tile's image and then turns it. */
    private void addTile(TiledMapTile tile, Affine2 place, int quarterTurns, boolean flipX, boolean flipY) {
        TextureRegion image = tile.getTextureRegion();
        place.translate(0.5f, 0.5f).rotate(90 * quarterTurns).scale(flipX ? -1 : 1, flipY ? -1 : 1);
        place.translate(-0.5f, -0.5f).scale(1f / image.getRegionWidth(), 1f / image.getRegionHeight());
        for (MapObject object : tile.getObjects()) addObject(object, place, new Affine2());
    }

    /**
     * {@code projection} leads from an object's pixels to those that {@code place} takes. Points and text have no
     * shape.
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
            Ellipse oval = ((EllipseMapObject) object).getEllipse(); // the loader puts a corner in x and y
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

    /** The y of the edge that Tiled shows at the top. */
    private float top(float y, float height) {
        return layout.flipY ? y + height : y;
    }

    /**
     * Adds its tile's collision shapes; or if it has none, its rectangle. Only its anchor is projected. That is the
     * bottom left of the image, or in an isometric map the middle of its bottom.
     */
    private void addTileObject(TiledMapTileMapObject object, Affine2 place, Affine2 space) {
        TiledMapTile tile = object.getTile();
        float width = object.getTextureRegion().getRegionWidth(),
                height = object.getTextureRegion().getRegionHeight();
        float above = layout.flipY ? 0 : height; // under y down, the image lies before its anchor
        Vector2 anchor = new Vector2(object.getX(), object.getY() + above * object.getScaleY());
        space.applyTo(anchor);
        Affine2 square = new Affine2(place).translate(anchor).rotate(clockwise(object.getRotation()));
        square.scale(object.getScaleX() * objectUnit.x, object.getScaleY() * objectUnit.y);
        square.translate(tile.getOffsetX() - (layout.isIsometric() ? width / 2 : 0), tile.getOffsetY() - above)
                .scale(width, height);
        if (tile.getObjects().getCount() == 0) add(Shape.box(0, 0, 1, 1), true, square);
        else addTile(tile, square, 0, object.isFlipHorizontally(), object.isFlipVertically());
    }

    /** Tiled turns an object on the screen, about this point of it. The loader only notes the angle. */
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
