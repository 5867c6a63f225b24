package gdx.normalmap.desktop.files;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.fixtures.Run;
import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.model.TextureSet;
import gdx.normalmap.testkit.Damage;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats that libGDX lacks. */
@ExtendWith(RealGl.class)
class ForeignPicturesTest {
    @TempDir
    private Path folder;

    /** One row of one colour, uncompressed, with float channels. */
    private static byte[] exr(int width, float red, float green, float blue) {
        ByteBuffer out = ByteBuffer.allocate(512)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(20_000_630)
                .putInt(2);
        BiFunction<String, Integer, ByteBuffer> member = (nameAndType, size) -> out.put(
                        (nameAndType + " ").replace(' ', '\0').getBytes(StandardCharsets.US_ASCII))
                .putInt(size);
        member.apply("channels chlist", 55);
        for (char channel : "BGR".toCharArray()) {
            out.putShort((short) channel).putInt(2).putInt(0).putInt(1).putInt(1);
        }
        out.put((byte) 0);
        member.apply("compression compression", 1).put((byte) 0);
        member.apply("dataWindow box2i", 16).putLong(0).putLong(width - 1);
        member.apply("displayWindow box2i", 16).putLong(0).putLong(width - 1);
        member.apply("lineOrder lineOrder", 1).put((byte) 0);
        member.apply("pixelAspectRatio float", 4).putFloat(1);
        member.apply("screenWindowCenter v2f", 8).put(new byte[8]);
        member.apply("screenWindowWidth float", 4).putFloat(1).put((byte) 0);
        out.putLong(out.position() + 8).putInt(0).putInt(12 * width);
        for (int i = 0; i < 3 * width; i++) out.putFloat(new float[] {blue, green, red}[i / width]);
        return Arrays.copyOf(out.array(), out.position());
    }

    private static Picture read(Path file) {
        return Pictures.read(FileKinds.handle(file));
    }

    @Test
    void wideExrIsAPanoramaAndKeepsItsLightAboveWhite() throws IOException {
        Path sky = Files.write(folder.resolve("sky_2k.exr"), exr(2, 8, 4, 0));
        assertTrue(FileKinds.isPanorama(sky));
        assertFalse(FileKinds.isPanorama(Files.copy(sky, folder.resolve("wall_nor_gl.exr"))));
        assertFalse(FileKinds.isPanorama(Files.write(folder.resolve("square.exr"), exr(1, 8, 4, 0))));
        assertFalse(FileKinds.isPanorama(Files.writeString(folder.resolve("text.exr"), "no image")));
        Picture shot = Shots.take(
                null,
                "model=cube",
                "environmentMap.file=" + sky,
                "environmentMap.intensity=0.0625",
                "width=32",
                "height=8");
        Pixels.assertColor(0.735, 0.537, 0, shot.pixels[0]); // a half and a quarter, in sRGB
    }

    @Test
    void exrKeepsDataLinearAndEncodesColours() throws IOException {
        Pixels.assertColor(
                0.25, 0.5, 1, read(Files.write(folder.resolve("a_nor_gl.exr"), exr(1, 0.25f, 0.5f, 1))).pixels[0]);
        Pixels.assertColor(
                0.53, 0.73, 1, read(Files.write(folder.resolve("a_diff.exr"), exr(1, 0.25f, 0.5f, 3))).pixels[0]);
        assertTrue(RealGl.own(TextureSet.load(FileKinds.handle(folder))).report.contains("Took a_nor_gl.exr: normals"));
    }

    @Test
    void sixteenBitTiffKeepsItsValuesAndItsPrecision() throws IOException {
        BufferedImage ramp = new BufferedImage(64, 8, BufferedImage.TYPE_USHORT_GRAY);
        for (int i = 0; i < 64 * 8; i++) ramp.getRaster().setSample(i % 64, i / 64, 0, 0x4000 + i % 64);
        Path file = folder.resolve("ramp.tif"), map = folder.resolve("out.png");
        ImageIO.write(ramp, "tiff", file.toFile());
        Pixels.assertColor(0.25, 0.25, 0.25, read(file).pixels[0]);
        Run.ok("generate", file, "-o", map, "--depth=65535");
        assertTrue(Pixels.degrees(new Vector3(-1, 0, 1), Pixels.normal(Pixels.centre(read(map)))) < 1);
    }

    @Test
    void damagedPictureIsRefusedAndAnUnreadableKindInAFolderIsNamed() throws IOException {
        for (String name : List.of("a.exr", "a.tif", "a.webp")) {
            Run.of("check", Files.writeString(folder.resolve(name), "no image")).assertRefused(name + ": ");
        }
        Files.writeString(folder.resolve("b.dds"), "");
        assertTrue(Run.of("check", folder).err().contains("b.dds: skipped"));
    }

    private static byte[] tiff(String compression) throws IOException {
        BufferedImage image = new BufferedImage(24, 24, BufferedImage.TYPE_3BYTE_BGR);
        for (int i = 0; i < 24 * 24; i++) image.setRGB(i % 24, i / 24, i / 5 * 0x3B1D57);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        options.setCompressionType(compression);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), options);
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"LZW.tif", "Deflate.tif", "PackBits.tif", "JPEG.tif", "lossy.webp", "lossless.webp", "alpha.webp"
            })
    void damagedFilesAreEachDecodedOrRefusedByName(String name) throws IOException {
        byte[] sound = name.endsWith("tif")
                ? tiff(name.replace(".tif", ""))
                : Files.readAllBytes(Pixels.TESTDATA.resolve("webp/" + name));
        assertTrue(read(Files.write(folder.resolve(name), sound)).width >= 24);
        Random random = new Random(1);
        int refused = 0;
        for (int i = Integer.getInteger("files", 150); i > 0; i--) {
            try {
                assertTrue(read(Files.write(folder.resolve(name), Damage.to(sound, random))).width > 0);
            } catch (BadInputException e) {
                assertTrue(e.getMessage().contains(name + ": "), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 5, refused + " were refused");
    }
}
