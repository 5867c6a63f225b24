package gdx.normalmap;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.DefaultShaderProvider;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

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
}
