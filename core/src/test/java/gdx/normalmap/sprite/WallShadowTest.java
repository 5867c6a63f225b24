package gdx.normalmap.sprite;

import static gdx.normalmap.fixtures.Sprites.SIZE;
import static gdx.normalmap.fixtures.Sprites.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Polygon;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.RangedSpotLight;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Occluders stop ranged lights. What is lit must look as it does with no occluders, and the rest must be black. */
@ExtendWith(RealGl.class)
@Tag("portable")
class WallShadowTest {
    private final Occluders walls = new Occluders();

    /** Bright to the corners of the picture. */
    private static RangedLight light(Color color, float x, float y) {
        RangedLight light = new RangedLight(color, x, y, 150, 400);
        light.falloff = 0;
        return light;
    }

    private NormalMapBatch batch(BaseLight<?>... lights) {
        NormalMapBatch batch = Sprites.batch(lights);
        batch.setOccluders(walls);
        return batch;
    }

    private static Picture floor(NormalMapBatch batch) {
        Texture white = Sprites.facing(0, 0, 1);
        return Sprites.render(batch, b -> b.draw(white, 0, 0, SIZE, SIZE));
    }

    private static void assertLit(Picture picture, int... points) {
        for (int i = 0; i < points.length; i += 2) {
            assertTrue(Pixels.red(at(picture, points[i], points[i + 1])) > 80, points[i] + ", " + points[i + 1]);
        }
    }

    private static void assertDark(Picture picture, int... points) {
        for (int i = 0; i < points.length; i += 2) {
            assertEquals(0, Pixels.red(at(picture, points[i], points[i + 1])), points[i] + ", " + points[i + 1]);
        }
    }

    @Test
    void neitherColourCrossesAWallAndBothFacesShowTheirRelief() {
        walls.addBox(90, -500, 20, 1200);
        NormalMapBatch batch = batch(light(Color.RED, 30, 100), light(Color.BLUE, 170, 80));
        Picture picture = floor(batch);
        for (int i = 0; i < SIZE * SIZE; i++) {
            int x = i % SIZE, pixel = at(picture, x, i / SIZE), red = Pixels.red(pixel), blue = pixel >> 8 & 0xFF;
            if (x < 90) assertTrue(red > 100 && blue == 0, x + ", " + i / SIZE);
            if (x >= 110) assertTrue(blue > 100 && red == 0, x + ", " + i / SIZE);
        }
        Texture west = Sprites.facing(-0.6f, 0, 0.8f), east = Sprites.facing(0.6f, 0, 0.8f);
        Picture faces = Sprites.render(batch, b -> {
            b.draw(west, 90, 0, 10, SIZE);
            b.draw(east, 100, 0, 10, SIZE);
        });
        assertEquals(255 * (0.6 * 64 + 0.8 * 150) / Math.hypot(64, 150), Pixels.red(at(faces, 94, 100)), 3);
        assertEquals(255 * (0.6 * 64 + 0.8 * 150) / Math.hypot(64, 150), at(faces, 105, 80) >> 8 & 0xFF, 3);
    }

    @Test
    void tilesMakeOneWall() {
        NormalMapBatch batch = batch(light(Color.WHITE, 40, 60));
        Picture open = floor(batch);
        for (int i = -2; i < 12; i++) walls.addBox(20 * i, 100, 20, 20);
        Picture tiled = floor(batch);
        for (int i = 0; i < SIZE * SIZE; i++) {
            int x = i % SIZE, y = i / SIZE;
            assertTrue(Pixels.difference(y < 120 ? at(open, x, y) : 0xFF, at(tiled, x, y)) <= 1, x + ", " + y);
        }
    }

    @ParameterizedTest
    @CsvSource({"50, 50", "40, 70", "100, 30", "63.3, 41.7"})
    void noLightPassesWhereTwoTilesTouchAtACorner(float x, float y) {
        walls.addBox(-200, 100, 300, 30);
        walls.addBox(100, -200, 30, 300);
        Picture picture = floor(batch(light(Color.WHITE, x == 100 ? 99 : x, y)));
        for (int i = 0; i < 99 * 99; i++) assertDark(picture, 101 + i % 99, 101 + i / 99);
    }

    @Test
    void lightIgnoresTheOccluderThatItIsIn() {
        walls.addCircle(100, 100, 15);
        walls.addBox(150, 90, 10, 20);
        Picture picture = floor(batch(light(Color.WHITE, 105, 100)));
        assertLit(picture, 20, 100, 100, 180, 140, 100);
        assertDark(picture, 180, 100);
    }

