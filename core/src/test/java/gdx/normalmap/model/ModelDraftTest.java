package gdx.normalmap.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.fixtures.InBrowser;
import gdx.normalmap.internal.images.ImageFiles;
import gdx.normalmap.internal.platform.Browser;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RealGl.class)
class ModelDraftTest {
    @TempDir
    Path folder;

    private final List<String> decoded = new ArrayList<>();

    /** A file that notes each time it is read whole, which is how it is decoded. */
    private FileHandle counted(String name, Picture picture) {
        return new FileHandle(Pixels.write(folder.resolve(name), picture).toFile()) {
            @Override
            public byte[] readBytes() {
                decoded.add(name);
                return super.readBytes();
            }
        };
    }

    private static int texel(Material material) {
        TextureData data =
                ((TextureAttribute) material.get(TextureAttribute.Diffuse)).textureDescription.texture.getTextureData();
        data.prepare();
        return RealGl.own(data.consumePixmap()).getPixel(1, 1);
    }

    @Test
    void aMaskKeepsAColourMapThatHasNoFile() {
        ModelDraft draft = new ModelDraft(new Model());
        Material material = new Material();
        draft.addMap(material, new TextureAttribute(TextureAttribute.Diffuse), Pixels.solid(0xFF0000FF));
        draft.addMask(material, counted("first.png", Pixels.solid(Pixels.grey(255))));
        draft.addMask(material, counted("second.png", Pixels.solid(Pixels.grey(0x80))));
        RealGl.own(draft.upload());
        assertEquals(0xFF000080, texel(material));
    }

    @Test
    void eachImageOfASetIsDecodedOnce() {
        Picture ramp = Pixels.paint(16, 16, (x, y) -> Pixels.grey(16 * x));
        ModelDraft draft = new ModelDraft(new Model());
        TextureSet.read(
                draft,
                counted("wall_D.png", Pixels.solid(0xC04020FF)),
                counted("wall_M.png", ramp),
                counted("wall_height.png", ramp),
                counted("wall_normal.png", Pixels.paint(16, 16, (x, y) -> 0x6080F8FF)),
                counted("wall_opacity.png", ramp));
        RealGl.own(draft.upload());
        Collections.sort(decoded);
        assertEquals(
                List.of("wall_D.png", "wall_M.png", "wall_height.png", "wall_normal.png", "wall_opacity.png"), decoded);
    }

    @Test
    void aValidatedTextureIsDecodedOnce() {
        FileHandle file = counted("hero.png", Pixels.solid(0xC04020FF));
        Texture texture = RealGl.own(new Texture(ImageFiles.lazyTextureData(file, null, false)));
        assertEquals(4, texture.getWidth());
        assertEquals(List.of("hero.png"), decoded);
    }

    /** The handles of gdx-teavm leave their type null, so that hashing one throws. */
    @Test
    void aSetTakesHandlesThatCannotBeHashed() {
        FileHandle file = new FileHandle(
                Pixels.write(folder.resolve("wall_color.png"), Pixels.solid(-1)).toFile()) {
            @Override
            public int hashCode() {
                throw new IllegalStateException("The handle has no type.");
            }

            @Override
            public boolean equals(@Null Object other) {
                return other == this;
            }
        };
        assertTrue(RealGl.own(TextureSet.load(file)).material.has(TextureAttribute.Diffuse));
    }

    @Test
    void aBrowsersTexelBufferIsNeverExactlyEightMebibytes() {
        InBrowser.pretend();
        assertTrue(Browser.newTexelBuffer(2 << 20).capacity() > 8 << 20);
    }
}
