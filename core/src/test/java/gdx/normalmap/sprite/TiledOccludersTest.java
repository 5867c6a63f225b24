package gdx.normalmap.sprite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.assets.loaders.resolvers.AbsoluteFileHandleResolver;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.maps.tiled.renderers.BatchTiledMapRenderer;
import com.badlogic.gdx.maps.tiled.renderers.HexagonalTiledMapRenderer;
import com.badlogic.gdx.maps.tiled.renderers.IsometricStaggeredTiledMapRenderer;
import com.badlogic.gdx.maps.tiled.renderers.IsometricTiledMapRenderer;
import com.badlogic.gdx.math.Matrix4;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Occluders lie where libGDX's renderers draw the cells of each kind of map, and where Tiled shows its objects. */
@ExtendWith(RealGl.class)
class TiledOccludersTest {
    private final Occluders walls = new Occluders();
    private final TmxMapLoader.Parameters options = new TmxMapLoader.Parameters();

    @TempDir
    private Path folder;

    /** Its tiles are 32 pixels square. The first has a collision shape, and the second a drawing offset. */
    private TiledMap load(String attributes, int rows, String layers) throws IOException {
        for (String name : List.of("a.png", "b.png")) {
            Pixels.write(folder.resolve(name), Pixels.paint(32, 32, (x, y) -> -1));
        }
        String set = "tilewidth='32' tileheight='32' tilecount='1' columns='1'>";
        Path file = Files.writeString(folder.resolve("map.tmx"), """
                <map %s width='3' height='%d' tilewidth='32' tileheight='32'>
                <tileset firstgid='1' name='a' %3$s<image source='a.png'/><tile id='0'>
                <objectgroup><object x='4' y='2' width='24' height='20'/></objectgroup></tile></tileset>
                <tileset firstgid='2' name='b' %3$s<image source='b.png'/>
                <tileoffset x='-16' y='16'/></tileset>%4$s</map>
                """.formatted(attributes, rows, set, layers));
        TiledMap map = RealGl.own(new TmxMapLoader(new AbsoluteFileHandleResolver()).load(file.toString(), options));
        walls.setMap(map, options.flipY, options.convertObjectToTileSpace);
        return map;
    }

    private static String oneTile(int rows, int column, int row) {
        String cells = IntStream.range(0, 3 * rows)
                .mapToObj(i -> i == 3 * row + column ? "1" : "0")
                .collect(Collectors.joining(","));
        return "<layer width='3' height='%d'><data encoding='csv'>%s</data></layer>".formatted(rows, cells);
    }

    private boolean isClear(float fromX, float fromY, float toX, float toY) {
        return walls.isLit(new RangedLight(Color.WHITE, fromX, fromY, 1, 2000), toX, toY);
    }

    /** The left, bottom, right and top of all occluders, found by a ray along each row and column of pixels. */
    private List<Integer> bounds() {
        int[] columns = IntStream.range(-99, 200)
                .filter(x -> !isClear(x + 0.5f, -200, x + 0.5f, 300))
                .toArray();
        int[] rows = IntStream.range(-99, 200)
                .filter(y -> !isClear(-200, y + 0.5f, 300, y + 0.5f))
                .toArray();
        return List.of(columns[0], rows[0], columns[columns.length - 1] + 1, rows[rows.length - 1] + 1);
    }

    /** The same of the one tile that the map's renderer draws. */
    private static List<Integer> drawnBounds(TiledMap map, String kind) {
        NormalMapBatch batch = RealGl.own(new NormalMapBatch());
        BatchTiledMapRenderer renderer = kind.contains("isometric")
                ? new IsometricTiledMapRenderer(map, batch)
                : kind.contains("hexagonal")
                        ? new HexagonalTiledMapRenderer(map, batch)
                        : new IsometricStaggeredTiledMapRenderer(map, batch);
        renderer.setView(new Matrix4().setToOrtho2D(-50, -50, 200, 200), -50, -50, 200, 200);
        Picture picture = Pixels.render(200, 200, renderer::render);
        int first = IntStream.range(0, 200 * 200)
                .filter(i -> Pixels.red(Sprites.at(picture, i % 200, i / 200)) > 0)
                .min()
                .orElseThrow();
        return List.of(first % 200 - 50, first / 200 - 50, first % 200 - 18, first / 200 - 18);
    }

