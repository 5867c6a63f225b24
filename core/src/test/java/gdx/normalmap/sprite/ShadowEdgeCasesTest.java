package gdx.normalmap.sprite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Polygon;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lights and occluders in the places where a fan of rays goes wrong most easily. */
@ExtendWith(RealGl.class)
@Tag("portable")
class ShadowEdgeCasesTest {
    private final Occluders walls = new Occluders();
    private final RangedLight lamp = new RangedLight(Color.WHITE, 0, 0, 60, 400);
    private NormalMapBatch batch;
    private Texture white;

    private void setUp() {
        lamp.falloff = 0;
        batch = Sprites.batch(lamp);
        batch.setEvenPools(true);
        batch.setOccluders(walls);
        white = Sprites.facing(0, 0, 1);
    }

    private Picture floor() {
        return Sprites.render(batch, b -> b.draw(white, 0, 0, Sprites.SIZE, Sprites.SIZE));
    }

    @Test
    void aHeadDoesNotShadeItsOwnBodyHoweverThinAWallsLitFace() {
        setUp();
        Picture art = Pixels.paint(40, 64, (x, y) -> Math.abs(x - 19.5) < (y < 24 ? 13 : y < 34 ? 3 : 14) ? -1 : 0);
        Sprite figure = new Sprite(RealGl.own(Pictures.texture(art)));
        figure.setPosition(100, 40);
        walls.addOutline(figure);
        walls.setWallDepth(2);
        lamp.position.set(60, 150, 60);
        Picture picture = floor();
        for (int i = 0; i < 24 * 26; i++) {
            assertTrue(Pixels.red(Sprites.at(picture, 108 + i % 24, 42 + i / 24)) > 200, "" + i);
        }
        Sprites.assertGrey(0, Sprites.at(picture, 150, 20));
    }

    /** The wall runs from y = 96 to 112. The lamp is on the middle of a tile's face, or at a joint. */
    @ParameterizedTest
    @CsvSource({"104, 96, 60, 150", "112, 96, 60, 150", "104, 112, 150, 60", "96, 112, 150, 60"})
    void aLampOnAWallsFaceStaysOnItsSide(float x, float y, int litRow, int darkRow) {
        setUp();
        for (int left = -160; left < 400; left += 16) walls.addBox(left, 96, 16, 16);
        walls.addCircle(x, y, 3); // that of whoever holds it
        lamp.position.set(x, y, 60);
        Picture picture = floor();
        for (int column = 0; column < Sprites.SIZE; column++) {
            assertTrue(Pixels.red(Sprites.at(picture, column, litRow)) > 200);
            Sprites.assertGrey(0, Sprites.at(picture, column, darkRow));
            assertTrue(walls.isLit(lamp, column, litRow) && !walls.isLit(lamp, column, darkRow));
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {24, 100})
    void aLampLevelWithAJointDoesNotShineThroughAWallInMetres(float pixelsPerMetre) {
        setUp();
        float unit = 1 / pixelsPerMetre, tile = 16 * unit;
        for (int row = 0; row < 40; row++) walls.addBox(0, row * tile, tile, tile);
        lamp.range = 300 * unit;
        for (int row = 8; row < 32; row++) {
            float y = row * tile;
            lamp.position.set(60 * unit, y, 30 * unit);
            assertTrue(!walls.isLit(lamp, -50 * unit, y), "row " + row);
            batch.getProjectionMatrix().setToOrtho2D(-120 * unit, y - 100 * unit, 200 * unit, 200 * unit);
            Picture picture = Sprites.render(batch, b -> b.draw(white, -99, -99, 198, 198));
            for (int i = 90; i < 110; i++) Sprites.assertGrey(0, Sprites.at(picture, 10, i));
        }
    }

    @Test
    void aDistantShadowIsThereInEveryFrame() {
        setUp();
        lamp.range = 1000;
        lamp.position.set(-260, -265, 200);
        Occluder feet = walls.addCircle(0, 0, 2);
        for (int frame = 0; frame < 40; frame++) {
            feet.setTransform(80 + frame / 2f, 90, 0);
            Picture picture = floor();
            assertTrue(
                    IntStream.range(90, 130).anyMatch(x -> Pixels.red(Sprites.at(picture, x, 110)) < 60),
                    "frame " + frame);
        }
    }

    /** The room is an L or a star, with pillars. Its walls are thin edges. */
    @ParameterizedTest
    @ValueSource(floats = {2.5f, 20})
    void noSoftnessLetsLightOutOfAClosedRoom(float softness) {
        setUp();
        lamp.shadowSoftness = softness;
        Random random = new Random(3);
        List<String> leaks = new ArrayList<>();
        for (int room = 0; room < (Boolean.getBoolean("thorough") ? 120 : 40); room++) {
            walls.clear();
            Polygon outline = addRoom(random, room % 2 == 0);
            do {
                lamp.position.set(30 + 140 * random.nextFloat(), 30 + 140 * random.nextFloat(), 60);
            } while (!outline.contains(lamp.position.x, lamp.position.y));
            Picture picture = floor();
            long outside = IntStream.range(0, picture.pixels.length)
                    .filter(i -> Pixels.red(Sprites.at(picture, i % 200, i / 200)) > 8
                            && distanceOutside(outline, i % 200 + 0.5f, i / 200 + 0.5f) > 2.5f)
                    .count();
            if (outside > 0) leaks.add("room " + room + ": " + outside);
        }
        assertEquals(List.of(), leaks);
    }

    private Polygon addRoom(Random random, boolean shapedAsL) {
        float x = 60 + 80 * random.nextFloat(), y = 60 + 80 * random.nextFloat();
        float[] points =
                shapedAsL ? new float[] {20, 20, 180, 20, 180, y, x, y, x, 180, 20, 180, 20, 20} : new float[22];
        for (int i = 0; !shapedAsL && i < 10; i++) {
            float radius = 35 + 55 * random.nextFloat();
            points[2 * i] = points[2 * (i == 0 ? 10 : i)] = 100 + radius * MathUtils.cosDeg(36 * i);
            points[2 * i + 1] = points[2 * (i == 0 ? 10 : i) + 1] = 100 + radius * MathUtils.sinDeg(36 * i);
        }
        walls.addEdges(points);
        Polygon outline = new Polygon(points);
        for (int i = 0; i < 6; i++) {
            float px = 200 * random.nextFloat(), py = 200 * random.nextFloat();
            if (outline.contains(px, py)) walls.addCircle(px, py, 2);
        }
        return outline;
    }

    private static float distanceOutside(Polygon outline, float x, float y) {
        float[] p = outline.getVertices();
        float least = outline.contains(x, y) ? 0 : Float.MAX_VALUE;
        for (int i = 0; i + 3 < p.length; i += 2) {
            least = Math.min(least, Intersector.distanceSegmentPoint(p[i], p[i + 1], p[i + 2], p[i + 3], x, y));
        }
        return least;
    }
}
