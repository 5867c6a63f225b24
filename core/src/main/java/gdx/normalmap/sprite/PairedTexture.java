package gdx.normalmap.sprite;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.images.ImageFiles;
import gdx.normalmap.internal.platform.Browser;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;

/**
 * A colour texture that carries maps of the same layout: a normal map, an emissive map, a specular map, or several.
 * Regions, sprites and drawables made from it are lit with those by {@link NormalMapBatch}, and drawn as usual by any
 * other batch. Filter, wrap and anisotropy apply to all the textures, and disposing it disposes all.
 */
public final class PairedTexture extends Texture {
    /** The normals, the emission and the specular colour. The last two may be null. */
    private final Texture[] maps = new Texture[3];

    private boolean restoredByMap;

    /**
     * Takes the maps that lie beside the image, such as name_n.png, name_emissive.png and name_specular.png.
     *
     * @throws BadInputException if there is no map, or a file is not an image or is damaged
     */
    public PairedTexture(FileHandle colors) {
        this(colors, false);
    }

    /** The same for the path of an internal file. */
    public PairedTexture(String internalPath) {
        this(Gdx.files.internal(internalPath));
    }

    /** The same, with mipmaps for the image and its maps if they are asked for. */
    public PairedTexture(FileHandle colors, boolean useMipMaps) {
        this(new PairedFiles(colors, new Folders(), PairedFiles.Maps.REQUIRED, useMipMaps).readColors(null));
    }

    public PairedTexture(FileHandle colors, FileHandle normals) {
        this(ImageFiles.textureData(colors, null, false), ImageFiles.textureData(normals, null, false));
    }

    /** Both should have mipmaps, or neither. */
    public PairedTexture(TextureData colors, TextureData normals) {
        this(colors, normals, null, null);
    }

    /** All should have mipmaps, or none. Without normals, the texture is lit as flat. */
    public PairedTexture(
            TextureData colors, @Null TextureData normals, @Null TextureData emissive, @Null TextureData specular) {
        super(colors);
        try {
            maps[0] = normals != null ? upload(normals) : flatNormalMap();
            if (emissive != null) maps[1] = upload(emissive);
            if (specular != null) maps[2] = upload(specular);
        } catch (RuntimeException e) {
            dispose();
            throw e;
        }
        if (normals != null) Browser.undoColorManagement(maps[0]);
    }

    PairedTexture(PairedFiles files) {
        this(files.colors, files.normals, files.emissive, files.specular);
    }

    /**
     * The first map that libGDX restores after a lost context restores the colours too, and they leave its list. Else,
     * after {@link Texture#setAssetManager}, it would unload this texture and file it again as a plain one.
     */
    private Texture upload(TextureData map) {
        if (restoredByMap || !isManaged() || !map.isManaged()) return new Texture(map);
        Texture restorer = new Texture(map) {
            @Override
            protected void reload() {
                super.reload();
                PairedTexture.this.reload();
            }
        };
        restoredByMap = true;
        int handle = glHandle;
        glHandle = Gdx.gl.glGenTexture();
        super.dispose(); // the only way off the list; it deletes the spare handle
        glHandle = handle;
        return restorer;
    }

    /** Loads a managed texture once more. */
    PairedTexture copy() {
        TextureData[] data = new TextureData[maps.length];
        for (int i = 0; i < data.length; i++) data[i] = maps[i] == null ? null : maps[i].getTextureData();
        return new PairedTexture(getTextureData(), data[0], data[1], data[2]);
    }

    static Texture flatNormalMap() {
        Picture texel = new Picture(1, 1);
        texel.pixels[0] = Picture.FLAT;
        return Pictures.texture(texel);
    }

    /** One flat texel, if the texture has only other maps. */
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
    public float setAnisotropicFilter(float level) {
        for (Texture map : maps) {
            if (map != null) map.setAnisotropicFilter(level);
        }
        return super.setAnisotropicFilter(level);
    }

    @Override
    public void dispose() {
        if (glHandle == 0) return; // disposed, or being restored by an AssetManager
        for (Texture map : maps) {
            if (map != null) map.dispose();
        }
        super.dispose();
    }
}