    /** Each row has a cell, and the middle of that cell in the coordinates that Tiled gives an object. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            orientation='isometric'                                                    | 3 | 2 | 1 | 80 | 48
            orientation='staggered' staggeraxis='y' staggerindex='odd'                 | 4 | 1 | 1 | 64 | 32
            orientation='staggered' staggeraxis='y' staggerindex='even'                | 3 | 1 | 1 | 48 | 32
            orientation='hexagonal' staggeraxis='y' staggerindex='odd' hexsidelength='16'  | 3 | 1 | 1 | 64 | 40
            orientation='hexagonal' staggeraxis='y' staggerindex='even' hexsidelength='16' | 4 | 2 | 1 | 80 | 40
            orientation='hexagonal' staggeraxis='x' staggerindex='odd' hexsidelength='16'  | 3 | 1 | 0 | 40 | 32
            orientation='hexagonal' staggeraxis='x' staggerindex='even' hexsidelength='16' | 3 | 1 | 2 | 40 | 80
            """)
    void cellsAndObjectsLieOnTheDrawnTile(String kind, int rows, int column, int row, int x, int y) throws IOException {
        String dot = "<objectgroup><object x='%d' y='%d' width='8' height='8'/></objectgroup>".formatted(x - 4, y - 4);
        TiledMap map = load(kind, rows, oneTile(rows, column, row) + dot);
        List<Integer> drawn = drawnBounds(map, kind);
        int left = drawn.get(0), bottom = drawn.get(1);
        Occluder cell = walls.addTiles((TiledMapTileLayer) map.getLayers().get(0), 1);
        assertEquals(drawn, bounds());
        assertTrue(isClear(left - 1, bottom + 6, left + 6, bottom - 1), "the corner of the image is open");
        walls.remove(cell);
        walls.addObjects(map.getLayers().get(1), 1);
        assertEquals(List.of(left + 12, bottom + 12, left + 20, bottom + 20), bounds());
        assertEquals(List.of(), RealGl.log());
    }

    @Test
    void aHexagonalCellsShapeIsNotTurnedWhereItsImageIsNot() throws IOException {
        String kind = "orientation='hexagonal' staggeraxis='y' staggerindex='odd' hexsidelength='16'";
        TiledMapTileLayer layer =
                (TiledMapTileLayer) load(kind, 3, oneTile(3, 1, 1)).getLayers().get(0);
        Occluder shapes = walls.addTileShapes(layer, 1);
        List<Integer> unturned = bounds();
        layer.getCell(1, 1).setRotation(TiledMapTileLayer.Cell.ROTATE_90);
        shapes.updateCell(1, 1);
        assertEquals(unturned, bounds());
    }

    /** Each row has an object, and Tiled's left, top, right and bottom of it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <object x='64' y='32' width='40' height='10' rotation='90'/>             | 54 | 32 | 64 | 72
            <object gid='2' x='64' y='64' width='32' height='32'/>                   | 48 | 48 | 80 | 80
            <object gid='1' x='32' y='64' width='64' height='32' rotation='90'/>     | 42 | 72 | 62 | 120
            """)
    void objectsFollowTheLoadersOptions(String object, int left, int top, int right, int bottom) throws IOException {
        for (int choice = 0; choice < 4; choice++) {
            walls.clear();
            options.flipY = choice < 2;
            options.convertObjectToTileSpace = choice % 2 == 1;
            walls.addObjects(
                    load("", 4, "<objectgroup>" + object + "</objectgroup>")
                            .getLayers()
                            .get(0),
                    1);
            assertEquals(
                    List.of(left, options.flipY ? 128 - bottom : top, right, options.flipY ? 128 - top : bottom),
                    bounds(),
                    "options " + choice);
        }
    }

    @Test
    void collisionShapesInTileSpaceAreKnownWithoutTheMap() throws IOException {
        options.convertObjectToTileSpace = true;
        TiledMap map = load("", 1, oneTile(1, 1, 0));
        walls.clear();
        walls.addTileShapes((TiledMapTileLayer) map.getLayers().get(0), 1);
        assertEquals(List.of(36, 10, 60, 30), bounds());
    }

    @Test
    void oneCellIsDugOutAndAnotherBuilt() throws IOException {
        TiledMapTileLayer layer =
                (TiledMapTileLayer) load("", 1, oneTile(1, 1, 0)).getLayers().get(0);
        Occluder level = walls.addTiles(layer, 1).setTransform(5, 0, 0);
        layer.setCell(2, 0, layer.getCell(1, 0));
        layer.setCell(1, 0, null);
        level.updateCell(2, 0);
        assertEquals(List.of(37, 0, 101, 32), bounds());
        level.updateCell(1, 0).updateCell(-1, 7);
        assertEquals(List.of(69, 0, 101, 32), bounds());
        walls.remove(level);
        level.updateCell(2, 0);
        assertTrue(isClear(80, -9, 80, 99));
        assertThrows(IllegalStateException.class, () -> walls.addBox(0, 0, 1, 1).updateCell(0, 0));
    }

    @Test
    void layerThatWasTakenOutOfItsMapStaysIsometric() throws IOException {
        TiledMap map = load("orientation='isometric'", 3, oneTile(3, 2, 1));
        List<Integer> drawn = drawnBounds(map, "isometric");
        TiledMapTileLayer hidden = (TiledMapTileLayer) map.getLayers().get(0);
        map.getLayers().remove(hidden);
        walls.addTiles(hidden, 1);
        assertEquals(drawn, bounds());
    }

    @Test
    void whatCannotBePlacedIsNamed() throws IOException {
        String box = "<objectgroup name='o' parallaxx='0.5'><object width='9' height='9'/></objectgroup>";
        walls.addObjects(
                load("orientation='staggered' staggeraxis='x'", 2, box)
                        .getLayers()
                        .get(0),
                1);
        walls.addTiles(new TiledMapTileLayer(1, 1, 64, 32), 1);
        assertLinesMatch(List.of(".*parallax.*", ".*staggers otherwise.*", ".*setMap.*"), RealGl.log());
    }
}
