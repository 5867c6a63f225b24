package gdx.normalmap.desktop.tools;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.desktop.fixtures.Run;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The diagnoses, on Blender's maps and on faults made from them. */
class CheckTest {
    @TempDir
    private Path folder;

    private String check(Picture map, Object... options) {
        return Run.ok(Stream.concat(
                        Stream.of("check", Pixels.write(folder.resolve("map.png"), map)), Arrays.stream(options))
                .toArray());
    }

    private static Picture map(String scene) {
        return Pixels.read(Pixels.TESTDATA.resolve(scene).resolve("normal.png"));
    }

    private static Picture withGamma(Picture map, double exponent) {
        IntUnaryOperator curve = level -> (int) Math.round(255 * Math.pow((level & 0xFF) / 255.0, exponent));
        Arrays.setAll(
                map.pixels,
                i -> curve.applyAsInt(map.pixels[i] >> 24) << 24
                        | curve.applyAsInt(map.pixels[i] >> 16) << 16
                        | curve.applyAsInt(map.pixels[i] >> 8) << 8
                        | 0xFF);
        return map;
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiles", "box", "mask", "tube"})
    void soundModelRaisesNoAlarmAndGammaDoes(String scene) {
        assertTrue(Run.ok("check", Pixels.TESTDATA.resolve(scene).resolve("model.obj"))
                .contains("No problems found"));
        assertTrue(
                check(withGamma(map(scene), 1 / 2.2)).contains("Gamma has been applied to this map: it is too bright"));
        assertTrue(check(withGamma(map(scene), 2.2)).contains("too dark"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void mapWithXInAlphaIsNamedAndConvertMendsIt(boolean grey) {
        Picture sound = map("tiles");
        Picture packed = Pixels.paint(sound.width, sound.height, (x, y) -> {
            int texel = sound.pixels[y * sound.width + x];
            return Pixels.grey(texel >> 16 & 0xFF) & 0xFFFFFF00 | (grey ? 0 : 0xFF000000) | texel >>> 24;
        });
        assertTrue(check(packed).contains("problem: This map has x in alpha"));
        Run.ok("convert", folder.resolve("map.png"), "-o", folder.resolve("mended.png"));
        assertTrue(Pixels.shareDiffering(sound, Pixels.read(folder.resolve("mended.png")), 3) < 0.01);
        Run.of("convert", folder.resolve("mended.png"), "-o", folder.resolve("again.png"))
                .assertRefused("nothing to do");

        Arrays.setAll(sound.pixels, i -> sound.pixels[i] & 0xFFFFFF00 | 100 + i % 56); // heights in alpha
        assertTrue(check(sound).contains("No problems found"));
    }

    @Test
    void greenConventionIsToldWhereTheReliefCurves() {
        Picture directx = Pixels.read(Pixels.TESTDATA.resolve("tiles/normal-directx.png"));
        assertTrue(check(map("tiles")).contains("note: Green points up"));
        assertTrue(check(directx).contains("problem: Green points down")
                && check(directx).contains("Cure: set normalMap.convention to directx"));
        assertTrue(check(directx, "--convention=directx").contains("No problems found"));
        assertTrue(check(Pixels.paint(64, 64, (x, y) -> Pixels.texel(new Vector3(0, MathUtils.sin(y / 3f), 2))))
                .contains("cannot tell"));
        assertTrue(check(Pixels.solid(Picture.FLAT)).contains("cannot tell"));
        Random random = new Random(1);
        assertTrue(check(Pixels.paint(
                        256,
                        256,
                        (x, y) -> Pixels.texel(new Vector3(random.nextFloat() - 0.5f, random.nextFloat() - 0.5f, 1))))
                .contains("cannot tell"));
    }

    @Test
    void wrongKindsOfPictureAreNamed() {
        assertTrue(check(Pixels.paint(32, 32, (x, y) -> Pixels.grey(x * y / 4))).contains("grey height image"));
        assertTrue(check(map("box-object-space")).contains("set normalMap.space to object"));
        assertTrue(check(map("box-object-space"), "--space=object").contains("No problems found"));
        assertTrue(check(Pixels.read(Path.of("../assets/bricks.png"))).contains("colour image"));
        Picture twoChannels = map("tiles");
        Arrays.setAll(twoChannels.pixels, i -> twoChannels.pixels[i] & 0xFFFF00FF);
        assertTrue(check(twoChannels).contains("set normalMap.channels to rg"));
    }

    @Test
    void folderIsCheckedWithoutItsColourPictures() {
        assertTrue(Run.ok("check", "../assets").endsWith("No problems found." + System.lineSeparator()));
        assertTrue(Run.ok(
                        "check",
                        "--config",
                        Pixels.TESTDATA.resolve("tiles/directx.json"),
                        Pixels.TESTDATA.resolve("tiles/model.obj"))
                .contains("DirectX map, as it is read"));
    }

    @Test
    void meshFaultsAreCounted() throws IOException {
        Pixels.write(folder.resolve("n.png"), map("tiles"));
        String report = Run.ok("check", Files.writeString(folder.resolve("m.g3dj"), """
                {version: [0, 1], meshes: [{attributes: [POSITION, NORMAL, TANGENT, TEXCOORD0],
                   vertices: [0,0,0, 0,0,1, 0,0,0, 0,1,  1,0,0, 0,0,1, 0,0,0, 1,1,
                              1,1,0, 0,0,1, 0,0,0, 1,0,  0,1,0, 0,0,1, 0,0,0, 1,0],
                   parts: [{id: quad, type: TRIANGLES, indices: [0, 1, 2, 0, 2, 3]}]}],
                 materials: [{id: paint, textures: [{id: n, filename: n.png, type: NORMAL}]}],
                 nodes: [{id: quad, parts: [{meshpartid: quad, materialid: paint}]}]}"""));
        assertTrue(
                report.contains("1 of 2 mapped triangles has no UV area")
                        && report.contains("1 of 2 mapped triangles has zero tangents"),
                report);
        Path model = folder.resolve("m.g3dj");
        Files.writeString(model, Files.readString(model).replace("0,0,1, 0,0,0", "0,0,1, 0,1,0"));
        assertTrue(Run.ok("check", model).contains("tangents that do not follow the map's UVs"));
        assertTrue(Run.ok("check", Pixels.TESTDATA.resolve("tube/model.fbx")).contains("No problems found"));
        assertTrue(Run.ok("check", Pixels.TESTDATA.resolve("tube/model.glb")).contains("Tangents are missing"));
    }

    @Test
    void gammaChunkIsNotedInAPictureAndInAModelsMap() {
        Path tagged = Pixels.TESTDATA.resolve("tagged");
        for (String file : List.of("normal.png", "model.obj")) {
            String out = Run.ok("check", tagged.resolve(file));
            assertTrue(out.contains("note: The file has a gamma chunk of 1.00") && out.contains("No problems"), out);
        }
        assertFalse(Run.ok("check", Pixels.TESTDATA.resolve("released/0.1.0/height_n.png"))
                .contains("The file has"));
    }

    @Test
    void iccProfileIsNotedInPngAndJpeg() throws IOException {
        byte[] png = Files.readAllBytes(Pixels.TESTDATA.resolve("tagged/normal.png"));
        String renamed = new String(png, StandardCharsets.ISO_8859_1).replace("gAMA", "iCCP");
        Path profiled = Files.writeString(folder.resolve("icc_n.png"), renamed, StandardCharsets.ISO_8859_1);
        assertTrue(Run.ok("check", profiled).contains("an ICC profile"));

        ByteArrayOutputStream plain = new ByteArrayOutputStream(), jpeg = new ByteArrayOutputStream();
        ImageIO.write(ImageIO.read(Pixels.TESTDATA.resolve("tagged/normal.png").toFile()), "jpg", plain);
        jpeg.write(new byte[] {-1, (byte) 0xD8, -1, (byte) 0xE2, 0, 13});
        jpeg.write("ICC_PROFILE".getBytes(StandardCharsets.US_ASCII));
        jpeg.write(plain.toByteArray(), 2, plain.size() - 2);
        assertTrue(Run.ok("check", Files.write(folder.resolve("icc_n.jpg"), jpeg.toByteArray()))
                .contains("an ICC profile"));
    }
}
