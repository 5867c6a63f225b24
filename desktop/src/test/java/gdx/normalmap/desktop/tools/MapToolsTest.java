package gdx.normalmap.desktop.tools;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.desktop.fixtures.Run;
import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.NormalMaps;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands generate, heightmap, convert and retarget. */
@ExtendWith(RealGl.class)
class MapToolsTest {
    @TempDir
    private Path folder;

    private Path png(String name, BufferedImage image, IntBinaryOperator level) throws IOException {
        for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
            int x = i % image.getWidth(),
                    y = i / image.getWidth(),
                    bands = image.getRaster().getNumBands();
            for (int band = 0; band < bands; band++) {
                image.getRaster().setSample(x, y, band, bands == 2 && band == 1 ? 255 : level.applyAsInt(x, y));
            }
        }
        ImageIO.write(image, "png", folder.resolve(name).toFile());
        return folder.resolve(name);
    }

    private Picture generate(Path heights, String... options) {
        Run.ok(Stream.concat(Stream.of("generate", heights, "-o", folder.resolve("out.png")), Arrays.stream(options))
                .toArray());
        return Pixels.read(folder.resolve("out.png"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sobel", "scharr", "central"})
    void sixteenBitSineWaveGivesTheAnalyticNormals(String filter) throws IOException {
        double k = 2 * Math.PI / 64;
        Path wave = png("wave.png", new BufferedImage(128, 128, BufferedImage.TYPE_USHORT_GRAY), (x, y) ->
                (int) Math.round(32767.5 * (1 + Math.sin(k * x) * Math.sin(k * y))));
        Picture map = generate(wave, "--depth=20", "--wrap", "--filter=" + filter);
        double mean = IntStream.range(0, map.pixels.length)
                .mapToDouble(i -> {
                    double x = k * (i % 128), y = k * (i / 128);
                    return Pixels.degrees(
                            new Vector3(
                                    (float) (-10 * k * Math.cos(x) * Math.sin(y)),
                                    (float) (10 * k * Math.sin(x) * Math.cos(y)),
                                    1),
                            Pixels.normal(map.pixels[i]));
                })
                .average()
                .orElseThrow();
        System.out.printf(Locale.ROOT, "sine wave, %s: mean error %.2f degrees%n", filter, mean);
        assertTrue(mean < 0.5);
    }

    @Test
    void oneRampGivesOneSlopeInEveryKindOfPng() throws IOException {
        byte[] reversed = new byte[256];
        for (int i = 0; i < 256; i++) reversed[i] = (byte) (255 - i);
        ColorModel greyAlpha = new ComponentColorModel(
                java.awt.color.ColorSpace.getInstance(java.awt.color.ColorSpace.CS_GRAY),
                true,
                false,
                ColorModel.TRANSLUCENT,
                DataBuffer.TYPE_BYTE);
        List<Path> ramps = List.of(
                png("grey.png", new BufferedImage(64, 8, BufferedImage.TYPE_BYTE_GRAY), (x, y) -> 4 * x),
                png(
                        "alpha.png",
                        new BufferedImage(greyAlpha, greyAlpha.createCompatibleWritableRaster(64, 8), false, null),
                        (x, y) -> 4 * x),
                png(
                        "palette.png",
                        new BufferedImage(
                                64,
                                8,
                                BufferedImage.TYPE_BYTE_INDEXED,
                                new IndexColorModel(8, 256, reversed, reversed, reversed)),
                        (x, y) -> 255 - 4 * x),
                png("rgb.png", new BufferedImage(64, 8, BufferedImage.TYPE_3BYTE_BGR), (x, y) -> 4 * x));
        int expected = Pixels.texel(new Vector3(-0.8f, 0, 1));
        for (Path ramp : ramps) {
            assertEquals(
                    0,
                    Pixels.difference(Pixels.paint(64, 8, (x, y) -> expected), generate(ramp, "--depth=51")),
                    ramp.toString());
        }
    }

    @Test
    void shallowSixteenBitRampAtGreatDepthHasNoStripes() throws IOException {
        Path ramp =
                png("ramp.png", new BufferedImage(262, 8, BufferedImage.TYPE_USHORT_GRAY), (x, y) -> 30_000 + 5 * x);
        int expected = Pixels.texel(new Vector3(-0.5f, 0, 1));
        assertTrue(Pixels.difference(Pixels.paint(262, 8, (x, y) -> expected), generate(ramp, "--depth=6553.5")) <= 1);
    }

    @Test
    void folderOfSpritesGetsMapsBesideThemButKeepsExistingOnesUnlessForced() {
        Pixels.write(folder.resolve("sub/coin.png"), Pixels.paint(16, 16, (x, y) -> x < 4 ? 0 : 0x808080C0));
        Path handMade = Pixels.write(folder.resolve("sub/coin_n.png"), Pixels.solid(Picture.FLAT));
        assertTrue(Run.ok("generate", folder, "-o", folder, "--bevel=4").startsWith("Kept "));
        assertEquals(4, Pixels.read(handMade).width);
        assertEquals(
                1,
                Run.ok("generate", folder, "-o", folder, "--bevel=4", "--force")
                        .lines()
                        .count());
        Picture map = Pixels.read(folder.resolve("sub/coin_n.png"));
        assertEquals(0x8080FF00, Pixels.at(map, 0, 8));
        assertEquals(0xC0, Pixels.at(map, 4, 8) & 0xFF);
        assertTrue(Pixels.normal(Pixels.at(map, 4, 8)).x < -0.5f);
    }

    @Test
    void convertFlipsGreenBothWaysAndRebuildsZ() {
        Path out = folder.resolve("out.png"),
                original = Pixels.TESTDATA.resolve("tiles/normal.png"),
                directx = Pixels.TESTDATA.resolve("tiles/normal-directx.png");
        Run.ok("convert", directx, "-o", out, "--from=directx", "--to=opengl");
        assertEquals(0, Pixels.difference(Pixels.read(original), Pixels.read(out)));
        Picture full = Pixels.read(original);
        Path twoChannels = Pixels.write(
                folder.resolve("rg.png"),
                Pixels.paint(full.width, full.height, (x, y) -> Pixels.at(full, x, y) & 0xFFFF00FF));
        Run.ok("convert", twoChannels, "-o", out, "--from=opengl", "--to=directx");
        assertTrue(Pixels.difference(Pixels.read(directx), Pixels.read(out)) <= 1);
    }

    @ParameterizedTest
    @CsvSource({
        "derivative, variant=derivative, 1.5, 4",
        "cotangent, variant=cotangent, 1.5, 4",
        "object, normalMap.space=object, 1, 2.5"
    })
    void retargetedBoxMatchesBlenderThereAndBack(String frame, String flag, double mean, double p95) {
        Path box = Pixels.TESTDATA.resolve("box/model.obj"),
                there = folder.resolve("there.png"),
                back = folder.resolve("back.png");
        Run.ok("retarget", box, "-o", there, "--from=vertex", "--to=" + frame);
        Shots.grade("box/corner", flag, "normalMap.file=" + there).assertWithin(mean, p95);
        Shots.grade("box/stretched", flag, "normalMap.file=" + there).assertWithin(mean, p95);
        assertTrue(
                Arrays.stream(Pixels.read(there).pixels)
                        .allMatch(texel ->
                                Math.abs(NormalMaps.decode(texel, new Vector3()).len() - 1) < 0.02),
                "not padded");
        Run.ok("retarget", box, "--map", there, "-o", back, "--from=" + frame, "--to=vertex");
        Shots.grade("box/corner", "normalMap.file=" + back).assertWithin(1, 2.5);
    }

    @Test
    void mirroredUvsCanShareATangentMapButNotAnObjectSpaceOne() {
        Path mask = Pixels.TESTDATA.resolve("mask/model.obj"), out = folder.resolve("out.png");
        Run.of("retarget", mask, "-o", out, "--to=object").assertRefused("model.obj: the UVs overlap");
        assertFalse(Files.exists(out));
        Run.ok("retarget", Pixels.TESTDATA.resolve("mask"), "-o", folder, "--to=derivative");
        Shots.grade("mask/front", "variant=derivative", "normalMap.file=" + folder.resolve("model.obj-normal.png"))
                .assertWithin(1, 2.5);
    }

    @Test
    void convertingAFolderLeavesOutColoursAndCarriesOnPastABadFile() throws IOException {
        Path in = Pixels.write(folder.resolve("in/orange.png"), Pixels.solid(0xFFA500FF))
                .getParent();
        Files.writeString(in.resolve("bad.png"), "not an image");
        Files.copy(Pixels.TESTDATA.resolve("tiles/normal.png"), in.resolve("z.png"));
        assertEquals(
                2,
                Run.of("convert", in, "-o", folder.resolve("out"), "--to=directx")
                        .status());
        assertArrayEquals(new String[] {"z.png"}, folder.resolve("out").toFile().list());
    }

    @Test
    void noCommandWritesOverItsInput() throws IOException {
        for (String name : List.of("model.obj", "model.mtl", "normal.png")) {
            Files.copy(Pixels.TESTDATA.resolve("box").resolve(name), folder.resolve(name));
        }
        Path map = folder.resolve("normal.png");
        Run.of("generate", map, "-o", map, "--depth=1").assertRefused("also an input");
        Run.of("convert", folder, "-o", folder, "--to=directx").assertRefused("also an input");
        Run.of("retarget", folder.resolve("model.obj"), "-o", map, "--to=object")
                .assertRefused("also an input");
        Run.of("pack", folder, "-o", folder).assertRefused("the input folder");
        Run.of("generate", map, "-o", folder.resolve("x.png")).assertRefused("--depth");
        Run.of("generate", map, "-o", folder.resolve("x.png"), "--depth=NaN").assertRefused("out of range");
        assertEquals(-1, Files.mismatch(map, Pixels.TESTDATA.resolve("box/normal.png")));
    }

    @ParameterizedTest
    @EnumSource
    void heightmapFindsTheHeightsThatAMapWasBakedFromAndPrintsTheirDepth(Convention convention) {
        Picture map = Pixels.read(Pixels.TESTDATA.resolve("wall/normal.png"));
        if (convention == Convention.DIRECTX) NormalMaps.flipGreen(map);
        Path input = Pixels.write(folder.resolve("wall_n.png"), map), output = folder.resolve("heights.png");
        String said = Run.ok("heightmap", input, "-o", output, "--wrap");
        assertEquals(0.08, Double.parseDouble(said.replaceAll("(?s).*Depth: (\\S+).*", "$1")), 0.004, said);
        assertEquals(convention == Convention.DIRECTX, said.contains("directx"), said);
        Picture baked = Pixels.read(Pixels.TESTDATA.resolve("wall/height.png"));
        assertTrue(Pixels.shareDiffering(baked, Pixels.read(output), 12) < 0.02);

        Run.of("heightmap", output, "-o", folder.resolve("again.png")).assertRefused("grey height image");
        Run.of("heightmap", "../assets/bricks.png", "-o", output).assertRefused("colour image");
        assertTrue(Run.ok("heightmap", input, "-o", output).contains("give --wrap"));
        Run.of("heightmap", input, "-o", input).assertRefused("input");
    }
}
