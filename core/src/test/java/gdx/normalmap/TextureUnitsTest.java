package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.DefaultShaderProvider;
import com.badlogic.gdx.graphics.g3d.utils.DefaultTextureBinder;
import com.badlogic.gdx.graphics.g3d.utils.RenderContext;
import com.badlogic.gdx.utils.BufferUtils;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One program draws many materials on the same texture units, which it shares with other shaders. */
@ExtendWith(RealGl.class)
@Tag("portable")
class TextureUnitsTest {
    private static final int RED = 0xFF0000FF, GREEN = 0x00FF00FF, BLUE = 0x0000FFFF;

    private final Map<Integer, Texture> textures = new HashMap<>();

    private Texture solid(int rgba) {
        return textures.computeIfAbsent(rgba, color -> RealGl.own(Pictures.texture(Pixels.solid(color))));
    }

    /** The colour of the last, all being drawn in this order. */
    private static int lastOf(Model... models) {
        Rig rig = new Rig();
        rig.environment = null;
        ModelBatch batch = RealGl.own(new ModelBatch(
                new NormalMapShaderProvider(
                        rig.config, new DefaultShaderProvider(), each -> each.material.has(IntAttribute.CullFace)),
                (camera, renderables) -> {}));
        ModelInstance[] instances =
                Arrays.stream(models).map(ModelInstance::new).toArray(ModelInstance[]::new);
        return Pixels.centre(Pixels.render(Rig.SIZE, Rig.SIZE, () -> rig.draw(batch, instances)));
    }

    private Model glowing(int color, int glow) {
        return new Sheet()
                .build(TextureAttribute.createDiffuse(solid(color)), TextureAttribute.createEmissive(solid(glow)));
    }

    @Test
    void eachMaterialGetsItsOwnMapsEvenAfterOneThatSharedATexture() {
        Pixels.assertColor(0, 1, 1, lastOf(glowing(RED, GREEN), glowing(GREEN, BLUE)));
        Pixels.assertColor(0, 1, 1, lastOf(glowing(RED, RED), glowing(GREEN, BLUE)));
    }

    @Test
    void nextShaderFindsATextureWhoseUnitWasUsedForAnother() {
        Model stock = new Sheet()
                .build(TextureAttribute.createDiffuse(solid(RED)), IntAttribute.createCullFace(GL20.GL_BACK));
        Pixels.assertColor(1, 0, 0, lastOf(glowing(RED, GREEN), glowing(BLUE, GREEN), stock));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "0, 3", "1, 3"})
    void uploadsInTheMiddleOfAFrameDisplaceNoTexture(int method, int firstUnit) {
        RenderContext context = new RenderContext(new DefaultTextureBinder(method, firstUnit));
        ModelBatch batch = RealGl.own(new ModelBatch(context, new NormalMapShaderProvider()));
        Texture red = RealGl.own(Pictures.texture(Pixels.solid(0xFF0000FF)));
        Model sheet = new Sheet().build(TextureAttribute.createDiffuse(red));
        Environment indoors = new Environment(), outdoors = new Environment();
        indoors.set(ColorAttribute.createAmbientLight(Color.WHITE));
        outdoors.set(new EnvironmentMapAttribute(RealGl.own(new EnvironmentMap(1, 1, new float[] {1, 1, 1}))));
        for (int i = 0; i < 3; i++) outdoors.add(new RangedLight(Color.BLUE, i, 0, 1, 3));
        IntBuffer bound = BufferUtils.newIntBuffer(16);
        Picture first = Pixels.render(Rig.SIZE, Rig.SIZE, () -> {
            for (int unit = 0; unit < firstUnit; unit++) red.bind(unit);
            context.begin();
            batch.begin(Rig.flatCamera());
            batch.render(new ModelInstance(sheet, -1.2f, 0, 1), indoors);
            batch.render(new ModelInstance(sheet), outdoors);
            batch.end();
            context.end();
            for (int unit = firstUnit - 1; unit >= 0; unit--) {
                Gdx.gl.glActiveTexture(GL20.GL_TEXTURE0 + unit);
                Gdx.gl.glGetIntegerv(GL20.GL_TEXTURE_BINDING_2D, bound);
                assertEquals(red.getTextureObjectHandle(), bound.get(0), "the game's own unit " + unit);
            }
        });
        Pixels.assertColor(1, 0, 0, Pixels.centre(first));
    }
}
