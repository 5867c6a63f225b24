package gdx.normalmap.sprite;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.AtlasRegion;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.TextureAtlasData;
import com.badlogic.gdx.utils.Array;
import gdx.normalmap.BadInputException;

/**
 * A TextureAtlas whose pages are {@link PairedTexture}s. Each page {@code name.png} needs at least one map beside it:
 * {@code name_n.png}, which the {@code pack} command writes, {@code name_emissive.png} or {@code name_specular.png}.
 * The atlas owns all its textures. Make it on the rendering thread.
 */
public final class PairedAtlas extends TextureAtlas {
    /** @throws BadInputException if a page is missing or has no map, or a file is not an image or is damaged */
    public PairedAtlas(FileHandle atlasFile) {
        this(atlasFile, false);
    }

    /** As {@link #PairedAtlas(FileHandle)}, for the path of an internal file. */
    public PairedAtlas(String internalPath) {
        this(Gdx.files.internal(internalPath));
    }

    /** Loads an atlas, and with {@code flip} flips its regions vertically, for a camera whose y points down. */
    public PairedAtlas(FileHandle atlasFile, boolean flip) {
        this(new Pages(atlasFile, flip).upload());
    }

    /** Makes an atlas from data whose pages already have their textures. */
    PairedAtlas(TextureAtlasData data) {
        super(data);
        fixRotatedFlips(this);
    }

    /**
     * Corrects the flip of paired regions that the packer has rotated. libGDX flips a region along the page's v axis,
     * which in a rotated region is the sprite's x axis and not its y axis.
     */
    static void fixRotatedFlips(TextureAtlas atlas) {
        for (AtlasRegion region : atlas.getRegions()) {
            if (region.rotate && region.isFlipY() && region.getTexture() instanceof PairedTexture) {
                region.setRegion(region.getU2(), region.getV2(), region.getU(), region.getV());
            }
        }
    }

    /** An atlas's parsed file and decoded pages. The constructor needs no GL context; only {@link #upload} does. */
    static final class Pages {
        private final TextureAtlasData atlas;
        private final Array<PairedFiles> pixels = new Array<>();

        Pages(FileHandle file, boolean flip) {
            atlas = AtlasText.read(file, flip);
            Folders folders = new Folders();
            try {
                for (TextureAtlasData.Page page : atlas.getPages()) {
                    pixels.add(new PairedFiles(page.textureFile, folders, PairedFiles.Maps.REQUIRED, page.useMipMaps)
                            .readColors(page.format));
                }
            } catch (RuntimeException e) {
                discard();
                throw e;
            }
        }

        void discard() {
            for (PairedFiles page : pixels) page.discard();
        }

        TextureAtlasData upload() {
            for (int i = 0; i < pixels.size; i++) {
                atlas.getPages().get(i).texture = pixels.get(i).upload();
            }
            return atlas;
        }
    }
}
