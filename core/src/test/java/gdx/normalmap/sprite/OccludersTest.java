package gdx.normalmap.sprite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.assets.loaders.resolvers.AbsoluteFileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.AtlasRegion;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.maps.tiled.renderers.OrthogonalTiledMapRenderer;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.RangedSpotLight;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The helpers put occluders where libGDX draws the art, and the stealth query finds them. */
@ExtendWith(RealGl.class)
class OccludersTest {
    private final Occluders walls = new Occluders();

    @TempDir
    private Path folder;

    /** Of a single occluder: no light passes through the point, but a light that is there shines to every side. */
    private boolean isSolid(float x, float y) {
        RangedLight here = new RangedLight(Color.WHITE, x, y, 1, 2000);
        for (int i = 0; i < 8; i++) {
            Vector2 way = new Vector2(500, 0).rotateDeg(45 * i + 7);
            RangedLight outside = new RangedLight(Color.WHITE, x + way.x, y + way.y, 1, 2000);
            if (walls.isLit(outside, x - way.x, y - way.y) || !walls.isLit(here, x + way.x, y + way.y)) return false;
        }
        return true;
    }

    /** Away from the art's outline, the one must be solid where the other is drawn. */
    private void assertCovers(Picture drawn, int margin) {
        int solid = 0;
        for (int i = 0; i < 45 * 45; i++) {
            int x = 10 + i % 45 * 4, y = 10 + i / 45 * 4, white = 0;
            for (int k = 0; k < 9; k++) {
                white += Pixels.red(Sprites.at(drawn, x + (k % 3 - 1) * margin, y + (k / 3 - 1) * margin)) / 128;
            }
            if (white % 9 == 0) assertEquals(white == 9, isSolid(x + 0.5f, y + 0.5f), x + ", " + y);
            solid += white / 9;
        }
        assertTrue(solid > 10, "" + solid);
    }

    /** Its one tile is a triangle in its top left corner, with a collision shape to match. */
    private TiledMap map(String layer) throws IOException {
        Pixels.write(folder.resolve("tile.png"), Pixels.paint(32, 32, (x, y) -> x + 2 * y < 31 ? -1 : 0));
        Path file = Files.writeString(folder.resolve("map.tmx"), """
                <map orientation="orthogonal" width="2" height="2" tilewidth="32" tileheight="32">
                 <tileset firstgid="1" name="t" tilewidth="32" tileheight="32" tilecount="1" columns="1">
                  <image source="tile.png" width="32" height="32"/>
                  <tile id="0">
                   <objectgroup><object x="0" y="0"><polygon points="0,0 32,0 0,16"/></object></objectgroup>
                  </tile>
                 </tileset>%s
                </map>""".formatted(layer));
        return RealGl.own(new TmxMapLoader(new AbsoluteFileHandleResolver()).load(file.toString()));
    }

