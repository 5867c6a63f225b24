package gdx.normalmap.internal.radiance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxNativesLoader;
import gdx.normalmap.BadInputException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each file is 8 x 2: a row of (1, 0.5, 0.25) that ends in one texel of (0, 0, 1024), over a row of 2. */
class RadianceFileTest {
    private static final String HEADER = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 2 +X 8\n";
    private static final String ORANGE = bytes(128, 64, 32, 129),
            BLUE = bytes(0, 0, 128, 139),
            TWO = bytes(128, 128, 128, 130);
    private static final String FLAT = ORANGE.repeat(7) + BLUE + TWO.repeat(8);
    private static final String PIXEL_RUNS = ORANGE + bytes(1, 1, 1, 6) + BLUE + TWO + bytes(1, 1, 1, 7);
    private static final String CHANNEL_RUNS = bytes(2, 2, 0, 8, 135, 128, 1, 0, 135, 64, 1, 0, 134, 32, 2, 32, 128)
            + bytes(135, 129, 129, 139, 2, 2, 0, 8, 136, 128, 136, 128, 136, 128, 136, 130);

    @TempDir
    private Path folder;

    private static String bytes(int... values) {
        return new String(values, 0, values.length);
    }

    private LinearImage read(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("sky.HDR"), content, StandardCharsets.ISO_8859_1);
        return new LinearImage(LinearSource.of(new FileHandle(file.toFile())), 2048);
    }

    private static void assertTexel(LinearImage image, int x, int y, float... expected) {
        float[] light = new float[3];
        image.sample((x + 0.5f) / image.width, (y + 0.5f) / image.height, false, light);
        assertArrayEquals(expected, light, 1e-4f);
    }

    @Test
    void eachKindOfRunAndHeaderGivesTheSameLight() throws IOException {
        String chatty = "#?RGBE\n# a comment\nEXPOSURE=1.0\nSOFTWARE=x\nFORMAT=32-bit_rle_rgbe\n\n-Y 2  +X 8\n";
        for (String header : List.of(HEADER, chatty, chatty.replace("\n", "\r\n"), "#?RADIANCE\n\n-Y 2 +X 8\n")) {
            for (String body : List.of(FLAT, PIXEL_RUNS, CHANNEL_RUNS)) {
                LinearImage image = read(header + body);
                assertTexel(image, 6, 0, 1, 0.5f, 0.25f);
                assertTexel(image, 7, 0, 0, 0, 1024);
                assertTexel(image, 3, 1, 2, 2, 2);
            }
        }
        assertTexel(read(HEADER.replace("-Y 2 +X", "+Y 2 -X") + FLAT), 0, 1, 0, 0, 1024);
    }

    @Test
    void largePanoramaIsAveragedDownWithItsLight() throws IOException {
        LinearImage image = read(HEADER.replace("+X 8", "+X 4096") + (TWO + bytes(0, 0, 0, 0)).repeat(4096));
        assertEquals(2048, image.width);
        assertTexel(image, 100, 0, 1, 1, 1);
    }

    @Test
    void faultIsNamedWithTheFile() {
        Map<String, String> faults = Map.of(
                HEADER + FLAT.substring(0, 40),
                "cut short",
                HEADER.replace("2 +X 8", "16000 +X 16000") + FLAT,
                "cut short",
                HEADER.replace("2 +X 8", "900000000 +X 900000000"),
                "from 1 to 16384",
                HEADER.replace("-Y 2 +X 8", "+X 8 -Y 2"),
                "its size",
                HEADER.replace("rgbe", "xyze"),
                "not RGB",
                HEADER + CHANNEL_RUNS.replace(bytes(135, 64), bytes(140, 64)),
                "damaged",
                "#?RADIANCE\n" + "#".repeat(70_000),
                "64 KiB",
                "<html>",
                "does not start",
                "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n",
                "git lfs pull");
        faults.forEach((content, words) -> {
            String message =
                    assertThrows(BadInputException.class, () -> read(content)).getMessage();
            assertTrue(message.contains("sky.HDR") && message.contains(words), message);
        });
    }

    @Test
    void anyChangedByteIsReadOrNamed() throws IOException {
        Random random = new Random(7);
        int errors = 0;
        for (int round = 0; round < 600; round++) {
            StringBuilder damaged = new StringBuilder(HEADER + (round % 2 == 0 ? CHANNEL_RUNS : PIXEL_RUNS));
            damaged.setCharAt(random.nextInt(damaged.length()), (char) random.nextInt(256));
            try {
                assertTrue(read(damaged.toString()).width > 0);
            } catch (BadInputException e) {
                errors++;
            }
        }
        assertTrue(errors > 100 && errors < 600, "" + errors);
    }

    @Test
    void anInfiniteTexelIsAsBrightAsAHalfFloatCanBe() {
        float[] rgb = {Float.POSITIVE_INFINITY, Float.NaN, Float.NEGATIVE_INFINITY};
        assertTexel(new LinearImage(LinearSource.of(1, 1, rgb), 8), 0, 0, 65_504, 0, 0);
    }

    @Test
    void aGreyImageIsReadWholeAcrossItsStrips() throws IOException {
        GdxNativesLoader.load();
        BufferedImage grey = new BufferedImage(2, 70, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(1, 66, 0, 128);
        ImageIO.write(grey, "png", folder.resolve("grey.png").toFile());
        LinearImage image = new LinearImage(LinearSource.of(new FileHandle(folder + "/grey.png")), 2048);
        assertTexel(image, 1, 66, 0.21586f, 0.21586f, 0.21586f);
        assertTexel(image, 1, 2, 0, 0, 0);
    }
}
