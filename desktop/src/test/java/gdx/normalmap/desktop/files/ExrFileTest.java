package gdx.normalmap.desktop.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import gdx.normalmap.BadInputException;
import gdx.normalmap.testkit.Damage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** EXR files of 32 by 16 pixels, in which each channel of a pixel is its x plus a hundred times its y. */
class ExrFileTest {
    private static final int WIDTH = 32, HEIGHT = 16, TILE = 8;

    @TempDir
    private Path folder;

    private static ByteBuffer attribute(ByteBuffer out, String name, String type, int size) {
        return out.put((name + "\0" + type + "\0").getBytes(StandardCharsets.US_ASCII))
                .putInt(size);
    }

    /** Its tiles are stored as they are, which any compression allows. */
    private static byte[] tiled(int compression) {
        ByteBuffer out = ByteBuffer.allocate(1 << 13)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(20_000_630)
                .putInt(0x202);
        attribute(out, "channels", "chlist", 55);
        for (char channel : "BGR".toCharArray()) {
            out.putChar(channel).putLong(2).putInt(1).putInt(1);
        }
        attribute(out.put((byte) 0), "compression", "compression", 1).put((byte) compression);
        attribute(out, "dataWindow", "box2i", 16).putLong(0).putInt(WIDTH - 1).putInt(HEIGHT - 1);
        attribute(out, "displayWindow", "box2i", 16)
                .putLong(0)
                .putInt(WIDTH - 1)
                .putInt(HEIGHT - 1);
        attribute(out, "lineOrder", "lineOrder", 1).put((byte) 0);
        attribute(out, "pixelAspectRatio", "float", 4).putFloat(1);
        attribute(out, "screenWindowCenter", "v2f", 8).putLong(0);
        attribute(out, "screenWindowWidth", "float", 4).putFloat(1);
        attribute(out, "tiles", "tiledesc", 9).putInt(TILE).putInt(TILE).putShort((short) 0);
        int columns = WIDTH / TILE, tiles = columns * HEIGHT / TILE, offsets = out.position();
        out.position(offsets + 8 * tiles);
        for (int tile = 0; tile < tiles; tile++) {
            out.putLong(offsets + 8 * tile, out.position());
            out.putInt(tile % columns).putInt(tile / columns).putLong(0).putInt(12 * TILE * TILE);
            for (int i = 0; i < 3 * TILE * TILE; i++) {
                out.putFloat(tile % columns * TILE + i % TILE + 100 * (tile / columns * TILE + i / (3 * TILE)));
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private ExrFile open(byte[] bytes) throws IOException {
        return new ExrFile(
                new FileHandle(Files.write(folder.resolve("sky.exr"), bytes).toFile()));
    }

    /** The line orders are increasing, decreasing and random. */
    @ParameterizedTest
    @CsvSource({"0", "1", "2"})
    void tilesArePutInTheirPlaces(byte lineOrder) throws IOException {
        byte[] bytes = tiled(0);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("lineOrder") + 24] = lineOrder;
        List<Float> greens = new ArrayList<>();
        open(bytes).read((y, rgba) -> IntStream.range(0, WIDTH).forEach(x -> greens.add(rgba[4 * x + 1])));
        assertEquals(
                IntStream.range(0, WIDTH * HEIGHT)
                        .mapToObj(i -> i % WIDTH + 100f * (i / WIDTH))
                        .toList(),
                greens);
    }

    @ParameterizedTest
    @CsvSource({"5, PXR24", "6, B44", "7, B44A", "8, DWAA", "9, DWAB"})
    void compressionThatCannotBeReadIsNamed(int compression, String name) throws IOException {
        ExrFile exr = open(tiled(compression));
        String message = assertThrows(BadInputException.class, () -> exr.read((y, rgba) -> {}))
                .getMessage();
        assertTrue(message.contains("sky.exr: this EXR has " + name + " compression"), message);
    }

    @Test
    void damagedFilesAreEachDecodedOrRefusedByName() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int i = Integer.getInteger("damage", 20); i > 0; i--) {
            try {
                open(Damage.to(tiled(4), random)).read((y, rgba) -> {});
            } catch (BadInputException e) {
                assertTrue(e.getMessage().contains("sky.exr: "), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0);
    }
}
