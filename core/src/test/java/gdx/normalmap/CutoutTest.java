package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An alpha-tested texture keeps its coverage under the mipmaps that prepare gives it. */
@ExtendWith(RealGl.class)
@Tag("portable")
class CutoutTest {
    /** White wire, three texels thick in every sixteen, over black holes. */
    private static final Picture FENCE = Pixels.paint(256, 256, (x, y) -> x % 16 < 3 || y % 16 < 3 ? -1 : 0);

    private static final double WIRE = 1 - 13 * 13 / 256.0;

    private static Model alphaTested(Texture texture, float threshold) {
        return new Sheet()
                .build(
                        TextureAttribute.createDiffuse(texture),
                        new BlendingAttribute(),
                        FloatAttribute.createAlphaTest(threshold));
    }

    private static double brightness(Model model, int side) {
        Rig rig = new Rig();
        rig.environment = null;
        Picture picture = Pixels.render(side, side, () -> rig.draw(rig.batch, new ModelInstance(model)));
        return Arrays.stream(picture.pixels).map(Pixels::red).average().orElseThrow() / 255;
    }

    @ParameterizedTest
    @CsvSource({"true, 0.5", "false, 0.5", "true, 0.9", "false, 0.1"})
    void fenceKeepsItsShareOfWireAtAnyDistance(boolean fromFile, float threshold, @TempDir Path folder) {
        Texture texture = fromFile
                ? new Texture(new FileHandle(
                        Pixels.write(folder.resolve("fence.png"), FENCE).toFile()))
                : new Texture(Sprites.data(FENCE));
        Model fence = NormalMapping.prepare(NormalMapping.prepare(alphaTested(RealGl.own(texture), threshold)));
        assertTrue(fence.materials
                .first()
                .get(TextureAttribute.class, TextureAttribute.Diffuse)
                .textureDescription
                .minFilter
                .isMipMap());
        for (int side : new int[] {100, 45, 27, 13, 7}) {
            assertEquals(WIRE, brightness(fence, side), 0.07, side + " pixels");
        }
        assertTrue(brightness(fence, 1) > 0);
    }

    @Test
    void restoredContextHasTheSameMipmaps(@TempDir Path folder) {
        Texture texture = RealGl.own(new Texture(
                new FileHandle(Pixels.write(folder.resolve("fence.png"), FENCE).toFile())));
        Model fence = NormalMapping.prepare(alphaTested(texture, 0.5f));
        texture.load(texture.getTextureData()); // as libGDX restores it
        assertEquals(WIRE, brightness(fence, 13), 0.07);
    }

    @Test
    void mapWithoutHolesIsFilteredAsAnyOther() {
        Picture stripes = Pixels.paint(64, 64, (x, y) -> x % 2 == 0 ? -1 : 0xFF);
        Model wall = NormalMapping.prepare(alphaTested(RealGl.own(new Texture(Sprites.data(stripes))), 0.5f));
        assertEquals(0.5, brightness(wall, 16), 0.01);
        assertEquals(
                TextureFilter.MipMapLinearLinear,
                wall.materials
                        .first()
                        .get(TextureAttribute.class, TextureAttribute.Diffuse)
                        .textureDescription
                        .minFilter);
    }

    /** The left half of the atlas is the fence, and the right half is white with an alpha below the threshold. */
    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void modelsThatShareAnAtlasKeepTheirLook(boolean fromFile, boolean fenceFirst, @TempDir Path folder) {
        Picture atlas = Pixels.paint(512, 256, (x, y) -> x < 256 ? Pixels.at(FENCE, x, y) : 0xFFFFFF50);
        Texture texture = RealGl.own(
                fromFile
                        ? new Texture(new FileHandle(
                                Pixels.write(folder.resolve("atlas.png"), atlas).toFile()))
                        : new Texture(Sprites.data(atlas)));
        Model fence = alphaTested(texture, 0.5f);
        fence.materials.first().get(TextureAttribute.class, TextureAttribute.Diffuse).scaleU = 0.5f;
        TextureRegion right = new TextureRegion(texture, 256, 0, 256, 256);
        Model wall = new Sheet().build(TextureAttribute.createDiffuse(right));
        Model pane = new Sheet().build(TextureAttribute.createDiffuse(right), new BlendingAttribute());
        for (Model model : fenceFirst ? List.of(fence, wall, pane) : List.of(wall, pane, fence)) {
            NormalMapping.prepare(model);
        }
        assertEquals(WIRE, brightness(fence, 27), 0.07, "fence");
        assertEquals(1, brightness(wall, 27), 0.07, "wall");
        assertEquals(0x50 / 255.0, brightness(pane, 27), 0.07, "pane");
    }

    @Test
    void fenceThatFadesInAfterPrepareIsSeenFromAfar() {
        Model fence = alphaTested(RealGl.own(new Texture(Sprites.data(FENCE))), 0.5f);
        BlendingAttribute blending = fence.materials.first().get(BlendingAttribute.class, BlendingAttribute.Type);
        blending.opacity = 0;
        NormalMapping.prepare(fence);
        blending.opacity = 1;
        assertEquals(WIRE, brightness(fence, 27), 0.07);
    }
}
