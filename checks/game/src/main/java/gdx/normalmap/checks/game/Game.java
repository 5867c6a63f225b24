package gdx.normalmap.checks.game;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.NormalMapping;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.maps.NormalMaps;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import java.util.Arrays;
import java.util.List;

/** Draws one frame of a quad with a rippled normal map, and fails unless the ripples are lit as they should be. */
public final class Game extends ApplicationAdapter {
    private static final int SIZE = 128;

    public static void main(String[] arguments) {
        Lwjgl3ApplicationConfiguration.useGlfwAsync();
        Lwjgl3ApplicationConfiguration config = new Lwjgl3ApplicationConfiguration();
        config.setWindowedMode(SIZE, SIZE);
        config.disableAudio(true);
        new Lwjgl3Application(new Game(), config);
    }

    @Override
    public void render() {
        Picture ripples = new Picture(SIZE, SIZE);
        Arrays.setAll(ripples.pixels, i -> NormalMaps.encode(0, i / SIZE % 32 < 16 ? 0.6f : -0.6f, 0.8f, 255));
        Texture map = Pictures.texture(ripples);
        ModelBuilder builder = new ModelBuilder();
        builder.begin();
        builder.part(
                        "face",
                        GL20.GL_TRIANGLES,
                        Usage.Position | Usage.Normal | Usage.TextureCoordinates,
                        new Material(TextureAttribute.createNormal(map)))
                .rect(-1, -1, -2, 1, -1, -2, 1, 1, -2, -1, 1, -2, 0, 0, 1);
        Model model = NormalMapping.prepare(builder.end());
        Environment environment = new Environment();
        environment.set(new HemisphereLightAttribute(Color.WHITE, Color.BLACK, Vector3.Y));

        ModelBatch batch = new ModelBatch(new NormalMapShaderProvider());
        ScreenUtils.clear(Color.BLACK, true);
        batch.begin(new OrthographicCamera(2, 2));
        batch.render(new ModelInstance(model), environment);
        batch.end();

        Pixmap frame = Pixmap.createFromFrameBuffer(0, 0, SIZE, SIZE);
        int facingDown = frame.getPixel(64, 8) >>> 24, facingUp = frame.getPixel(64, 24) >>> 24;
        System.out.println(
                "Ripples facing up: " + facingUp + " (204 expected); facing down: " + facingDown + " (51 expected)");
        if (Math.abs(facingUp - 204) > 2 || Math.abs(facingDown - 51) > 2) {
            throw new IllegalStateException("Wrongly lit.");
        }
        List.of(frame, batch, model, map).forEach(Disposable::dispose);
        Gdx.app.exit();
    }
}