    @Test
    void lightAndOccluderOutOfViewStillCount() {
        walls.addBox(-30, 95, 10, 10);
        Picture picture = floor(batch(light(Color.WHITE, -60, 100)));
        assertLit(picture, 60, 140, 60, 60);
        assertDark(picture, 5, 100, 100, 120);
    }

    @Test
    void concaveOutlineAndSingleEdgeAreRightInEitherWinding() {
        float[] cup = {60, 60, 140, 60, 140, 140, 130, 140, 130, 70, 70, 70, 70, 140, 60, 140},
                reversed = new float[16];
        for (int i = 0; i < 16; i++) reversed[i] = cup[14 - i / 2 * 2 + i % 2];
        NormalMapBatch batch = batch(light(Color.WHITE, 100, 100));
        for (float[] polygon : List.of(cup, reversed)) {
            walls.clear();
            walls.add(polygon);
            walls.addEdges(95, 150, 105, 150);
            Picture picture = floor(batch);
            assertLit(picture, 80, 80, 65, 100, 100, 149, 120, 190);
            assertDark(picture, 50, 100, 150, 100, 100, 50, 100, 150, 100, 190);
        }
    }

    @Test
    void doorMovesGoesAndComesInTheSameFrame() {
        Occluder door = walls.addBox(0, 0, 5, 40).setTransform(100, 80, 0);
        NormalMapBatch batch = batch(light(Color.WHITE, 40, 100));
        assertDark(floor(batch), 150, 100);
        door.setTransform(100, 80, -90);
        assertLit(floor(batch), 150, 100);
        assertDark(floor(batch), 160, 62);
        walls.remove(door);
        assertLit(floor(batch), 160, 62);
        walls.add(door);
        assertDark(floor(batch), 160, 62);
        door.setTransform(5000, 0, 0);
        assertLit(floor(batch), 160, 62);
    }

    @Test
    void unitsCamerasAndTransformsGiveTheSamePicture() {
        walls.addBox(90, 70, 20, 30);
        NormalMapBatch batch = batch(light(Color.WHITE, 50, 60));
        Picture plain = floor(batch);
        assertDark(plain, 150, 110);

        batch.getProjectionMatrix().setToOrtho(0, SIZE, SIZE, 0, 0, 1);
        Picture down = floor(batch);
        assertAlike(plain, (x, y) -> Pixels.at(down, x, SIZE - 1 - y));
        batch.getProjectionMatrix().setToRotation(Vector3.Z, 90).mul(new Matrix4().setToOrtho2D(0, 0, SIZE, SIZE));
        Picture turned = floor(batch);
        assertAlike(plain, (x, y) -> Pixels.at(turned, y, SIZE - 1 - x));
        batch.getProjectionMatrix().setToOrtho2D(0, 0, SIZE, SIZE);
        batch.getTransformMatrix().translate(-30, -50, 0).scale(2, 3, 1);
        Picture moved = floor(batch);
        assertAlike(plain, (x, y) -> Pixels.at(moved, x, y));

        walls.clear();
        walls.addBox(0.9f, 0.7f, 0.2f, 0.3f);
        RangedLight small = new RangedLight(Color.WHITE, 0.5f, 0.6f, 1.5f, 4);
        small.falloff = 0;
        batch = batch(small);
        batch.getProjectionMatrix().setToOrtho2D(0, 0, 2, 2);
        Picture metres = floor(batch);
        assertAlike(plain, (x, y) -> Pixels.at(metres, x, y));
    }

    private static void assertAlike(Picture expected, IntBinaryOperator actual) {
        assertEquals(0, Pixels.shareDiffering(expected, Pixels.paint(SIZE, SIZE, actual), 6), 0.001);
    }

    /** The rays are 1.4 pixels apart where the edge is measured, and it moves by a tenth of that in a step. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void edgeGlidesUnderASlowLight(boolean round) {
        if (round) walls.addCircle(100, 60, 40);
        else walls.addBox(100, 0, 0.01f, 100);
        RangedLight light = light(Color.WHITE, 20, 100);
        NormalMapBatch batch = batch(light);
        for (int step = 0; step < 20; step++) {
            light.position.y = 103 + 0.15f * step;
            Picture picture = floor(batch);
            double edge = 120, drop = light.position.y - (round ? 60 : 100);
            for (int y = 70; y < 120; y++) {
                edge -= Pixels.red(at(picture, 180, y)) / (255 * window(light, 180, y));
            }
            double angle = Math.atan2(-drop, 80) + (round ? Math.asin(40 / Math.hypot(80, drop)) : 0);
            assertEquals(light.position.y + 160.5 * Math.tan(angle), edge, round ? 0.5 : 0.25, "step " + step);
        }
    }

    /** What flat white ground shows without a shadow. */
    private static double window(RangedLight light, int x, int y) {
        double distance = Math.hypot(x + 0.5 - light.position.x, y + 0.5 - light.position.y);
        return Math.pow(1 - Math.pow(distance / light.range, 4), 2) * 150 / Math.hypot(distance, 150);
    }

