package gdx.normalmap.sprite;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.platform.Browser;

/**
 * A colour texture that carries a normal map of the same layout, and optionally an emissive and a specular map.
 * Regions, sprites and drawables made from it are lit with those by {@link NormalMapBatch}, and drawn as usual by any
 * other batch. Filter and wrap apply to all the textures, and disposing it disposes all.
 */
public final class PairedTexture extends Texture {
    /** The normals, the emission and the specular colour. The last two may be null. */
    private final Texture[] maps = new Texture[3];

    /**
     * Takes the maps that lie beside the picture, such as name_n.png, name_emissive.png and name_specular.png.
     *
     * @throws BadInputException if there is no normal map, or a file is not a picture
     */
    public PairedTexture(FileHandle colors) {
        this(PairedFiles.beside(colors).read(null, false));
    }

    public PairedTexture(FileHandle colors, FileHandle normals) {
        this(TextureData.Factory.loadFromFile(colors, false), TextureData.Factory.loadFromFile(normals, false));
    }

    /** Both should have mipmaps, or neither. */
    public PairedTexture(TextureData colors, TextureData normals) {
        this(colors, normals, null, null);
    }

    /** All should have mipmaps, or none. */
    public PairedTexture(
            TextureData colors, TextureData normals, @Null TextureData emissive, @Null TextureData specular) {
        super(colors);
        try {
            maps[0] = new Texture(normals);
            if (emissive != null) maps[1] = new Texture(emissive);
            if (specular != null) maps[2] = new Texture(specular);
        } catch (RuntimeException e) {
            dispose();
            throw e;
        }
        Browser.undoColorManagement(maps[0]);
    }

    PairedTexture(PairedFiles.Decoded files) {
        this(files.colors, files.normals, files.emissive, files.specular);
    }

    public Texture getNormalMap() {
        return maps[0];
    }

    @Null
    Texture emissiveMap() {
        return maps[1];
    }

    @Null
    Texture specularMap() {
        return maps[2];
    }

    @Override
    public void setFilter(TextureFilter minFilter, TextureFilter magFilter) {
        for (Texture map : maps) {
            if (map != null) map.setFilter(minFilter, magFilter);
        }
        super.setFilter(minFilter, magFilter);
    }

    @Override
    public void setWrap(TextureWrap u, TextureWrap v) {
        for (Texture map : maps) {
            if (map != null) map.setWrap(u, v);
        }
        super.setWrap(u, v);
    }

    @Override
    public void dispose() {
        for (Texture map : maps) {
            if (map != null) map.dispose();
        }
        super.dispose();
    }
}
