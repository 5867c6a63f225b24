package gdx.normalmap.sprite;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.TextureData;
import gdx.normalmap.internal.Browser;

/**
 * A colour texture that carries a normal map of the same layout. Regions, sprites and drawables made from it are lit
 * with that map by {@link NormalMapBatch}, and drawn as usual by any other batch. Filter and wrap apply to both
 * textures, and disposing it disposes both.
 */
public final class PairedTexture extends Texture {
    private final Texture normalMap;

    public PairedTexture(FileHandle colors, FileHandle normals) {
        this(TextureData.Factory.loadFromFile(colors, false), TextureData.Factory.loadFromFile(normals, false));
    }

    /** Both should have mipmaps, or neither. */
    public PairedTexture(TextureData colors, TextureData normals) {
        super(colors);
        try {
            normalMap = new Texture(normals);
        } catch (RuntimeException e) {
            super.dispose();
            throw e;
        }
        Browser.undoColorManagement(normalMap);
    }

    public Texture getNormalMap() {
        return normalMap;
    }

    @Override
    public void setFilter(TextureFilter minFilter, TextureFilter magFilter) {
        normalMap.setFilter(minFilter, magFilter);
        super.setFilter(minFilter, magFilter);
    }

    @Override
    public void setWrap(TextureWrap u, TextureWrap v) {
        normalMap.setWrap(u, v);
        super.setWrap(u, v);
    }

    @Override
    public void dispose() {
        normalMap.dispose();
        super.dispose();
    }
}
