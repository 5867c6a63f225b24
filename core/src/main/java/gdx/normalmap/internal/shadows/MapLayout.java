package gdx.normalmap.internal.shadows;

import com.badlogic.gdx.maps.MapLayer;
import com.badlogic.gdx.maps.MapProperties;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Null;

/**
 * The geometry of a Tiled map: where libGDX's renderers draw its cells, and where its objects lie relative to them. All
 * lengths are in the map's pixels.
 */
public final class MapLayout {
    /** The layout assumed for a layer whose map is not known: orthogonal, and loaded with the default options. */
    public static final MapLayout UNKNOWN = new MapLayout(null, true, false);

    /** Whether the map was loaded with {@code flipY}, so that y points up. */
    final boolean flipY;

    /** Whether the loader has divided the objects' coordinates by the tile size ({@code convertObjectToTileSpace}). */
    final boolean inTileSpace;

    private final @Null TiledMap map;
    private final boolean isometric, staggered, hexagonal, staggersColumns, staggersEven;
    private final int rows, side;
    final int tileWidth, tileHeight;

    public MapLayout(@Null TiledMap map, boolean flipY, boolean inTileSpace) {
        this.map = map;
        this.flipY = flipY;
        this.inTileSpace = inTileSpace;
        MapProperties properties = map != null ? map.getProperties() : new MapProperties();
        Object orientation = properties.get("orientation");
        isometric = "isometric".equals(orientation);
        staggered = "staggered".equals(orientation);
        hexagonal = "hexagonal".equals(orientation);
        staggersColumns =
                hexagonal ? !"y".equals(properties.get("staggeraxis")) : "x".equals(properties.get("staggeraxis"));
        staggersEven = "even".equals(properties.get("staggerindex"));
        rows = properties.get("height", 0, Integer.class);
        side = properties.get("hexsidelength", 0, Integer.class);
        tileWidth = properties.get("tilewidth", 1, Integer.class);
        tileHeight = properties.get("tileheight", 1, Integer.class);
    }

    /** Returns this layout if the layer belongs to its map or has that map's grid, and {@link #UNKNOWN} otherwise. */
    MapLayout of(MapLayer layer) {
        MapLayer top = layer;
        while (top.getParent() != null) top = top.getParent();
        return map != null && (map.getLayers().getIndex(top) >= 0 || hasSameGrid(layer)) ? this : UNKNOWN;
    }

    /**
     * Whether a tile layer has as many cells as the map, of the same size. Games copy cells to a layer of their own, or
     * take a layer out of the map to hide it.
     */
    private boolean hasSameGrid(MapLayer layer) {
        if (!(layer instanceof TiledMapTileLayer)) return false;
        TiledMapTileLayer tiles = (TiledMapTileLayer) layer;
        return tiles.getTileWidth() == tileWidth
                && tiles.getTileHeight() == tileHeight
                && tiles.getHeight() == rows
                && tiles.getWidth() == map.getProperties().get("width", 0, Integer.class);
    }

    /** Returns the quarter turns that the renderer gives a cell's tile. The hexagonal one draws only a half turn. */
    int quarterTurns(TiledMapTileLayer.Cell cell) {
        return hexagonal && cell.getRotation() != TiledMapTileLayer.Cell.ROTATE_180 ? 0 : cell.getRotation();
    }

    boolean isIsometric() {
        return isometric;
    }

    /**
     * Returns a warning, worded to follow a layer's name, if libGDX and Tiled may place this map's objects differently
     * relative to its cells. Returns null if they agree.
     */
    @Null
    String disagreement() {
        if (map != null
                && !isometric
                && !staggered
                && !hexagonal
                && !"orthogonal".equals(map.getProperties().get("orientation", "orthogonal", String.class))) {
            return "is of a map whose orientation is not known, and is taken to be orthogonal.";
        }
        boolean agrees = !staggered || !staggersColumns && (flipY ? staggersEven == (rows % 2 == 1) : staggersEven);
        return agrees
                ? null
                : "is of a map that libGDX staggers otherwise than Tiled does, so its objects may miss their tiles.";
    }

    /**
     * Writes the position at which the renderer draws a cell's tile: the corner of the cell's bounding rectangle with
     * the least x and y.
     */
    Vector2 corner(TiledMapTileLayer layer, int column, int row, Vector2 out) {
        float width = layer.getTileWidth(), height = layer.getTileHeight();
        if (isometric) return out.set((column + row) * width / 2, (row - column) * height / 2);
        if (staggered) return out.set(column * width - row % 2 * width / 2, row * height / 2);
        if (!hexagonal) return out.set(column * width, row * height);
        if (staggersColumns) {
            return out.set(
                    column * (width + side) / 2, row * height + (staggersEven == (column % 2 == 0) ? 0 : height / 2));
        }
        boolean even = staggersEven != (rows % 2 == 0); // the renderer counts rows from the bottom
        return out.set(column * width + (even == (row % 2 == 0) ? width / 2 : 0), row * (height + side) / 2);
    }

    /** Returns a cell's polygon (a rectangle, diamond or hexagon) as x, y pairs, relative to {@link #corner}. */
    float[] outline(TiledMapTileLayer layer) {
        float w = layer.getTileWidth(), h = layer.getTileHeight();
        if (isometric || staggered) return new float[] {w / 2, 0, w, h / 2, w / 2, h, 0, h / 2};
        if (!hexagonal) return Shape.box(0, 0, w, h);
        float x = (w - side) / 2, y = (h - side) / 2;
        return staggersColumns
                ? new float[] {x, 0, w - x, 0, w, h / 2, w - x, h, x, h, 0, h / 2}
                : new float[] {w / 2, 0, w, y, w, h - y, w / 2, h, 0, h - y, 0, y};
    }

    /**
     * Returns the transform from the pixel coordinates that the loader gives objects to those in which cells are drawn.
     */
    Affine2 objectSpace() {
        Affine2 out = new Affine2();
        // An isometric map's object axes run along the grid, and on both axes one cell measures tileHeight.
        if (isometric) {
            out.m00 = out.m01 = tileWidth / 2f / tileHeight;
            out.m10 = -0.5f;
            out.m11 = 0.5f;
            out.m12 = tileHeight / 2f;
        }
        if (staggered) out.m02 = -tileWidth / 2f;
        // The loader flips y with the height that an orthogonal map would have, so a hexagonal map needs a correction.
        if (hexagonal && flipY) out.m12 = staggersColumns ? tileHeight / 2f : (rows - 1) * (side - tileHeight) / 2f;
        return out;
    }
}
