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
 * {@link NormalMapBatch} uses the maps to light the regions, sprites and drawables made from this texture, and any
 * other batch draws the colours as usual. Setting the filter, wrap or anisotropy, and disposing, apply to the maps too.
 */
public final class PairedTexture extends Texture {
    /** The normal map, the emissive map and the specular map, in that order. The last two may be null. */
    private final Texture[] maps = new Texture[3];

    private boolean restoredByMap;

    /**
     * Loads an image and the maps that lie beside it, such as name_n.png, name_emissive.png and name_specular.png.
     *
     * @throws BadInputException if there is no map, or a file is not an image or is damaged
     */
    public PairedTexture(FileHandle colors) {
        this(colors, false);
    }

    /** As {@link #PairedTexture(FileHandle)}, for the path of an internal file. */
    public PairedTexture(String internalPath) {
        this(Gdx.files.internal(internalPath));
    }

    /** As {@link #PairedTexture(FileHandle)}, and with {@code useMipMaps} makes mipmaps for the image and its maps. */
    public PairedTexture(FileHandle colors, boolean useMipMaps) {
        this(new PairedFiles(colors, new Folders(), PairedFiles.Maps.REQUIRED, useMipMaps).readColors(null));
    }

    public PairedTexture(FileHandle colors, FileHandle normals) {
        this(ImageFiles.textureData(colors, null, false), ImageFiles.textureData(normals, null, false));
    }

    /** Pairs colours with a normal map. Both should have mipmaps, or neither. */
    public PairedTexture(TextureData colors, TextureData normals) {
        this(colors, normals, null, null);
    }

    /**
     * Pairs colours with any of the three maps. All should have mipmaps, or none. If {@code normals} is null, the
     * texture is lit as a flat surface.
     */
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
     * Uploads one map. The first managed map also takes over restoring the colour texture after a lost context, and the
     * colour texture is removed from libGDX's list of managed textures. Otherwise, after
     * {@link Texture#setAssetManager}, libGDX would unload this texture and register it again as a plain Texture.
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
        // Only dispose() removes a texture from the managed list. It deletes the dummy handle, and not the real one.
        super.dispose();
        glHandle = handle;
        return restorer;
    }

    /** Returns a new texture that is loaded from the same data as this one and its maps. The data must be managed. */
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

    /**
     * Returns the normal map. If this texture has only an emissive or specular map, the result is a 1 x 1 flat normal
     * map.
     */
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
        if (glHandle == 0) return; // already disposed, or an AssetManager is restoring this texture
        for (Texture map : maps) {
            if (map != null) map.dispose();
        }
        super.dispose();
    }
}
