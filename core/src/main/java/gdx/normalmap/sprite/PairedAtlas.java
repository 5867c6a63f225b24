package gdx.normalmap.sprite;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.TextureAtlasData;
import com.badlogic.gdx.utils.Array;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.MapNames;
import gdx.normalmap.model.Pictures;

/**
 * A standard atlas whose pages are {@link PairedTexture}s: beside each page {@code name.png} lies {@code name_n.png},
 * as the {@code pack} command writes them. It owns all its textures. Make it on the rendering thread.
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
    }

    static FileHandle normalPageOf(TextureAtlasData.Page page) {
        return page.textureFile.sibling(page.textureFile.nameWithoutExtension() + MapNames.NORMAL_SUFFIX + ".png");
    }

    /** The half of the loading that needs no GL. */
    static final class Pages {
        private final TextureAtlasData atlas;
        private final Array<TextureData> colors = new Array<>(), normals = new Array<>();

        Pages(FileHandle file, boolean flip) {
            atlas = new TextureAtlasData(file, file.parent(), flip);
            for (TextureAtlasData.Page page : atlas.getPages()) {
                FileHandle normalPage = normalPageOf(page);
                if (!normalPage.exists()) {
                    throw new BadInputException(
                            normalPage.path(), "this normal page is missing. Make the atlas with the pack command.");
                }
                Pictures.check(page.textureFile);
                Pictures.check(normalPage);
                colors.add(TextureData.Factory.loadFromFile(page.textureFile, page.format, page.useMipMaps));
                normals.add(TextureData.Factory.loadFromFile(normalPage, page.useMipMaps));
            }
        }

        /** Frees the pixels of a load that was called off. */
        void discard() {
            for (TextureData data : colors) discard(data);
            for (TextureData data : normals) discard(data);
        }

        private static void discard(TextureData data) {
            if (!data.isPrepared()) data.prepare();
            data.consumePixmap().dispose();
        }

        private TextureAtlasData upload() {
            for (int i = 0; i < colors.size; i++) {
                atlas.getPages().get(i).texture = new PairedTexture(colors.get(i), normals.get(i));
            }
            return atlas;
        }
    }
}
