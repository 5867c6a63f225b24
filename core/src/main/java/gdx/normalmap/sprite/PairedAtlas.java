package gdx.normalmap.sprite;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.AtlasRegion;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.TextureAtlasData;
import com.badlogic.gdx.utils.Array;
import gdx.normalmap.BadInputException;

/**
 * A standard atlas whose pages are {@link PairedTexture}s: beside each page {@code name.png} lies {@code name_n.png},
 * as the {@code pack} command writes them, and perhaps {@code name_emissive.png} and {@code name_specular.png}. It owns
 * all its textures. Make it on the rendering thread.
 */
public final class PairedAtlas extends TextureAtlas {
    /** @throws BadInputException if a page or its normal page is missing or not a picture */
    public PairedAtlas(FileHandle atlasFile) {
        this(atlasFile, false);
    }

    /** {@code flip} turns the regions over, for a camera whose y points down. */
    public PairedAtlas(FileHandle atlasFile, boolean flip) {
        this(new Pages(atlasFile, flip));
    }

    PairedAtlas(Pages pages) {
        super(pages.upload());
        for (AtlasRegion region : getRegions()) {
            // libGDX flips along the page's v, which in a rotated region is the sprite's x.
            if (region.rotate && region.isFlipY()) {
                region.setRegion(region.getU2(), region.getV2(), region.getU(), region.getV());
            }
        }
    }

    /** The half of the loading that needs no GL. */
    static final class Pages {
        private final TextureAtlasData atlas;
        private final Array<PairedFiles.Decoded> pixels = new Array<>();

        Pages(FileHandle file, boolean flip) {
            atlas = AtlasText.read(file, flip);
            for (TextureAtlasData.Page page : atlas.getPages()) {
                pixels.add(PairedFiles.beside(page.textureFile).read(page.format, page.useMipMaps));
            }
        }

        void discard() {
            for (PairedFiles.Decoded page : pixels) page.discard();
        }

        private TextureAtlasData upload() {
            for (int i = 0; i < pixels.size; i++) atlas.getPages().get(i).texture = new PairedTexture(pixels.get(i));
            return atlas;
        }
    }
}
