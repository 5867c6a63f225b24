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

/** The pixels of an image and of the maps beside it, on their way to a texture. Only {@link #upload} needs GL. */
final class PairedFiles {
    /** How many texels across and down tell whether an image is a normal map. A prime meets no grid of tiles. */
    private static final int SAMPLES = 127;

    /** What is known of an image's maps before they are looked for. */
    enum Maps {
        /** Even name_n.png has to look like a normal map, since it may be a tile that faces north. */
        DOUBTED,
        /** There may be none, but name_n.png is one, as beside an atlas's page. */
        OPTIONAL,
        REQUIRED
    }

    @Null
    TextureData colors, normals, emissive, specular;

    private final FileHandle file;
    private final boolean mipmaps;

    /**
     * Reads the maps.
     *
     * @throws BadInputException if one is damaged, or if they are required and there is none
     */
    PairedFiles(FileHandle file, Folders folders, Maps maps, boolean mipmaps) {
        this.file = file;
        this.mipmaps = mipmaps;
        if (!file.exists()) throw new BadInputException(file.path(), "there is no such file. Check the path.");
        try {
            readNormals(folders, maps);
            emissive = readLight(folders.map(file, SpriteNames.EMISSIVE_SUFFIX));
            specular = readLight(folders.map(file, SpriteNames.SPECULAR_SUFFIX));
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

    /** A {@link PairedTexture}, unless there are no maps. */
    Texture upload() {
        return hasMaps() ? new PairedTexture(this) : new Texture(colors);
    }

    /** Frees the pixels of a load that has failed or was called off. */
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
        // An internal folder may go on in a jar, which its listing does not show.
        if (usual == null && maps == Maps.REQUIRED && png.exists()) usual = png;
        if (usual != null) {
            boolean doubted = maps == Maps.DOUBTED && !Folders.isCompressed(usual);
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

    /** libGDX loads a grey file as alpha, which samples black; and what a painter left transparent adds no light. */
    private @Null TextureData readLight(@Null FileHandle map) {
        if (map == null) return null;
        if (Folders.isCompressed(map)) return read(map, null);
        return new FileTextureData(map, ImageFiles.pixmap(map), Format.RGBA8888, mipmaps) {
            @Override
            public Pixmap consumePixmap() {
                Pixmap stored = super.consumePixmap();
                Picture picture = Picture.of(stored);
                stored.dispose();
                for (int i = 0; i < picture.pixels.length; i++) {
                    picture.pixels[i] = MapContents.onBlack(picture.pixels[i]);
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
