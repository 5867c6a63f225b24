package gdx.normalmap.sprite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.PolygonBatch;
import com.badlogic.gdx.graphics.g2d.PolygonRegion;
import com.badlogic.gdx.graphics.g2d.PolygonSprite;
import com.badlogic.gdx.graphics.g2d.PolygonSpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.ShortArray;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Polygons and meshes, as PolygonSprite and Spine draw them. */
@ExtendWith(RealGl.class)
@Tag("portable")
class MeshSpriteTest {
    private static final int STEPS = 96;

    /** A strip bent into a half ring about (100, 50). The picture's up points outwards, and its right clockwise. */
    private static void drawArch(PolygonBatch batch, Texture texture, int side) {
        FloatArray vertices = FloatArray.with(7, 7, 7); // offsets are honoured
        ShortArray triangles = ShortArray.with((short) 9);
        for (int i = 0; i <= STEPS; i++) {
            Vector2 out = new Vector2(-1, 0).rotateDeg(-180f * i / STEPS);
            for (int v = 0; v < 2; v++) {
                vertices.addAll(
                        100 + side * out.x * (90 - 40 * v),
                        50 + out.y * (90 - 40 * v),
                        Color.WHITE_FLOAT_BITS,
                        i / (float) STEPS,
                        v);
            }
            for (int corner : i < STEPS ? new int[] {0, 1, 2, 2, 1, 3} : new int[0]) {
                triangles.add((short) (2 * i + corner));
            }
        }
        batch.draw(texture, vertices.items, 3, vertices.size - 3, triangles.items, 1, triangles.size - 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void litSideOfABentOrFlippedMeshFacesTheLight(int side) {
        NormalMapBatch batch = Sprites.batch(new DirectionalLight().set(Color.WHITE, -0.6f, -0.3f, -0.5f));
        Texture texture = Sprites.facing(0.36f, 0.48f, 0.8f);
        Picture picture =
                Sprites.render(batch.asPolygonSpriteBatch(), b -> drawArch((PolygonSpriteBatch) b, texture, side));
        for (int degrees = 10; degrees < 180; degrees += 16) {
            Vector3 normal = new Vector3(0.36f, 0.48f, 0.8f)
                    .rotate(Vector3.Z, degrees - 90)
                    .scl(side, 1, 1);
            Vector2 at = new Vector2(70, 0).rotateDeg(degrees);
            int pixel = Sprites.at(picture, (int) (100 + side * at.x), (int) (50 + at.y));
            Sprites.assertGrey(Math.max(0, normal.dot(new Vector3(0.6f, 0.3f, 0.5f).nor())), pixel);
        }
    }

    @Test
    void unlitItDrawsAsPolygonSpriteBatchDoesAmongQuads() {
        Texture texture =
                RealGl.own(Pictures.texture(Pixels.paint(16, 16, (x, y) -> x * 16 << 24 | y * 16 << 16 | 0x40C0)));
        PolygonRegion region = new PolygonRegion(
                new TextureRegion(texture, 2, 4, 12, 8),
                new float[] {0, 0, 12, 1, 11, 8, 4, 7, 1, 5},
                new short[] {0, 1, 2, 0, 2, 3, 0, 3, 4});
        PolygonSprite sprite = new PolygonSprite(region);
        sprite.setBounds(150, 150, 40, 40);
        Consumer<Batch> everything = any -> {
            PolygonSpriteBatch batch = (PolygonSpriteBatch) any;
            batch.setColor(1, 0.9f, 0.8f, 0.9f);
            batch.draw(texture, 0, 0);
            batch.draw(region, 8, 8);
            batch.draw(texture, 14, 12);
            batch.draw(region, 40, 0, 48, 24);
            batch.draw(region, 120, 20, 5, 6, 30, 20, 1, -1.5f, 90);
            sprite.draw(batch);
            drawArch(batch, texture, 1);
            batch.flush();
            for (int i = 0; i < 60; i++) batch.draw(texture, 3 * i, 180);
        };
        Batch ours = RealGl.own(new NormalMapBatch(49, new NormalMapConfig()).asPolygonSpriteBatch());
        Picture stock = Sprites.render(RealGl.own(new PolygonSpriteBatch()), everything);
        for (int frame = 0; frame < 2; frame++) {
            assertTrue(Pixels.difference(stock, Sprites.render(ours, everything)) <= 2);
        }
    }

    @Test
    void meshThatDoesNotFitSaysWhatSizeWould() {
        NormalMapBatch batch = RealGl.own(new NormalMapBatch(48, new NormalMapConfig()));
        batch.begin();
        assertEquals(
                "A mesh of 194 vertices needs a batch of size 49.",
                assertThrows(IllegalArgumentException.class, () -> drawArch(batch, Sprites.facing(0, 0, 1), 1))
                        .getMessage());
        batch.end();
    }
}
