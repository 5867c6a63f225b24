package gdx.normalmap.sprite;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.glutils.FileTextureData;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.names.MapContents;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.internal.names.SpriteNames;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import java.util.Locale;

/** A picture, and the maps that lie beside it. */
final class PairedFiles {
    /** Tried where a folder cannot be listed, as in a jar. */
    private static final String[] USUAL_ENDINGS = {"_normal", "-normal", "_normals", "_NRM", "NormalMap", "_NormalGL"};

    private final FileHandle colors, normals;

    private PairedFiles(FileHandle colors, FileHandle normals) {
        this.colors = colors;
        this.normals = normals;
    }

    /** @throws BadInputException if the picture is missing, or has no normal map */
    static PairedFiles beside(FileHandle colors) {
        Pictures.check(colors);
        PairedFiles files = find(colors);
        if (files != null) return files;
        throw new BadInputException(
                usualNormalMap(colors).path(),
                "this normal map is missing. Put one with the layout of " + colors.name() + " there: any packer's or"
                        + " painter's will do, and the commands generate and pack make one.");
    }

    /** Null if the picture has no normal map. */
    static @Null PairedFiles find(FileHandle colors) {
        return find(colors, false);
    }

    /** With {@code doubt}, even name_n.png has to look like a normal map, since it may be a tile that faces north. */
    static @Null PairedFiles find(FileHandle colors, boolean doubt) {
        FileHandle usual = usualNormalMap(colors);
        if (usual.exists() && (!doubt || isNormalMap(usual))) return new PairedFiles(colors, usual);
        String stem = colors.nameWithoutExtension();
        Array<FileHandle> candidates = new Array<>();
        for (String ending : USUAL_ENDINGS) candidates.add(colors.sibling(stem + ending + ".png"));
        candidates.addAll(colors.parent().list());
        FileHandle directx = null;
        for (FileHandle file : candidates) {
            SpriteNames.Claim claim = SpriteNames.claim(file.nameWithoutExtension());
            if (claim == null || !claim.isNormalMap() || !claim.isFor(stem) || !isNormalMap(file)) continue;
            if (claim.kind != MapNames.Kind.NORMAL_DX) return new PairedFiles(colors, file);
            directx = file;
        }
        if (directx == null) return null;
        Gdx.app.log("gdx-normalmap", directx.path() + " has green down: the batch needs normalMap.convention=directx.");
        return new PairedFiles(colors, directx);
    }

    static FileHandle usualNormalMap(FileHandle colors) {
        return colors.sibling(colors.nameWithoutExtension() + MapNames.NORMAL_SUFFIX + ".png");
    }

    private static boolean isNormalMap(FileHandle file) {
        if (!file.extension().toLowerCase(Locale.ROOT).matches("png|jpe?g|bmp|tga") || !file.exists()) return false;
        return MapContents.couldBeNormalMap(Pictures.read(file));
    }

    /** Does what needs no GL. */
    Decoded read(@Null Format format, boolean mipmaps) {
        Pictures.check(colors);
        Pictures.check(normals);
        return new Decoded(
                TextureData.Factory.loadFromFile(colors, format, mipmaps),
                TextureData.Factory.loadFromFile(normals, mipmaps),
                extra(SpriteNames.EMISSIVE_SUFFIX, mipmaps),
                extra(SpriteNames.SPECULAR_SUFFIX, mipmaps));
    }

    /** libGDX loads a grey file as alpha, which samples black; and what a painter left transparent adds no light. */
    private @Null TextureData extra(String suffix, boolean mipmaps) {
        FileHandle file = colors.sibling(colors.nameWithoutExtension() + suffix + ".png");
        if (!file.exists()) return null;
        Pictures.check(file);
        return new FileTextureData(file, new Pixmap(file), Format.RGBA8888, mipmaps) {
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

    /** The pixels, on their way to a {@link PairedTexture}. */
    static final class Decoded {
        final TextureData colors, normals;
        final @Null TextureData emissive, specular;

        private Decoded(
                TextureData colors, TextureData normals, @Null TextureData emissive, @Null TextureData specular) {
            this.colors = colors;
            this.normals = normals;
            this.emissive = emissive;
            this.specular = specular;
        }

        /** Frees the pixels of a load that was called off. */
        void discard() {
            for (TextureData data : new TextureData[] {colors, normals, emissive, specular}) {
                if (data == null) continue;
                if (!data.isPrepared()) data.prepare();
                data.consumePixmap().dispose();
            }
        }
    }
}
