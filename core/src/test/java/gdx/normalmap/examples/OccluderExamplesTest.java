package gdx.normalmap.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.ChainShape;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.EdgeShape;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.Shape;
import com.badlogic.gdx.physics.box2d.World;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.Occluders;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the manual's examples of 2D shadows. */
@ExtendWith(RealGl.class)
class OccluderExamplesTest {
    @Test
    void doorStandsWhereItIsPut() {
        TiledMap map = new TiledMap();
        map.getLayers().add(new TiledMapTileLayer(1, 1, 16, 16));
        map.getLayers().get(0).setName("walls");
        NormalMapBatch batch = Sprites.batch();
        Examples.shadows(map, batch);
        RangedLight light = new RangedLight(Color.WHITE, 60, 80, 20, 200);
        assertFalse(batch.getOccluders().isLit(light, 140, 80));
        assertTrue(batch.getOccluders().isLit(light, 140, 100));
    }

    @Test
    void fixturesStopLightWhereBox2dStopsARay() {
        World world = RealGl.own(new World(new Vector2(), true));
        PolygonShape box = new PolygonShape();
        box.setAsBox(1, 0.3f);
        CircleShape circle = new CircleShape();
        circle.setRadius(0.5f);
        circle.setPosition(new Vector2(1, 0));
        ChainShape chain = new ChainShape();
        chain.createChain(new float[] {-1, 0, 0, 1, 1, 0});
        EdgeShape edge = new EdgeShape();
        edge.set(-1, 1, 1, 0);
        Occluders walls = new Occluders();
        for (Shape shape : List.of(box, circle, chain, edge)) {
            Body body = world.createBody(new BodyDef());
            body.setTransform(new Vector2(4, 0).rotateDeg(90 * world.getBodyCount()), world.getBodyCount());
            Examples.follow(Examples.addFixture(walls, body.createFixture(shape, 1)), body);
            shape.dispose();
        }
        RangedLight light = new RangedLight(Color.WHITE, 0, 0, 1, 20);
        int stopped = 0;
        for (int degrees = 1; degrees < 360; degrees += 3) {
            Vector2 to = new Vector2(9, 0).rotateDeg(degrees);
            boolean[] hit = {false};
            world.rayCast(
                    (fixture, point, normal, fraction) -> {
                        hit[0] = true;
                        return 0;
                    },
                    Vector2.Zero,
                    to);
            assertEquals(!hit[0], walls.isLit(light, to.x, to.y), "at " + degrees);
            stopped += hit[0] ? 1 : 0;
        }
        assertTrue(stopped > 15);
    }

    @ParameterizedTest
    @CsvSource({"9, 60, 140", "15, 140, 60"})
    void sunsShadowFallsWestInTheMorningAndNowhereAtNight(float hour, int shadedX, int litX) {
        DirectionalLight sun = new DirectionalLight();
        ColorAttribute ambient = ColorAttribute.createAmbientLight(Color.BLACK);
        NormalMapBatch batch = Sprites.batch(sun);
        batch.getEnvironment().set(ambient);
        Sprite tree = new Sprite(Sprites.facing(0, 0, 1));
        tree.setBounds(90, 60, 20, 60);
        for (float at : new float[] {hour, 0}) {
            Examples.setHour(at, sun, ambient);
            Picture picture = Sprites.render(batch, b -> {
                b.draw(tree.getTexture(), 0, 0, Sprites.SIZE, Sprites.SIZE);
                Examples.drawSunShadow(b, tree, tree.getY(), sun, new Affine2());
            });
            int lit = Pixels.red(Sprites.at(picture, litX, 88));
            assertEquals(at == 0 ? 1 : 0.58, Pixels.red(Sprites.at(picture, shadedX, 88)) / (double) lit, 0.02);
            assertEquals(at == 0, lit < 60);
        }
    }
}