    @Test
    void softnessIsThePenumbrasAngleAtTheCornerAndALightCanOptOut() {
        walls.addEdges(60, 0, 60, 100);
        RangedLight light = light(Color.WHITE, 20, 100);
        light.shadowSoftness = 16;
        NormalMapBatch batch = batch(light);
        Picture soft = floor(batch);
        for (int y = 70; y < 130; y += 3) {
            double share = MathUtils.clamp(0.5 + Math.toDegrees(Math.atan2(y + 0.5 - 100, 120.5)) / 16, 0, 1);
            assertEquals(share, Pixels.red(at(soft, 180, y)) / (255 * window(light, 180, y)), 0.07, "at " + y);
        }
        light.castsShadows = false;
        assertEquals(255 * window(light, 180, 30), Pixels.red(at(floor(batch), 180, 30)), 2);
    }

    @Test
    void lightFadesWithinTheWallDepth() {
        walls.addBox(60, -500, 500, 1200);
        walls.setWallDepth(40);
        RangedLight light = light(Color.WHITE, 20, 100);
        Picture picture = floor(batch(light));
        for (int y : new int[] {100, 180}) {
            assertEquals(255 * window(light, 75, y), Pixels.red(at(picture, 75, y)), 2);
            assertEquals(255 * window(light, 90, y) * 0.475, Pixels.red(at(picture, 90, y)), 12);
            assertDark(picture, 101, y);
        }
    }

    @Test
    void flashlightIsBrightAndCastsShadows() {
        RangedSpotLight beam = new RangedSpotLight(Color.WHITE, new Vector3(10, 90, 60), Vector3.X, 300, 30);
        walls.addBox(100, 100, 10, 10);
        Picture picture = floor(batch(light(Color.BLUE, 100, 10), beam));
        assertLit(picture, 60, 90);
        assertDark(picture, 140, 110, 60, 150);
        assertTrue(Pixels.red(at(picture, 140, 70)) > 20);
    }

    @Test
    void eachOfHundredsOfLightsKeepsToItsOwnRoom() {
        NormalMapBatch batch = batch();
        for (int i = 0; i < 400; i++) {
            float x = i % 20 * 10, y = i / 20 * 10;
            RangedLight light =
                    new RangedLight(i % 3 == 0 ? Color.RED : Color.BLUE, x + 3 + i % 5, y + 3 + i % 4, 30, 18);
            light.falloff = 0;
            batch.getEnvironment().add(light);
            walls.addEdges(x + 10, y, x + 10, y + 10, x, y + 10);
        }
        Picture picture = floor(batch);
        for (int i = 0; i < 400; i++) {
            int pixel = at(picture, i % 20 * 10 + 7, i / 20 * 10 + 2);
            assertTrue(i % 3 == 0 ? pixel >>> 24 > 200 && (pixel & 0xFF00) == 0 : pixel >>> 24 == 0, "room " + i);
        }
    }

    @Test
    void onlyTheRowsThatHaveChangedAreUploaded() {
        RangedLight near = new RangedLight(Color.WHITE, 30, 100, 20, 50),
                far = new RangedLight(Color.RED, 170, 100, 20, 50);
        Occluder crate = walls.addBox(40, 95, 5, 10);
        NormalMapBatch batch = batch(near, far);
        Texture white = Sprites.facing(0, 0, 1);
        Runnable frame = () -> Sprites.render(batch, b -> b.draw(white, 0, 0, SIZE, SIZE));
        for (int x = 8; x >= 0; x--) { // until each of the textures that take turns has been filled
            crate.setTransform(x, 0, 0);
            frame.run();
        }
        List<Object[]> uploads = GlTap.record("glTexSubImage2D");
        crate.setTransform(0, 0, 0);
        frame.run();
        assertEquals(0, uploads.size());
        crate.setTransform(-1, 0, 0);
        frame.run();
        assertEquals(
                List.of("0 1"),
                uploads.stream().map(call -> call[3] + " " + call[5]).toList());
    }

