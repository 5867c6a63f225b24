package gdx.normalmap.desktop.loading;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.graphics.glutils.GLFrameBuffer;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.desktop.scene.Scene;
import gdx.normalmap.desktop.scene.SceneRenderer;
import gdx.normalmap.desktop.scene.UnusedSettings;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.maps.Picture;

/** Renders one frame off screen. */
public final class Screenshot {
    /** The largest side, in pixels, of a lit screenshot that is antialiased by 2 x 2 supersampling. */
    private static final int MAX_SUPERSAMPLED_SIDE = 2048;

    private Screenshot() {}

    /** Uploads the scene, draws it, and disposes it. */
    public static Picture take(LoadedScene loaded, Settings settings) {
        Scene scene = loaded.upload();
        SceneRenderer renderer = new SceneRenderer();
        boolean smooth = settings.isLit() && Math.max(settings.width, settings.height) <= MAX_SUPERSAMPLED_SIDE;
        int samples = smooth ? 2 : 1;
        FrameBuffer target = frameBuffer(samples * settings.width, samples * settings.height);
        try {
            renderer.configure(settings, scene);
            UnusedSettings.of(settings, scene).forEach(Failures::warn);
            scene.pose(settings.time);
            renderer.orbit.reset(settings.lens(), scene.framing());
            target.begin();
            renderer.draw(scene, settings, settings.shading.variant, 0, target.getWidth(), target.getHeight());
            Picture picture = read(0, target.getWidth(), target.getHeight(), samples);
            target.end();
            return picture;
        } finally {
            target.dispose();
            renderer.dispose();
            scene.dispose();
        }
    }

    /**
     * Reads the bound frame buffer from pixel row {@code bottom} up, and averages each block of {@code samples} x
     * {@code samples} pixels into one.
     */
    public static Picture read(int bottom, int width, int height, int samples) {
        Pixmap pixels = Pixmap.createFromFrameBuffer(0, bottom, width, height);
        Picture upsideDown = Picture.of(pixels);
        pixels.dispose();
        return flipAndDownsample(upsideDown, samples);
    }

    private static FrameBuffer frameBuffer(int width, int height) {
        boolean hasDepth24 = !Gdx.gl.glGetString(GL20.GL_VERSION).contains("OpenGL ES 2")
                || Gdx.graphics.supportsExtension("GL_OES_depth24");
        GLFrameBuffer.FrameBufferBuilder builder = new GLFrameBuffer.FrameBufferBuilder(width, height);
        builder.addBasicColorTextureAttachment(Format.RGBA8888);
        builder.addDepthRenderBuffer(hasDepth24 ? GL30.GL_DEPTH_COMPONENT24 : GL20.GL_DEPTH_COMPONENT16);
        return builder.build();
    }

    /** Flips GL's bottom-up rows, averages each {@code samples} x {@code samples} block, and sets alpha to 1. */
    private static Picture flipAndDownsample(Picture frame, int samples) {
        Picture picture = new Picture(frame.width / samples, frame.height / samples);
        int count = samples * samples;
        for (int i = 0; i < picture.pixels.length; i++) {
            int corner = (picture.height - 1 - i / picture.width) * samples * frame.width + i % picture.width * samples;
            int pixel = 0xFF;
            for (int shift = 8; shift < 32; shift += 8) {
                int sum = count / 2;
                for (int k = 0; k < count; k++) {
                    sum += frame.pixels[corner + k / samples * frame.width + k % samples] >>> shift & 0xFF;
                }
                pixel |= sum / count << shift;
            }
            picture.pixels[i] = pixel;
        }
        return picture;
    }
}