    private TiledMap tiles(long gid) throws IOException {
        return map("<layer name='w' width='2' height='2' offsetx='5' offsety='3'><data encoding='csv'>0," + gid
                + ",0,0</data></layer>");
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7})
    void collisionShapesFlipAndTurnWithTheirTiles(long flags) throws IOException {
        TiledMap map = tiles(flags << 29 | 1);
        walls.addTileShapes((TiledMapTileLayer) map.getLayers().get(0), 2.5f);
        OrthogonalTiledMapRenderer renderer = new OrthogonalTiledMapRenderer(map, 2.5f, Sprites.batch());
        ((NormalMapBatch) renderer.getBatch()).setEnvironment(null);
        renderer.setView(new Matrix4().setToOrtho2D(0, 0, 200, 200), 0, 0, 200, 200);
        assertCovers(Pixels.render(200, 200, renderer::render), 4);
    }

    @Test
    void wholeTilesFillTheirCells() throws IOException {
        walls.addTiles((TiledMapTileLayer) tiles(1).getLayers().get(0), 0.5f);
        assertTrue(isSolid(19, 15) && isSolid(34, 30));
        assertFalse(isSolid(18, 15) || isSolid(34, 31));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <object x='10' y='4' width='30' height='10'/>                                 | 38 | 52 | 38 | 48
            <object x='10' y='4' width='30' height='5' rotation='90'/>                    | 7  | 32 | 12 | 58
            <object x='10' y='4' width='40' height='20'><ellipse/></object>               | 48 | 50 | 48 | 58
            <object x='10' y='4' rotation='90'><polygon points='0,0 30,0 0,8'/></object>  | 9  | 40 | 12 | 58
            <object gid='1' x='10' y='40' width='64' height='32'/>                        | 50 | 54 | 50 | 30
            """)
    void objectsLieWhereTiledShowsThem(String object, float x, float y, float clearX, float clearY) throws IOException {
        walls.addObjects(
                map("<objectgroup name='o'>" + object + "</objectgroup>")
                        .getLayers()
                        .get(0),
                1);
        assertTrue(isSolid(x, y));
        assertFalse(isSolid(clearX, clearY));
    }

    @Test
    void polylineStaysOpenAndALayerWithoutShapesIsNamed() throws IOException {
        String line = "<objectgroup><object x='0' y='0'><polyline points='0,0 20,0 20,20'/></object></objectgroup>";
        walls.addObjects(map(line).getLayers().get(0), 1);
        RangedLight light = new RangedLight(Color.WHITE, 0, 40, 1, 100);
        assertTrue(walls.isLit(light, 18, 62));
        assertFalse(walls.isLit(light, 22, 60));
        walls.addObjects(tiles(1).getLayers().get(0), 1);
        assertTrue(RealGl.log().toString().contains("call addTiles"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void outlineFollowsItsSprite(boolean packedTurned) {
        Picture page = Pixels.paint(64, 64, (x, y) -> x >= 10 && y >= 20 && 2 * x + 3 * y < 150 ? -1 : 0);
        Texture texture = RealGl.own(
                new Texture(Pixels.write(folder.resolve("page.png"), page).toString()));
        AtlasRegion region = new AtlasRegion(texture, 8, 16, 40, 30);
        region.rotate = packedTurned;
        region.offsetX = 3;
        Sprite sprite = new TextureAtlas.AtlasSprite(region);
        Occluder outline = walls.addOutline(sprite);
        sprite.setPosition(80, 80);
        sprite.setScale(3, 2.5f);
        sprite.setRotation(30);
        sprite.flip(true, false);
        outline.follow(sprite);
        NormalMapBatch batch = Sprites.batch();
        batch.setEnvironment(null);
        assertCovers(Sprites.render(batch, sprite::draw), 5);
    }

    @Test
    void queryMindsRangeConeSwitchAndTheCharactersOwnOccluder() {
        RangedSpotLight beam = new RangedSpotLight(Color.WHITE, new Vector3(0, 0, 20), Vector3.X, 100, 30);
        walls.addCircle(50, 0, 5);
        assertTrue(walls.isLit(beam, 50, 0) && walls.isLit(beam, 50, 28));
        assertFalse(walls.isLit(beam, 70, 0) || walls.isLit(beam, 50, 30) || walls.isLit(beam, 99, 30));
        beam.castsShadows = false;
        assertTrue(walls.isLit(beam, 70, 0));
        beam.intensity = 0;
        assertFalse(walls.isLit(beam, 70, 0));
    }

    @Test
    void manyOccludersComeAndGoInAnyOrder() {
        List<Occluder> posts = new ArrayList<>();
        for (int i = 0; i < 100; i++) posts.add(walls.addBox(10 * i, 0, 2, 2));
        boolean[] gone = new boolean[100];
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int i = random.nextInt(100), k = random.nextInt(100);
            gone[i] = random.nextInt(3) > 0;
            if (gone[i]) walls.remove(posts.get(i));
            else walls.add(posts.get(i));
            assertEquals(gone[k], walls.isLit(new RangedLight(Color.WHITE, 10 * k + 1, -3, 1, 9), 10 * k + 1, 4));
        }
    }

    @Test
    void badInputIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> walls.add(new float[] {1, 2, 3, 4, 5}));
        assertThrows(IllegalArgumentException.class, () -> walls.addBox(0, 0, Float.NaN, 1));
        assertThrows(IllegalArgumentException.class, () -> walls.add(new Occluders().addBox(0, 0, 1, 1)));
        Sprite sprite = new Sprite(Sprites.facing(0, 0, 1));
        assertThrows(IllegalArgumentException.class, () -> walls.addOutline(sprite));
    }

    @Test
    void outlineFollowsTheFramesOfAPageThatIsDecodedOnce() {
        Picture frames = Pixels.paint(64, 32, (x, y) -> x < 8 || x >= 56 ? -1 : 0);
        int[] decodings = {0};
        Texture page = RealGl.own(new Texture(
                new FileHandle(Pixels.write(folder.resolve("page.png"), frames).toFile()) {
                    @Override
                    public byte[] readBytes() {
                        decodings[0]++;
                        return super.readBytes();
                    }
                }));
        decodings[0] = 0;
        Sprite hero = new Sprite(page, 0, 0, 32, 32);
        Occluder outline = walls.addOutline(hero);
        for (int frame : new int[] {1, 0, 1}) {
            hero.setRegion(32 * frame, 0, 32, 32);
            hero.translate(3, 0);
            outline.follow(hero);
            assertEquals(
                    List.of(frame == 0, frame == 1),
                    List.of(isSolid(hero.getX() + 4, 16), isSolid(hero.getX() + 28, 16)));
        }
        assertEquals(1, decodings[0]);
    }
}
