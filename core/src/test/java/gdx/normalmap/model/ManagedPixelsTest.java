package gdx.normalmap.model;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.Texture;
import gdx.normalmap.fixtures.InBrowser;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(RealGl.class)
class ManagedPixelsTest {
    /**
     * As gdx-teavm has it after {@link Picture#toPixmap}: the buffer holds the image, and the native pixels are blank.
     */
    private static Pixmap withCopiedBuffer(Picture picture) {
        Pixmap copy = RealGl.own(picture.toPixmap());
        return new Pixmap(picture.width, picture.height, Format.RGBA8888) {
            @Override
            public ByteBuffer getPixels() {
                return copy.getPixels();
            }
        };
    }

    @ParameterizedTest
    @CsvSource({"64, RGBA8888", "128, RGB565"})
    void pixelsThatOnlyTheBufferHoldsSurviveResizingAndConversion(int largestTexture, Format format) {
        NormalMapBatch batch = Sprites.batch();
        batch.setEnvironment(null);
        batch.getShader();
        InBrowser.pretend();
        GlTap.install((name, arguments, driver) -> {
            Object result = driver.call();
            if (name.equals("glGetIntegerv") && (int) arguments[0] == GL20.GL_MAX_TEXTURE_SIZE) {
                ((IntBuffer) arguments[1]).put(0, largestTexture);
            }
            return result;
        });
        Picture ramps = Pixels.paint(128, 128, (x, y) -> 2 * x << 24 | 2 * y << 16 | 0xFFFF);
        Texture texture = RealGl.own(new ManagedPixels(() -> withCopiedBuffer(ramps), format).toTexture());
        Picture drawn = Sprites.render(batch, b -> b.draw(texture, 0, 0));
        Pixels.assertColor(40 / 255.0, 200 / 255.0, 1, Sprites.at(drawn, 20, 127 - 100));
    }
}
