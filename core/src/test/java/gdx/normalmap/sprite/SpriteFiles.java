package gdx.normalmap.sprite;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.glutils.ETC1;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;

/** A folder of images, atlases and tile maps, for the tests of loading. */
abstract class SpriteFiles {
    /** {@link #shade} gives 0.6 for it, and 0 for a flat texture. */
    static final int FACES_RIGHT = Pixels.texel(new Vector3(0.6f, 0, 0.8f));

    private static final int SIDE = 32;

    @TempDir
    Path folder;

    FileHandle file(String name) {
        return Gdx.files.absolute(folder.resolve(name).toString());
    }

    FileHandle image(String name, int width, int rgba) {
        Pixels.write(folder.resolve(name), Pixels.paint(width, SIDE, (x, y) -> rgba));
        return file(name);
    }

    /** Of one colour, in the format that the name asks for. */
    FileHandle image(String name, int rgba) {
        FileHandle file = file(name);
        if (name.endsWith(".png")) return image(name, SIDE, rgba);
        Pixmap pixmap = RealGl.own(new Pixmap(SIDE, SIDE, Pixmap.Format.RGB888));
        pixmap.setColor(rgba);
        pixmap.fill();
        switch (file.extension()) {
            case "cim" -> PixmapIO.writeCIM(file, pixmap);
            case "etc1" -> RealGl.own(ETC1.encodeImagePKM(pixmap)).write(file);
            default -> file.writeBytes(zktx(pixmap.getPixels()), false);
        }
        return file;
    }

    private static byte[] zktx(ByteBuffer rgb) {
        ByteBuffer ktx = ByteBuffer.allocate(4 + 68 + rgb.capacity());
        ktx.putInt(ktx.capacity() - 4).put(HexFormat.of().parseHex("AB4B5458203131BB0D0A1A0A"));
        ktx.order(ByteOrder.nativeOrder())
                .putInt(0x04030201)
                .putInt(GL20.GL_UNSIGNED_BYTE)
                .putInt(1);
        for (int word : new int[] {GL20.GL_RGB, GL20.GL_RGB, GL20.GL_RGB, SIDE, SIDE, 0, 0, 1, 1, 0}) ktx.putInt(word);
        ktx.putInt(rgb.capacity()).put(rgb);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(ktx.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A white image, and a normal map that {@link #FACES_RIGHT}. */
    FileHandle pair(String stem) {
        image(stem + "_n.png", FACES_RIGHT);
        return image(stem + ".png", -1);
    }

    FileHandle text(String name, String content) {
        file(name).writeString(content, false, "UTF-8");
        return file(name);
    }

    /** Its one region is "art". */
    FileHandle atlas(String name, String page) {
        return text(name, page + "\nsize:32,32\nart\nbounds:0,0,32,32\n");
    }

    /** Tile 1 shows the first image, and so on. */
    FileHandle tileMap(String name, String... images) {
        StringBuilder map = new StringBuilder("<map width='1' height='1' tilewidth='32' tileheight='32'>");
        for (int i = 0; i < images.length; i++) {
            map.append("<tileset firstgid='%d' name='t' tilewidth='32' tileheight='32'><image source='%s'/></tileset>"
                    .formatted(i + 1, images[i]));
        }
        return text(name, map + "</map>");
    }

    static AssetManager manager(FileHandleResolver resolver) {
        return RealGl.own(new AssetManager(resolver));
    }

    static <T> T load(AssetManager assets, String name, Class<T> type) {
        assets.load(name, type);
        assets.finishLoadingAsset(name);
        return assets.get(name, type);
    }

    static Texture tile(TiledMap map, int id) {
        return map.getTileSets().getTile(id).getTextureRegion().getTexture();
    }

    /** Under a white light from the right. */
    static int shade(Texture texture) {
        NormalMapBatch batch = Sprites.batch(new DirectionalLight().set(Color.WHITE, -1, 0, 0));
        return Sprites.at(Sprites.render(batch, b -> b.draw(texture, 0, 0)), 5, 5);
    }

    static void assertFacesRight(Texture texture) {
        Sprites.assertGrey(0.6, shade(texture));
    }
}
