package gdx.normalmap.sprite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.NinePatch;
import com.badlogic.gdx.graphics.g2d.ParticleEmitter;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Glow, further maps, effects and pixel art. */
@ExtendWith(RealGl.class)
@Tag("portable")
class SpriteLookTest {
    private static final int SIZE = Sprites.SIZE;

    private static NormalMapBatch underSun(float level) {
        return Sprites.batch(new DirectionalLight().set(level, level, level, 0, 0, -1));
    }

    @Test
    void spritesGlowEachByItsOwnAmountInOneDrawCall() {
        NormalMapBatch batch = underSun(0.2f);
        Texture grey = Sprites.pair(Pixels.solid(Pixels.grey(102)), Pixels.solid(Picture.FLAT));
        float[] glows = {0, 0.5f, 1, 2}, expected = {0.08f, 0.24f, 0.4f, 0.8f};
        Picture picture = Sprites.render(batch, b -> {
            for (int i = 0; i < 4; i++) {
                batch.setGlow(glows[i]);
                b.draw(grey, 50 * i, 0, 50, 50);
            }
        });
        assertEquals(1, batch.renderCalls);
        for (int i = 0; i < 4; i++) Sprites.assertGrey(expected[i], Sprites.at(picture, 50 * i + 25, 25));
    }

    @Test
    void fireInADarkRoomIsAsBrightAsWithSpriteBatch() {
        ParticleEmitter fire = new ParticleEmitter();
        fire.setMaxParticleCount(1);
        fire.setMinParticleCount(1);
        fire.setSprites(Array.with(new Sprite(RealGl.own(Pictures.texture(Pixels.solid(0xFF8000FF))))));
        fire.getLife().setHigh(1000);
        fire.getDuration().setLow(1000);
        fire.getXScale().setHigh(20);
        fire.getTransparency().setHigh(1);
        fire.setAdditive(true);
        fire.setPosition(50, 50);
        fire.start();
        fire.update(0.1f);
        NormalMapBatch batch = underSun(0.1f);
        batch.material.set(ColorAttribute.createSpecular(Color.WHITE));
        batch.setGlow(1);
        Pixels.assertColor(1, 0.5, 0, Sprites.at(Sprites.render(batch, fire::draw), 50, 50));
    }

    @Test
    void specularMapOfTheMaterialStopsTheHighlight() {
        NormalMapBatch batch = underSun(1);
        Texture half = RealGl.own(new Texture(Sprites.data(Pixels.paint(2, 1, (x, y) -> Pixels.grey(200 * x)))));
        batch.material.set(ColorAttribute.createSpecular(Color.WHITE), TextureAttribute.createSpecular(half));
        Texture black = RealGl.own(Pictures.texture(Pixels.solid(0xFF)));
        Picture picture = Sprites.render(batch, b -> b.draw(black, 0, 0, SIZE, SIZE));
        Sprites.assertGrey(0, Sprites.at(picture, 20, 100));
        Sprites.assertGrey(200 / 255.0, Sprites.at(picture, 180, 100));
    }

    @Test
    void eachTextureHasItsOwnEmissiveAndSpecularMaps() {
        NormalMapBatch batch = underSun(0.5f);
        IntFunction<TextureData> solid = rgba -> Sprites.data(Pixels.solid(rgba));
        Texture[] textures = {
            RealGl.own(new PairedTexture(
                    solid.apply(0xFF), solid.apply(Picture.FLAT), solid.apply(0xFF0000FF), solid.apply(0x00FF00FF))),
            RealGl.own(new PairedTexture(
                    solid.apply(0xFF), solid.apply(Picture.FLAT), solid.apply(0x0000FFFF), solid.apply(0xFF))),
            Sprites.pair(Pixels.solid(0xFF), Pixels.solid(Picture.FLAT))
        };
        Picture picture = Sprites.render(batch, b -> {
            for (int i = 0; i < 4; i++) b.draw(textures[i % 3], 50 * i, 0, 50, 50);
        });
        Pixels.assertColor(1, 0.5, 0, Sprites.at(picture, 25, 25));
        Pixels.assertColor(0, 0, 1, Sprites.at(picture, 75, 25));
        Pixels.assertColor(0, 0, 0, Sprites.at(picture, 125, 25));
        Pixels.assertColor(1, 0.5, 0, Sprites.at(picture, 175, 25));
    }

