package gdx.normalmap.sprite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.utils.viewport.StretchViewport;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lit sprites. */
@ExtendWith(RealGl.class)
@Tag("portable")
class NormalMapBatchTest {
    private static final int SIZE = Sprites.SIZE;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void litSideFacesTheLightHoweverASpriteIsTurnedInOneDrawCall(boolean yDown) {
        NormalMapBatch batch = Sprites.batch(new DirectionalLight().set(Color.WHITE, -0.6f, -0.3f, -0.5f));
        OrthographicCamera camera = new OrthographicCamera();
        camera.setToOrtho(yDown, SIZE, SIZE);
        batch.setProjectionMatrix(camera.combined);
        PairedTexture texture =
                Sprites.pair(Pixels.solid(-1), Pixels.solid(Pixels.texel(new Vector3(0.36f, 0.48f, 0.8f))));
        float[] turns = {0, 37, 90, 180};
        List<Sprite> sprites = new ArrayList<>();
        List<Float> expected = new ArrayList<>();
        for (int i = 0; i < 64; i++) {
            boolean flipX = (i & 4) != 0, flipY = (i & 8) != 0, mirrored = (i & 16) != 0;
            Sprite sprite = new Sprite(texture);
            sprite.setOriginBasedPosition(12 + i % 8 * 24, 12 + i / 8 * 24);
            sprite.setRotation(turns[i % 4]);
            sprite.setFlip(flipX, flipY);
            sprite.setScale(mirrored ? -2 : 2, i >= 32 ? 5 : 2);
            sprites.add(sprite);
            Vector3 normal = new Vector3(flipX != mirrored ? -0.36f : 0.36f, flipY ? -0.48f : 0.48f, 0.8f)
                    .rotate(Vector3.Z, turns[i % 4]);
            expected.add(normal.dot(new Vector3(0.6f, 0.3f, 0.5f).nor()));
        }
        Picture picture = Sprites.render(batch, b -> sprites.forEach(sprite -> sprite.draw(b)));
        assertEquals(1, batch.renderCalls);
        for (int i = 0; i < 64; i++) {
            int y = 12 + i / 8 * 24;
            Pixels.assertColor(
                    expected.get(i),
                    expected.get(i),
                    expected.get(i),
                    Pixels.at(picture, 12 + i % 8 * 24, yDown ? y : SIZE - y));
        }
    }

    @Test
    void lightsAreThoseOfThe3dShaderFarFromTheOriginToo() {
        NormalMapBatch batch = Sprites.batch(new PointLight().set(Color.RED, 5100.5f, 139.5f, 30, 1250));
        batch.getProjectionMatrix().setToOrtho2D(5000, 0, SIZE, SIZE);
        batch.getEnvironment().add(new SpotLight().set(Color.GREEN, 5100.5f, 99.5f, 100, 0, 0, -1, 5000, 20, 0));
        batch.getEnvironment().set(new HemisphereLightAttribute(Color.BLUE, Color.BLACK, Vector3.Y));
        PairedTexture texture = Sprites.pair(Pixels.solid(-1), Pixels.solid(Pixels.texel(new Vector3(0, 0.6f, 0.8f))));
        Picture picture = Sprites.render(batch, b -> b.draw(texture, 5000, 0, SIZE, SIZE));
        Pixels.assertColor(0.48, 0.4, 0.8, Pixels.centre(picture));
        assertEquals(0, Pixels.at(picture, 150, 100) >> 16 & 0xFF, "outside the cone");
    }

    @Test
    void plainTextureIsLitAsFlatAndAStagesGroupTurnsItsChildren() {
        NormalMapBatch batch = Sprites.batch(new DirectionalLight().set(Color.WHITE, 0, -0.6f, -0.8f));
        Stage stage = RealGl.own(new Stage(new StretchViewport(SIZE, SIZE), batch));
        Image plain = new Image(RealGl.own(Pictures.texture(Pixels.solid(-1))));
        plain.setBounds(0, 0, 20, 20);
        Image mapped =
                new Image(Sprites.pair(Pixels.solid(-1), Pixels.solid(Pixels.texel(new Vector3(0.6f, 0, 0.8f)))));
        mapped.setBounds(-20, -20, 40, 40);
        Group group = new Group();
        group.setPosition(100, 100);
        group.setRotation(90);
        group.addActor(mapped);
        stage.addActor(group);
        stage.addActor(plain);
        Picture picture = Pixels.render(SIZE, SIZE, stage::draw);
        Pixels.assertColor(1, 1, 1, Pixels.centre(picture));
        Pixels.assertColor(0.8, 0.8, 0.8, Pixels.at(picture, 10, SIZE - 10));
    }

