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
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.Notices;

/** Makes shapes of the layers of an orthogonal Tiled map, where OrthogonalTiledMapRenderer draws them. */
public final class TiledShapes {
    private final Array<Shape> shapes = new Array<>();

    /** From the layer's pixels to the world. */
    private final Affine2 toWorld = new Affine2();

    private final String name;

    private TiledShapes(MapLayer layer, float unitScale) {
        name = layer.getName();
        toWorld.setToScaling(unitScale, unitScale).translate(layer.getRenderOffsetX(), -layer.getRenderOffsetY());
    }

    /** A box for each cell that has a tile. They are not merged, so a torch in one of them ignores no other. */
    public static Array<Shape> ofCells(TiledMapTileLayer layer, float unitScale) {
        return ofTiles(layer, unitScale, true);
    }

    public static Array<Shape> ofCollisionShapes(TiledMapTileLayer layer, float unitScale) {
        return ofTiles(layer, unitScale, false);
    }

    public static Array<Shape> ofObjects(MapLayer layer, float unitScale) {
        TiledShapes made = new TiledShapes(layer, unitScale);
        for (MapObject object : layer.getObjects()) made.addObject(object, made.toWorld);
        return made.orSay("has no object with a shape. For a layer of tiles, call addTiles.");
    }

    private static Array<Shape> ofTiles(TiledMapTileLayer layer, float unitScale, boolean whole) {
        TiledShapes made = new TiledShapes(layer, unitScale);
        int width = layer.getTileWidth(), height = layer.getTileHeight();
        for (int row = 0; row < layer.getHeight(); row++) {
            for (int column = 0; column < layer.getWidth(); column++) {
                TiledMapTileLayer.Cell cell = layer.getCell(column, row);
                if (cell == null || cell.getTile() == null) continue;
                if (whole) made.add(Shape.box(column * width, row * height, width, height), true, made.toWorld);
                else made.addCell(cell, column * width, row * height);
            }
        }
        return whole ? made.shapes : made.orSay("has no tile with a collision shape. For whole tiles, call addTiles.");
    }

    private Array<Shape> orSay(String problem) {
        if (shapes.isEmpty() && Gdx.app != null) new Notices().once("The layer \"" + name + "\" " + problem);
        return shapes;
    }

    /** The renderer flips a tile's image and then turns it, within the same rectangle. */
    private void addCell(TiledMapTileLayer.Cell cell, float x, float y) {
        TiledMapTile tile = cell.getTile();
        if (tile.getObjects().getCount() == 0) return;
        Affine2 place = new Affine2(toWorld).translate(x + tile.getOffsetX(), y + tile.getOffsetY());
        place.scale(
                tile.getTextureRegion().getRegionWidth(),
                tile.getTextureRegion().getRegionHeight());
        addTile(tile, place, cell.getRotation(), cell.getFlipHorizontally(), cell.getFlipVertically());
    }

    /** {@code place} leads from the unit square to the world. */
    private void addTile(TiledMapTile tile, Affine2 place, int quarterTurns, boolean flipX, boolean flipY) {
        TextureRegion image = tile.getTextureRegion();
        place.translate(0.5f, 0.5f).rotate(90 * quarterTurns).scale(flipX ? -1 : 1, flipY ? -1 : 1);
        place.translate(-0.5f, -0.5f).scale(1f / image.getRegionWidth(), 1f / image.getRegionHeight());
        for (MapObject object : tile.getObjects()) addObject(object, place);
    }

    /** Points and text have no shape. */
    private void addObject(MapObject object, Affine2 place) {
        if (object instanceof PolygonMapObject) {
            Polygon polygon = ((PolygonMapObject) object).getPolygon();
            Affine2 turned = turned(place, polygon.getRotation() == 0 ? object : null, polygon.getX(), polygon.getY());
            add(polygon.getTransformedVertices(), true, turned);
        } else if (object instanceof PolylineMapObject) {
            Polyline line = ((PolylineMapObject) object).getPolyline();
            Affine2 turned = turned(place, line.getRotation() == 0 ? object : null, line.getX(), line.getY());
            add(line.getTransformedVertices(), false, turned);
        } else if (object instanceof RectangleMapObject) {
            Rectangle box = ((RectangleMapObject) object).getRectangle();
            if (box.width == 0 && box.height == 0) return;
            add(Shape.box(box.x, box.y, box.width, box.height), true, turned(place, object, box.x, box.y + box.height));
        } else if (object instanceof EllipseMapObject) {
            Ellipse oval = ((EllipseMapObject) object).getEllipse(); // the loader puts a corner in x and y
            float[] points =
                    Shape.ellipse(oval.x + oval.width / 2, oval.y + oval.height / 2, oval.width / 2, oval.height / 2);
            add(points, true, turned(place, object, oval.x, oval.y + oval.height));
        } else if (object instanceof CircleMapObject) {
            Circle circle = ((CircleMapObject) object).getCircle();
            add(Shape.ellipse(circle.x, circle.y, circle.radius, circle.radius), true, place);
        } else if (object instanceof TiledMapTileMapObject) {
            addTileObject((TiledMapTileMapObject) object, place);
        }
    }

    /** Its tile's collision shapes; or if it has none, its rectangle. */
    private void addTileObject(TiledMapTileMapObject object, Affine2 place) {
        TextureRegion image = object.getTextureRegion();
        Affine2 square =
                new Affine2(place).translate(object.getX(), object.getY()).rotate(-object.getRotation());
        square.scale(image.getRegionWidth() * object.getScaleX(), image.getRegionHeight() * object.getScaleY());
        if (object.getTile().getObjects().getCount() == 0) add(Shape.box(0, 0, 1, 1), true, square);
        else addTile(object.getTile(), square, 0, object.isFlipHorizontally(), object.isFlipVertically());
    }

    /** Tiled turns an object clockwise about this point. The loader only notes the angle. */
    private static Affine2 turned(Affine2 place, @Null MapObject object, float x, float y) {
        Object degrees = object == null ? null : object.getProperties().get("rotation");
        if (!(degrees instanceof Float)) return place;
        return new Affine2(place).translate(x, y).rotate(-(Float) degrees).translate(-x, -y);
    }

    private void add(float[] points, boolean solid, Affine2 place) {
        if (points.length >= 4) Shape.addTo(shapes, Shape.transform(points, place, new float[points.length]), solid);
    }
}
