package gdx.normalmap.sprite;

import static gdx.normalmap.fixtures.Sprites.SIZE;
import static gdx.normalmap.fixtures.Sprites.assertGrey;
import static gdx.normalmap.fixtures.Sprites.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.tiles.StaticTiledMapTile;
import com.badlogic.gdx.math.MathUtils;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.Arrays;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sprite that stands on the line y = 60, and is judged 40 above it. */
@ExtendWith(RealGl.class)
@Tag("portable")
class UprightSpriteTest {
    /** It is 40 south of the feet and 30 above the pixel, and hardly dims with distance. */
    private final RangedLight light = new RangedLight(Color.WHITE, 100.5f, 20, 70.5f, 600);

    private NormalMapBatch batch(boolean grid) {
        light.falloff = 0;
        NormalMapBatch batch = Sprites.batch(light);
        if (grid) batch.setOccluders(new Occluders());
        return batch;
    }

    @Test
    void plainLightOfTheGridReachesAHeadThoughNotTheFloor() {
        PointLight[] lights = new PointLight[9];
        Arrays.setAll(lights, i -> new PointLight().set(Color.WHITE, 100.5f + 90 * i, 59, 50.5f, 1));
        Texture flat = Sprites.facing(0, 0, 1);
        NormalMapBatch batch = Sprites.batch(lights);
        batch.setUpright(60);
        Sprites.assertGrey(0.5, Sprites.at(Sprites.render(batch, b -> b.draw(flat, 80, 60, 40, 80)), 100, 110));
    }