    @Test
    void premultipliedSpriteHasNoHighlightWhereItIsTransparent() {
        NormalMapBatch batch = Sprites.batch(new DirectionalLight().set(Color.WHITE, 0, 0, -1));
        batch.material.set(ColorAttribute.createSpecular(Color.WHITE));
        Texture quarter = RealGl.own(Pictures.texture(Pixels.solid(0x40)));
        Picture picture = Sprites.render(batch, b -> {
            b.setBlendFunction(GL20.GL_ONE, GL20.GL_ONE_MINUS_SRC_ALPHA);
            b.draw(quarter, 0, 0, SIZE, SIZE);
        });
        Pixels.assertColor(0.25, 0.25, 0.25, Pixels.centre(picture));
    }

    @Test
    void unlitItDrawsAsSpriteBatchDoesThroughEveryMethod() {
        Texture texture =
                RealGl.own(Pictures.texture(Pixels.paint(16, 16, (x, y) -> x * 16 << 24 | y * 16 << 16 | 0x40C0)));
        TextureRegion region = new TextureRegion(texture, 2, 4, 12, 8);
        ShaderProgram custom = RealGl.own(SpriteBatch.createDefaultShader());
        Consumer<Batch> everything = batch -> {
            batch.setColor(1, 0.9f, 0.8f, 0.9f);
            batch.draw(texture, 0, 0);
            batch.draw(texture, 20, 0, 32, 16);
            batch.draw(texture, 60, 0, 2, 3, 10, 12);
            batch.draw(texture, 80, 0, 30, 30, 0.1f, 0.9f, 0.7f, 0.2f);
            batch.draw(texture, 120, 0, 30, 30, 1, 2, 8, 9, true, false);
            batch.draw(texture, 20, 50, 5, 6, 30, 20, 1.5f, 1, 30, 1, 2, 8, 9, false, true);
            batch.setBlendFunction(GL20.GL_ONE, GL20.GL_ONE);
            batch.draw(region, 70, 50);
            batch.draw(region, 60, 55, 40, 20);
            batch.setTransformMatrix(new Matrix4().translate(0, 50, 0));
            batch.draw(region, 20, 50, 5, 6, 30, 20, 1, -1.5f, 50);
            batch.disableBlending();
            batch.draw(region, 80, 50, 5, 6, 30, 20, 1, 1, 10, true);
            batch.setShader(custom);
            batch.draw(region, 130, 50, 5, 6, 30, 20, 1, 1, 10, false);
            batch.setShader(null);
            batch.draw(region, 30, 20, new Affine2().translate(50, 110).shear(0.5f, 0));
        };
        Batch stock = RealGl.own(new SpriteBatch()), ours = RealGl.own(new NormalMapBatch(2, new NormalMapConfig()));
        assertTrue(Pixels.difference(Sprites.render(stock, everything), Sprites.render(ours, everything)) <= 2);
    }

    @Test
    void gamesOwnShaderKeepsItsSecondTexture() {
        String header = "#ifdef GL_ES\nprecision mediump float;\n#endif\n";
        ShaderProgram swap = RealGl.own(new ShaderProgram(
                "attribute vec4 a_position; uniform mat4 u_projTrans;"
                        + "void main() { gl_Position = u_projTrans * a_position; }",
                header + "uniform sampler2D u_texture, u_palette;"
                        + "void main() { gl_FragColor = texture2D(u_palette, texture2D(u_texture, vec2(0.5)).rg); }"));
        Texture palette = RealGl.own(Pictures.texture(Pixels.solid(0xFF0000FF))), slope = Sprites.facing(0.6f, 0, 0.8f);
        Picture picture = Sprites.render(Sprites.batch(new DirectionalLight().set(Color.WHITE, -1, 0, 0)), b -> {
            b.draw(slope, 0, 0, 50, 50);
            b.setShader(swap);
            swap.setUniformi("u_palette", 1);
            palette.bind(1);
            b.draw(slope, 50, 0, 50, 50);
            b.setShader(null);
            b.draw(slope, 100, 0, 50, 50);
        });
        Sprites.assertGrey(0.6, Sprites.at(picture, 25, 25));
        Pixels.assertColor(1, 0, 0, Sprites.at(picture, 75, 25));
        Sprites.assertGrey(0.6, Sprites.at(picture, 125, 25));
    }
}