    @Test
    void hitFlashKeepsTheLightingAndChangesAtAFlush() {
        NormalMapBatch batch = underSun(0.5f);
        EffectAttribute flash = new EffectAttribute("flash", """
                uniform float u_flash;
                void surface(inout vec4 color, inout vec3 emission) { emission.r += u_flash; }
                """);
        batch.material.set(flash);
        Texture slope = Sprites.facing(0.6f, 0, 0.8f);
        Picture picture = Sprites.render(batch, b -> {
            for (int i = 0; i < 2; i++) {
                b.flush();
                flash.set("u_flash", 0.5f * i);
                b.draw(slope, 50 * i, 0, 50, 50);
            }
        });
        Sprites.assertGrey(0.4, Sprites.at(picture, 25, 25));
        Pixels.assertColor(0.9, 0.4, 0.4, Sprites.at(picture, 75, 25));
    }

    @ParameterizedTest
    @CsvSource({"0, false, 1", "90, true, 1", "180, true, 12"})
    void pixelArtHasOneShadeForEachTexelWhichIsThatOfItsCentre(float turn, boolean flip, int lamps) {
        NormalMapBatch batch = Sprites.batch();
        for (int i = 0; i < lamps; i++) {
            batch.getEnvironment().add(new PointLight().set(Color.WHITE, 50, 70, 20, 500f / lamps));
        }
        Texture texture = Sprites.pair(
                Pixels.paint(32, 16, (x, y) -> -1),
                Pixels.paint(32, 16, (x, y) -> Pixels.texel(new Vector3(x % 3 - 1, y % 2, 3))));
        Sprite sprite = new Sprite(texture, 8, 0, 16, 16);
        sprite.setSize(128, 128);
        sprite.setOriginCenter();
        sprite.setRotation(turn);
        sprite.setFlip(flip, false);
        batch.getProjectionMatrix().setToOrtho2D(0, 0, 8 * SIZE, 8 * SIZE);
        Picture small = Sprites.render(batch, sprite::draw);

        batch.getProjectionMatrix().setToOrtho2D(0, 0, SIZE, SIZE);
        batch.setTexelLighting(true);
        Picture large = Sprites.render(batch, sprite::draw);
        for (int i = 0; i < 128 * 128; i++) {
            int x = i % 128, y = i / 128;
            assertTrue(Pixels.difference(Sprites.at(small, x / 8, y / 8), Sprites.at(large, x, y)) <= 1, x + ", " + y);
        }
        assertTrue(Pixels.drawn(large) > 8000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"floor", "tile", "bar", "nine-patch", "mesh"})
    void stretchedTexelsAreLitAsWithoutTexelLighting(String shape) {
        NormalMapBatch batch = Sprites.batch(new RangedLight(Color.WHITE, 30, 30, 20, 100));
        Texture texture = Sprites.pair(
                Pixels.paint(16, 16, (x, y) -> -1),
                Pixels.paint(16, 16, (x, y) -> Pixels.texel(new Vector3(0.48f, 0.36f, 0.8f))));
        float white = Color.WHITE_FLOAT_BITS;
        float[] triangle = {0, 0, white, 0, 0.1f, 190, 0, white, 0.1f, 0.1f, 0, 190, white, 0, 0};
        Consumer<Batch> draw = b -> {
            switch (shape) {
                case "floor" -> b.draw(new TextureRegion(texture, 2, 2), 0, 0, SIZE, SIZE);
                case "tile" -> b.draw(new TextureRegion(texture, 1, 1), 20, 20, 32, 32);
                case "bar" -> b.draw(texture, 0, 20, SIZE, 16);
                case "nine-patch" -> new NinePatch(texture, 4, 4, 4, 4).draw(b, 0, 0, 168, 168);
                default -> batch.draw(texture, triangle, 0, 15, new short[] {0, 1, 2}, 0, 3);
            }
        };
        Picture smooth = Sprites.render(batch, draw);
        assertTrue(Pixels.drawn(smooth) > 500);
        batch.setTexelLighting(true);
        assertTrue(Pixels.difference(smooth, Sprites.render(batch, draw)) <= 2);
    }

    @Test
    void whatSpritesCannotUseIsNamedOnce() {
        NormalMapBatch batch = underSun(1);
        Texture flat = Sprites.facing(0, 0, 1);
        batch.material.set(Dome.tilt(0.6f, 0, 0.8f), ColorAttribute.createFog(Color.RED));
        for (int i = 0; i < 2; i++) {
            Sprites.assertGrey(1, Sprites.at(Sprites.render(batch, b -> b.draw(flat, 0, 0)), 1, 1));
        }
        assertEquals(2, RealGl.log().size(), RealGl.log()::toString);
    }
}