    @Test
    @Tag("es2")
    void shadowsHoldAtHalfPrecision() {
        GlTap.hideFragmentHighp();
        walls.addBox(90, 70, 20, 60);
        Picture picture = floor(batch(light(Color.BLUE, 150, 20), light(Color.RED, 30, 100)));
        assertLit(picture, 80, 100, 100, 100, 150, 170, 10, 100, 30, 10);
        assertDark(picture, 115, 100, 190, 140, 190, 60);
    }

    @Test
    void shadowsSurviveALostContext() {
        walls.addBox(90, 70, 20, 30);
        NormalMapBatch batch = batch(light(Color.WHITE, 50, 60));
        Picture before = floor(batch);
        RealGl.loseContext();
        assertEquals(0, Pixels.difference(before, floor(batch)));
    }

    @Test
    void plainLightShinesThroughAndIsNamed() {
        walls.addBox(90, 0, 20, 200);
        NormalMapBatch batch = batch(new PointLight().set(Color.WHITE, 50, 100, 100, 20_000), light(Color.BLUE, 9, 9));
        assertLit(floor(batch), 150, 100);
        assertEquals(
                1,
                RealGl.log().stream()
                        .filter(line -> line.contains("shines through"))
                        .count());
    }

    /** The geometry is Java 2D's. The stealth query must agree with it too. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void floorAwayFromEdgesIsAsExactGeometrySays(int seed) {
        Random random = new Random(seed);
        RangedLight light = light(Color.WHITE, 20 + 160 * random.nextFloat(), 20 + 160 * random.nextFloat());
        List<Line2D> edges = new ArrayList<>();
        Path2D solids = new Path2D.Float();
        for (int i = 0; i < 22; i++) addWall(random, light.position, edges, solids);
        Picture picture = floor(batch(light));
        int judged = 0, wrong = 0, misjudged = 0, dark = 0;
        for (int i = 0; i < SIZE * SIZE; i += 3) {
            int x = i % SIZE, y = i / SIZE;
            boolean lit = sees(light.position, x, y, 0, edges), clear = !solids.contains(x + 0.5, y + 0.5);
            if (clear && lit != walls.isLit(light, x + 0.5f, y + 0.5f)) misjudged++;
            for (int k = -2; k <= 2 && clear; k++) {
                clear = lit == sees(light.position, x, y, 0.75f * k, edges);
            }
            if (!clear) continue;
            judged++;
            dark += lit ? 0 : 1;
            if (Math.abs(Pixels.red(at(picture, x, y)) / (255 * window(light, x, y)) - (lit ? 1 : 0)) < 0.1) continue;
            // The steps above may have passed over a narrow shadow.
            for (int k = -30; k <= 30 && clear; k++) clear = lit == sees(light.position, x, y, 0.05f * k, edges);
            wrong += clear ? 1 : 0;
        }
        assertTrue(judged > 8000 && dark > 1000 && judged - dark > 300, judged + ", " + dark);
        assertTrue(wrong < 0.002 * judged, wrong + " of " + judged);
        assertTrue(misjudged <= 2, "" + misjudged);
    }

    /** A turned bar, an L or a single edge. */
    private void addWall(Random random, Vector3 light, List<Line2D> edges, Path2D solids) {
        float a = 10 + 30 * random.nextFloat(), b = 2 + 6 * random.nextFloat();
        float[][] kinds = {{0, 0, a, 0, a, b, 0, b}, {0, 0, a, 0, a, b, b, b, b, a, 0, a}, {0, 0, a, 0}};
        Polygon wall = new Polygon(Arrays.copyOf(kinds[random.nextInt(3)], 12));
        int size = wall.getVertices()[4] == 0 ? 4 : wall.getVertices()[8] == 0 ? 8 : 12;
        wall.setPosition(SIZE * random.nextFloat(), SIZE * random.nextFloat());
        wall.setRotation(360 * random.nextFloat());
        if (wall.contains(light.x, light.y)) return;
        float[] p = Arrays.copyOf(wall.getTransformedVertices(), size);
        walls.add(p);
        solids.moveTo(p[0], p[1]);
        for (int i = 0; i < size; i += 2) {
            edges.add(new Line2D.Float(p[i], p[i + 1], p[(i + 2) % size], p[(i + 3) % size]));
            solids.lineTo(p[(i + 2) % size], p[(i + 3) % size]);
        }
    }

    private static boolean sees(Vector3 light, int x, int y, float degrees, List<Line2D> edges) {
        Vector2 to = new Vector2(x + 0.5f - light.x, y + 0.5f - light.y)
                .rotateDeg(degrees)
                .add(light.x, light.y);
        for (Line2D edge : edges) {
            if (edge.intersectsLine(light.x, light.y, to.x, to.y)) return false;
        }
        return true;
    }
}
