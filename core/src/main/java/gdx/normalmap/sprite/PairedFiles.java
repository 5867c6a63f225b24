package gdx.normalmap.sprite;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.glutils.FileTextureData;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.images.ImageFiles;
import gdx.normalmap.internal.names.MapContents;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.internal.names.SpriteNames;
import gdx.normalmap.maps.Picture;

/**
 * The decoded pixels of an image and of the maps beside it, before they become a texture. Only {@link #upload} needs a
 * GL context.
 */
final class PairedFiles {
    /**
     * The samples across and down an image that are tested to tell whether it is a normal map. The number is prime, so
     * that the samples do not line up with a grid of tiles.
     */
    private static final int SAMPLES = 127;

    /** Whether an image must have maps, and whether a file named name_n.png is trusted to be its normal map. */
    enum Maps {
        /**
         * Maps are optional, and name_n.png must look like a normal map, since the name may mean a tile that faces
         * north.
         */
        UNVERIFIED,
        /** Maps are optional, and name_n.png is trusted to be a normal map, as it is beside an atlas's page. */
        OPTIONAL,

        /** At least one map must exist, and name_n.png is trusted to be a normal map. */
        REQUIRED
    }

    @Null
    TextureData colors, normals, emissive, specular;

    private final FileHandle file;
    private final boolean mipmaps;

    /**
     * Finds and decodes the maps of the image {@code file}. The image itself is read by {@link #readColors}.
     *
     * @throws BadInputException if a map is damaged, or if maps are required and there is none
     */
    PairedFiles(FileHandle file, Folders folders, Maps maps, boolean mipmaps) {
        this.file = file;
        this.mipmaps = mipmaps;
        if (!file.exists()) throw new BadInputException(file.path(), "there is no such file. Check the path.");
        try {
            readNormals(folders, maps);
            emissive = readOverBlack(folders.map(file, SpriteNames.EMISSIVE_SUFFIX));
            specular = readOverBlack(folders.map(file, SpriteNames.SPECULAR_SUFFIX));
        } catch (UnsupportedOperationException e) {
            log(file.path() + " is a stream, beside which no maps can be found, so it is lit as flat.");
        } catch (RuntimeException e) {
            discard();
            throw e;
        }
        if (maps != Maps.REQUIRED || hasMaps()) return;
        if (!Folders.isCompressed(file)) ImageFiles.checkHeader(file);
        throw new BadInputException(
                Folders.png(file, MapNames.NORMAL_SUFFIX).path(),
                "this normal map is missing. Put one with the layout of " + file.name() + " there: any packer's or"
                        + " painter's will do, and the commands generate and pack make one.");
    }

    boolean hasMaps() {
        return normals != null || emissive != null || specular != null;
    }

    /** Reads the image itself, and returns this. */
    PairedFiles readColors(@Null Format format) {
        try {
            colors = read(file, format);
        } catch (RuntimeException e) {
            discard();
            throw e;
        }
        return this;
    }

    /** Uploads the pixels, and returns a {@link PairedTexture}, or a plain Texture if the image has no maps. */
    Texture upload() {
        return hasMaps() ? new PairedTexture(this) : new Texture(colors);
    }

    /** Frees the pixels of a load that has failed or was cancelled. */
    void discard() {
        for (TextureData data : new TextureData[] {colors, normals, emissive, specular}) free(data);
        colors = normals = emissive = specular = null;
    }

    static void free(@Null TextureData data) {
        if (data == null || data.getType() != TextureData.TextureDataType.Pixmap) return;
        if (!data.isPrepared()) data.prepare();
        data.consumePixmap().dispose();
    }

    private void readNormals(Folders folders, Maps maps) {
        FileHandle usual = folders.map(file, MapNames.NORMAL_SUFFIX), png = Folders.png(file, MapNames.NORMAL_SUFFIX);
        // Check for the file directly: part of an internal folder may be in a jar, which the folder's listing omits.
        if (usual == null && maps == Maps.REQUIRED && png.exists()) usual = png;
        if (usual != null) {
            boolean doubted = maps == Maps.UNVERIFIED && !Folders.isCompressed(usual);
            normals = doubted ? readIfNormalMap(usual) : read(usual, null);
            if (normals != null) return;
        }
        FileHandle directx = null;
        for (FileHandle other : folders.normalMaps(file)) {
            if (usual != null && other.name().equals(usual.name())) continue;
            TextureData data = readIfNormalMap(other);
            if (data == null) continue;
            free(normals);
            normals = data;
            SpriteNames.Claim claim = SpriteNames.claim(other.nameWithoutExtension());
            if (claim == null || claim.kind != MapNames.Kind.NORMAL_DX) return;
            directx = other;
        }
        if (directx != null) {
            log(directx.path() + " has green down: the batch needs normalMap.convention=directx.");
        } else if (usual != null) {
            log(usual.path() + " does not look like a normal map, so " + file.name() + " is lit as flat.");
        }
    }

    private @Null TextureData readIfNormalMap(FileHandle map) {
        Pixmap pixmap = ImageFiles.pixmap(map);
        int width = pixmap.getWidth(), height = pixmap.getHeight();
        Picture sample = new Picture(Math.min(width, SAMPLES), Math.min(height, SAMPLES));
        for (int i = 0; i < sample.pixels.length; i++) {
            int x = i % sample.width * width / sample.width, y = i / sample.width * height / sample.height;
            sample.pixels[i] = pixmap.getPixel(x, y);
        }
        boolean grey = pixmap.getFormat() == Format.Alpha;
        if (!grey && MapContents.couldBeNormalMap(sample)) return new FileTextureData(map, pixmap, null, mipmaps);
        pixmap.dispose();
        return null;
    }

    /**
     * Reads an emissive or specular map as opaque RGBA, composited over black so that transparent texels add no light.
     * The conversion also fixes greyscale files, which libGDX would load as alpha textures that sample as black.
     */
    private @Null TextureData readOverBlack(@Null FileHandle map) {
        if (map == null) return null;
        if (Folders.isCompressed(map)) return read(map, null);
        return new FileTextureData(map, ImageFiles.pixmap(map), Format.RGBA8888, mipmaps) {
            @Override
            public Pixmap consumePixmap() {
                Pixmap stored = super.consumePixmap();
                Picture picture = Picture.of(stored);
                stored.dispose();
                for (int i = 0; i < picture.pixels.length; i++) {
                    picture.pixels[i] = MapContents.overBlack(picture.pixels[i]);
                }
                return picture.toPixmap();
            }
        };
    }

    private TextureData read(FileHandle image, @Null Format format) {
        TextureData data = ImageFiles.textureData(image, format, mipmaps);
        if (!data.isPrepared()) data.prepare();
        return data;
    }

    private static void log(String message) {
        Gdx.app.log("gdx-normalmap", message);
    }
}
