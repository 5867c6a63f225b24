package gdx.normalmap.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import gdx.normalmap.BadInputException;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.obj.NormalMapObjLoader;
import gdx.normalmap.sprite.PairedTexture;
import gdx.normalmap.testkit.Damage;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged image is a quick error that names its file, in each loader; and a sound one of any kind still loads. */
@ExtendWith(RealGl.class)
class DamagedImageTest {
    private static final int SIDE = 24;
    private static final Picture NOISE = Pixels.paint(SIDE, SIDE, (x, y) -> (x / 3 + 8 * y) * 0x3B1D5700 | 0xFF);

    @TempDir
    private Path folder;

    private FileHandle write(String name, byte[] bytes) throws IOException {
        return new FileHandle(Files.write(folder.resolve(name), bytes).toFile());
    }

    private static void assertRefused(String expected, Executable load) {
        String message = assertThrows(BadInputException.class, load).getMessage();
        assertTrue(message.matches(".*wall_n\\.\\w+: .*" + expected + ".*"), message);
    }

    /** The compressed rows of {@link #NOISE}, and then so many zeros. */
    private static byte[] stream(boolean bare, int padding) throws IOException {
        ByteBuffer rows = ByteBuffer.allocate(SIDE * (1 + 4 * SIDE) + padding);
        for (int i = 0; i < NOISE.pixels.length; i++) {
            (i % SIDE == 0 ? rows.put((byte) 0) : rows).putInt(NOISE.pixels[i]);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed, new Deflater(9, bare))) {
            out.write(rows.array());
        }
        return packed.toByteArray();
    }

    /** Each chunk has the right checksum, whatever the stream is. */
    private static byte[] png(byte[] stream, int chunkSize, boolean apple) {
        ByteBuffer png = ByteBuffer.allocate(13 * stream.length + 100).putLong(0x89504E470D0A1A0AL);
        if (apple) chunk(png, "CgBI", new byte[4]);
        chunk(
                png,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(SIDE)
                        .putInt(SIDE)
                        .putShort((short) 0x0806)
                        .array());
        for (int at = 0; at < stream.length; at += chunkSize) {
            chunk(png, "IDAT", Arrays.copyOfRange(stream, at, Math.min(stream.length, at + chunkSize)));
        }
        chunk(png, "IEND", new byte[0]);
        return Arrays.copyOf(png.array(), png.position());
    }

    private static void chunk(ByteBuffer png, String type, byte[] data) {
        png.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 sum = new CRC32();
        sum.update(png.array(), png.position() - data.length - 4, data.length + 4);
        png.putInt((int) sum.getValue());
    }

    /** With runs, each texel is a run of one, or a packet of one literal. */
    private static byte[] tga(boolean runs) {
        ByteBuffer tga = ByteBuffer.allocate(18 + SIDE * SIDE * (runs ? 5 : 4)).order(ByteOrder.LITTLE_ENDIAN);
        tga.put(2, (byte) (runs ? 10 : 2)).position(12);
        tga.putShort((short) SIDE).putShort((short) SIDE).put((byte) 32).put((byte) 0x28);
        for (int i = 0; i < NOISE.pixels.length; i++) {
            if (runs) tga.put((byte) (i << 7));
            tga.putInt(Integer.rotateRight(NOISE.pixels[i], 8));
        }
        return tga.array();
    }

    private static byte[] encoded(String format, int type) throws IOException {
        BufferedImage image = new BufferedImage(SIDE - 1, SIDE, type);
        for (int i = 0; i < image.getWidth() * SIDE; i++) image.setRGB(i / SIDE, i % SIDE, NOISE.pixels[i] >> 8);
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam interlaced = writer.getDefaultWriteParam();
        if (interlaced.canWriteProgressive()) interlaced.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), interlaced);
        }
        return bytes.toByteArray();
    }

    @Test
    void soundPngLoadsHoweverItsStreamIsCutUpOrPadded() throws IOException {
        for (byte[] png : List.of(
                png(stream(false, 0), 1, false),
                png(stream(false, 500), 9999, false),
                png(stream(true, 0), 99, true))) {
            assertArrayEquals(NOISE.pixels, Pictures.read(write("wall_n.png", png)).pixels);
        }
    }

    @Test
    void changedByteInAStreamIsRefusedOrHarmless() throws IOException {
        byte[] sound = stream(false, 0);
        Random random = new Random(1);
        int refused = 0;
        for (int at = 0; at < sound.length; at++) {
            byte[] png = png(sound, 9999, false);
            png[41 + at] ^= (byte) (1 + random.nextInt(255)); // after the signature, the header and the chunk's head
            FileHandle file = write("wall_n.png", png);
            try {
                assertArrayEquals(NOISE.pixels, Pictures.read(file).pixels, "byte " + at);
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertTrue(refused > 0.99 * sound.length);
    }

    @Test
    void streamWhoseWriterGotItsAdlerSumWrongLoads() throws IOException {
        byte[] stream = stream(false, 0);
        stream[stream.length - 1] ^= 1;
        for (byte[] png : List.of(png(stream, 1, false), png(Arrays.copyOf(stream, stream.length - 4), 9999, false))) {
            assertArrayEquals(NOISE.pixels, Pictures.read(write("wall_n.png", png)).pixels);
        }
    }

    @Test
    void streamThatWasDamagedBeforeItsChunksWereSummedEnds() throws IOException {
        byte[] sound = stream(false, 0);
        Random random = new Random(1);
        assertTrue(refusals("png", () -> png(Damage.to(sound, random), 300, false)) > 100);
    }

    @ParameterizedTest
    @CsvSource({
        "png, TYPE_BYTE_INDEXED",
        "bmp, TYPE_USHORT_565_RGB",
        "bmp, TYPE_BYTE_INDEXED",
        "gif, TYPE_BYTE_INDEXED",
        "tga, raw",
        "tga, runs"
    })
    void damagedFilesAreEachDecodedOrRefusedByName(String format, String type) throws Exception {
        byte[] sound = sound(format, type);
        Random random = new Random(1);
        // The headers are short, and are damaged as often as all the rest.
        assertTrue(refusals(format, () -> {
                    if (random.nextBoolean()) return Damage.to(sound, random);
                    byte[] bytes = sound.clone(), head = Damage.to(Arrays.copyOf(sound, 72), random);
                    System.arraycopy(head, 0, bytes, 0, head.length);
                    return bytes;
                })
                > 10);
    }

    private int refusals(String format, Supplier<byte[]> damaged) throws IOException {
        int refused = 0;
        for (int i = Integer.getInteger("files", 500); i > 0; i--) {
            try {
                assertTrue(Pictures.read(write("wall_n." + format, damaged.get())).width > 0);
            } catch (BadInputException e) {
                assertTrue(e.getMessage().contains("wall_n." + format + ": "), e.getMessage());
                refused++;
            }
        }
        return refused;
    }

    private static byte[] sound(String format, String type) throws Exception {
        return format.equals("tga")
                ? tga(type.equals("runs"))
                : encoded(format, BufferedImage.class.getField(type).getInt(null));
    }

    @Test
    void streamThatHoldsFarMoreThanItsImageIsRefused() throws IOException {
        FileHandle file = write("wall_n.png", png(stream(false, 1 << 20), 9999, false));
        assertRefused("damaged", () -> Pictures.read(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"damaged or cut short", "git lfs pull"})
    void eachLoaderNamesTheFileAndTheCause(String cause) throws IOException {
        byte[] sound = stream(false, 0), endless = png(Arrays.copyOf(sound, sound.length - 8), 9999, false);
        byte[] pointer = "version https://git-lfs.github.com/spec/v1\nsize 9\n".getBytes(StandardCharsets.UTF_8);
        FileHandle colors = write("wall.png", png(sound, 9999, false));
        FileHandle normals = write("wall_n.png", cause.contains("lfs") ? pointer : endless);
        assertRefused(cause, () -> Pictures.texture(normals));
        assertRefused(cause, () -> new PairedTexture(colors));
        assertRefused(cause, () -> new PairedTexture(colors, normals));
        assertRefused(cause, () -> TextureSet.load(colors.parent()));

        colors.sibling("m.mtl").writeString("newmtl a\nnorm wall_n.png", false);
        colors.sibling("m.obj").writeString("mtllib m.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3", false);
        Model model = RealGl.own(NormalMapObjLoader.load(colors.sibling("m.obj")));
        assertFalse(model.materials.first().has(TextureAttribute.Normal));
        assertTrue(
                RealGl.log().toString().matches(".*wall_n.png: .*" + cause + ".*"),
                RealGl.log().toString());
    }

    @ParameterizedTest
    @CsvSource({
        "png, TYPE_USHORT_GRAY", "png, TYPE_BYTE_BINARY", "png, TYPE_BYTE_INDEXED", "png, TYPE_INT_ARGB",
        "bmp, TYPE_INT_RGB", "bmp, TYPE_BYTE_INDEXED", "gif, TYPE_BYTE_INDEXED", "jpg, TYPE_INT_RGB",
        "tga, raw", "tga, runs"
    })
    void wholeFileLoadsAndOneCutShortDoesNot(String format, String type) throws Exception {
        byte[] whole = sound(format, type);
        assertEquals(SIDE, Pictures.read(write("wall_n." + format, whole)).height);
        FileHandle cut = write("wall_n." + format, Arrays.copyOf(whole, whole.length - 20));
        assertRefused("cut short", () -> Pictures.read(cut));
    }

    /** The stream is long enough for any header, so only the header can be the reason. */
    @ParameterizedTest
    @CsvSource({"4, 2", "4, 6", "2, 4"})
    void pngWithTooFewBitsForItsColorTypeIsRefused(byte depth, byte colorType) throws IOException {
        byte[] png = png(stream(false, 0), 9999, false);
        png[24] = depth;
        png[25] = colorType;
        FileHandle file = write("wall_n.png", png);
        assertRefused("damaged", () -> Pictures.read(file));
    }
}