    private static int seen(NormalMapBatch batch, Texture figure) {
        Picture picture = Sprites.render(batch, b -> {
            batch.setUpright(60);
            batch.draw(figure, 80, 60, 40, 80);
            batch.setFlat();
        });
        return at(picture, 100, 100);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void facesSouthAndItsMapsUpIsTheSky(boolean grid) {
        NormalMapBatch batch = batch(grid);
        assertGrey(0.8, seen(batch, Sprites.facing(0, 0, 1)));
        assertGrey(1, seen(batch, Sprites.facing(0, 0.6f, 0.8f)));
        light.position.y = 70;
        assertGrey(0, seen(batch, Sprites.facing(0, 0, 1)));
    }

    @Test
    void inAnEvenPoolTheLightsHeightDoesNotDimIt() {
        NormalMapBatch batch = batch(false);
        batch.setEvenPools(true);
        light.intensity = 0.5f;
        assertGrey(0.5, seen(batch, Sprites.facing(0, 0, 1)));
    }

    @Test
    void isInShadowWhenItsFeetAre() {
        NormalMapBatch batch = batch(true);
        batch.getOccluders().addEdges(0, 70, 200, 70);
        assertGrey(0.8, seen(batch, Sprites.facing(0, 0, 1)));
        batch.getOccluders().addEdges(0, 50, 200, 50);
        assertGrey(0, seen(batch, Sprites.facing(0, 0, 1)));
    }

    @Test
    void sharesADrawCallWithFlatSprites() {
        NormalMapBatch batch = batch(false);
        Texture white = Sprites.facing(0, 0, 1);
        Picture picture = Sprites.render(batch, b -> {
            batch.draw(white, 0, 0, SIZE, 40);
            batch.setUpright(60);
            batch.draw(white, 80, 60, 40, 80);
            batch.setFlat();
            batch.draw(white, 0, 150, SIZE, 50);
        });
        assertEquals(1, batch.renderCalls);
        assertGrey(1, at(picture, 100, 20));
        assertGrey(0.8, at(picture, 100, 100));
        assertGrey(70.5 / Math.hypot(70.5, 140.5) * Math.pow(1 - Math.pow(140.5 / 600, 4), 2), at(picture, 100, 160));
    }

    @Test
    void southIsDownTheScreenUnderAYDownCameraAndATransform() {
        NormalMapBatch batch = batch(true);
        batch.getProjectionMatrix().setToOrtho(0, SIZE, SIZE, 0, 0, 1);
        batch.getTransformMatrix().translate(200, 100, 0).scale(-2, 2, 1);
        light.position.y = 180;
        Texture white = Sprites.facing(0, 0.6f, 0.8f);
        Picture picture = Sprites.render(batch, b -> {
            batch.setUpright(20);
            batch.draw(white, 40, 20, 20, -40);
        });
        assertGrey(1, at(picture, 100, 100));
    }

    @Test
    void lightThatReachesOnlyFeetBelowTheViewStillLightsIt() {
        NormalMapBatch batch = batch(true);
        batch.getProjectionMatrix().setToOrtho2D(0, 95, SIZE, SIZE);
        light.range = 70;
        Texture white = Sprites.facing(0, 0, 1);
        Picture picture = Sprites.render(batch, b -> {
            batch.setUpright(60);
            batch.draw(white, 80, 60, 40, 80);
        });
        assertGrey(0.8 * Math.pow(1 - Math.pow(4 / 7.0, 4), 2), at(picture, 100, 5));
    }

    /** The lamp is beside the figure, in its hand, and behind it. */
    @ParameterizedTest
    @CsvSource({"40, 60, 30, 0.5, 0.9", "112, 60, 30, 0.5, 0.9", "100, 130, 30, 0.25, 0.45"})
    void aRoundFigureIsLitFromEverySide(float x, float y, float z, double least, double most) {
        NormalMapBatch batch = batch(false);
        batch.setEvenPools(true);
        batch.setRoundness(1);
        light.position.set(x, y, z);
        Texture plain = Sprites.facing(0, 0, 1);
        double ground = Pixels.red(at(Sprites.render(batch, b -> b.draw(plain, 0, 0, SIZE, SIZE)), 100, 60));
        assertEquals(255, ground, 2);
        double share = Pixels.red(seen(batch, plain)) / ground;
        assertTrue(share > least && share < most, "" + share);
    }

    @Test
    void aRoundFigureShowsItsReliefUnderALampBesideIt() {
        NormalMapBatch batch = batch(false);
        batch.setRoundness(1);
        light.position.set(40, 60, 40.5f);
        assertGrey(Math.sqrt(0.5) * 1.4, seen(batch, Sprites.facing(-0.6f, 0, 0.8f)));
        assertGrey(Math.sqrt(0.5) * 0.2, seen(batch, Sprites.facing(0.6f, 0, 0.8f)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"circle", "box", "outline", "circle, no wall depth"})
    void isNeverInTheShadowOfItsOwnOccluder(String kind) {
        NormalMapBatch batch = batch(true);
        batch.setRoundness(1);
        batch.getTransformMatrix().translate(20, 0, 0);
        Sprite tree = new Sprite(RealGl.own(Pictures.texture(Pixels.solid(-1))));
        tree.setBounds(80, 60, 40, 80);
        Occluders walls = batch.getOccluders();
        Occluder own = kind.equals("outline")
                ? walls.addOutline(tree)
                : kind.equals("box") ? walls.addBox(94, 58, 12, 10) : walls.addCircle(100, 62, 5);
        if (kind.endsWith("no wall depth")) walls.setWallDepth(0);
        tree.translateX(-20);
        Consumer<Batch> draw = b -> {
            batch.setUpright(60);
            tree.draw(b);
        };
        for (int degrees = 0; degrees < 360; degrees += 25) {
            light.position.set(100 + 110 * MathUtils.cosDeg(degrees), 80 + 110 * MathUtils.sinDeg(degrees), 40);
            assertTrue(changeByOccluder(batch, own, draw) <= 2, "at " + degrees);
        }
    }

    @Test
    void passesGraduallyIntoTheShadowOfAWall() {
        NormalMapBatch batch = batch(true);
        batch.getOccluders().addCircle(100, 60, 5);
        batch.getOccluders().addBox(100.5f, 40, 60, 12);
        Texture white = Sprites.facing(0, 0, 1);
        Picture picture = Sprites.render(batch, b -> {
            batch.setUpright(60);
            batch.draw(white, 80, 60, 40, 80);
        });
        assertTrue(Pixels.red(at(picture, 90, 100)) > 150);
        assertGrey(0, at(picture, 110, 100));
    }

    @Test
    void aTileIsNotShadedByTheCellThatItStandsOnButItsNeighbourIs() {
        NormalMapBatch batch = batch(true);
        batch.setRoundness(1);
        light.position.set(20, 60, 40);
        Texture white = Sprites.facing(0, 0, 1);
        TiledMapTileLayer layer = new TiledMapTileLayer(5, 5, 20, 20);
        layer.setOffsetX(10);
        layer.setOffsetY(10);
        layer.setCell(4, 3, new TiledMapTileLayer.Cell().setTile(new StaticTiledMapTile(new TextureRegion(white))));
        batch.getOccluders().addTiles(layer, 1);
        for (int left : new int[] {80, 94}) {
            Picture picture = Sprites.render(batch, b -> {
                batch.setUpright(60);
                batch.draw(white, left, 60, 40, 80);
            });
            assertEquals(left == 80, Pixels.red(at(picture, 118, 100)) > 150);
        }
    }

    /** The circle is in the middle of the untrimmed frame, and what is drawn reaches far to one side of it. */
    @ParameterizedTest
    @ValueSource(ints = {52, 92})
    void aLopsidedFrameIsNotInTheShadowOfItsOwnCircle(int left) {
        NormalMapBatch batch = batch(true);
        batch.setRoundness(1);
        Occluder own = batch.getOccluders().addCircle(100, 60, 6);
        Texture white = Sprites.facing(0, 0, 1);
        Consumer<Batch> draw = b -> {
            batch.setUpright(60);
            batch.draw(white, left, 60, 56, 48);
        };
        for (int degrees = 0; degrees < 360; degrees += 30) {
            light.position.set(100 + 70 * MathUtils.cosDeg(degrees), 60 + 70 * MathUtils.sinDeg(degrees), 40);
            assertTrue(changeByOccluder(batch, own, draw) <= 2, "at " + degrees);
        }
    }

    /** The greatest difference, in levels, between the images with this occluder and without it. */
    private static int changeByOccluder(NormalMapBatch batch, Occluder occluder, Consumer<Batch> draw) {
        batch.getOccluders().add(occluder);
        Picture with = Sprites.render(batch, draw);
        batch.getOccluders().remove(occluder);
        return Pixels.difference(Sprites.render(batch, draw), with);
    }
}
