package gdx.normalmap.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.utils.Array;
import gdx.normalmap.BadInputException;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.fixtures.Finish;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.NormalMaps;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders named as the libraries of materials name them, filled with the reference wall. */
@ExtendWith(RealGl.class)
@Tag("portable")
class TextureSetTest {
    @TempDir
    private Path folder;

    /** Each name gets the picture that its place in the list stands for; those after the third are plain grey. */
    private FileHandle write(Convention convention, String names) throws IOException {
        Picture normals = Pixels.read(Pixels.TESTDATA.resolve("wall/normal.png"));
        if (convention == Convention.DIRECTX) NormalMaps.flipGreen(normals);
        Picture heights = Pixels.read(Pixels.TESTDATA.resolve("wall/height.png"));
        Arrays.setAll(heights.pixels, i -> Pixels.grey(64 + Pixels.red(heights.pixels[i]) / 2));
        Iterator<Picture> pictures =
                List.of(Pixels.solid(0xC08040FF), normals, heights).iterator();
        Files.createDirectories(folder.resolve("textures"));
        for (String name : names.split(" ")) {
            Pixels.write(folder.resolve(name), pictures.hasNext() ? pictures.next() : Pixels.solid(Pixels.grey(64)));
        }
        return new FileHandle(folder.toFile());
    }

    private static Picture draw(Material material) {
        Rig rig = new Rig();
        rig.camera = Rig.perspective(1, -1, 1.5f);
        rig.environment.add(new DirectionalLight().set(Color.WHITE, 0.2f, -1, -1));
        rig.environment.set(ColorAttribute.createAmbientLight(0.2f, 0.2f, 0.2f, 1));
        List<Attribute> attributes = new ArrayList<>();
        material.forEach(attributes::add);
        return rig.render(new Sheet().prepared(attributes.toArray(Attribute[]::new)));
    }

    private static Texture texture(String name) {
        return RealGl.own(Pictures.texture(Pixels.read(Pixels.TESTDATA.resolve(name))));
    }

    @ParameterizedTest
    @CsvSource({
        "OPENGL, Metal03_1K-PNG_Color.png Metal03_1K-PNG_NormalGL.png Metal03_1K-PNG_Displacement.png"
                + " Metal03_1K-PNG_Roughness.png Metal03_1K-PNG_NormalDX.png Metal03_1K-PNG_Metalness.png Metal03.png",
        "DIRECTX, textures/rough_ao_diff_2k.png textures/rough_ao_nor_dx_2k.png textures/rough_ao_disp_2k.png"
                + " textures/rough_ao_rough_2k.png",
        "DIRECTX, Wall_Base_Color.1001.png Wall_Normal.1001.png Wall_Height.1001.png Wall_Roughness.1001.png",
        "OPENGL, albedo.png normal.png normal_height.png roughness.png other_normal.png",
        "DIRECTX, T_Wall_BC.png T_Wall_N.png T_Wall_H.png T_Wall_R.png T_Wall_M.png",
        "DIRECTX, T_Wall_01_D.png T_Wall_01_N.png T_Wall_01_B.png T_Wall_01_R.png",
        "DIRECTX, T_Rock_ab_2K_A.png T_Rock_ab_2K_N.png T_Rock_ab_2K_D.png T_Rock_ab_2K_R.png",
        "OPENGL, ab_2K_Albedo.png ab_2K_Normal_LOD0.png ab_2K_Displacement.png ab_2K_Roughness.png"
                + " ab_2K_Normal_LOD1.png ab_2K_Specular.png ab_2K_Cavity.png ab_Preview.png",
        "OPENGL, Brick01_COL_VAR1_2K_METALNESS.png Brick01_NRM_2K_METALNESS.png Brick01_DISP16_2K_METALNESS.png"
                + " Brick01_ROUGHNESS_2K_METALNESS.png Brick01_METALNESS_2K_METALNESS.png Brick01_Sphere.png",
        "OPENGL, wall.png wall_normal.png wall_height.png wall_rough.png t_a.png t_b.png t_c.png t_d.png t_e.png",
        "OPENGL, old_metal_2k.png old_metal_n_2k.png old_metal_h_2k.png old_metal_r_2k.png"
    })
    void setDrawsAsItsMapsDoWhenSetByHand(Convention convention, String names) throws IOException {
        TextureSet set = RealGl.own(TextureSet.load(write(convention, names)));
        Material byHand = new Material(
                ColorAttribute.createDiffuse(new Color(0xC08040FF)),
                TextureAttribute.createNormal(texture("wall/normal.png")),
                new HeightMapAttribute(texture("wall/height.png"), 0.08f),
                new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, null).amount(64 / 255f));
        boolean metal = names.matches(".*(_Metalness|_M|_METALNESS_2K_METALNESS)\\.png.*");
        if (metal) byHand.set(new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, null).amount(64 / 255f));
        assertEquals(0, Pixels.shareDiffering(draw(byHand), draw(set.material), 10), metal ? 0.05 : 0.03, set.report);
        assertEquals(names.split(" ").length, set.report.lines().count(), set.report);
        assertEquals(
                metal ? 5 : 4,
                set.report.lines().filter(line -> line.startsWith("Took")).count(),
                set.report);
        assertEquals(
                1,
                RealGl.log().stream().filter(line -> line.contains(set.report)).count());
    }

    @ParameterizedTest
    @CsvSource({
        "ORM, orm",
        "AORM, orm",
        "RMA, rmo",
        "MRAO, mro",
        "OMR, omr",
        "metallicRoughness, -rm",
        "MetallicSmoothness, m--g",
        "ORDp, orh",
        "DpR, hr-",
        "DpRA, hro"
    })
    void packedMapDrawsAsItsChannelsDoApart(String ending, String channels) throws IOException {
        FileHandle files = write(Convention.OPENGL, "T_Wall_D.png T_Wall_N.png T_Wall_H.png T_Wall_R.png");
        Picture heights = Pixels.read(folder.resolve("T_Wall_H.png"));
        if (!channels.contains("h")) Files.delete(folder.resolve("T_Wall_H.png"));
        if (channels.contains("o")) Pixels.write(folder.resolve("T_Wall_AO.png"), Pixels.solid(Pixels.grey(140)));
        if (channels.contains("m")) Pixels.write(folder.resolve("T_Wall_M.png"), Pixels.solid(Pixels.grey(200)));
        Picture apart = draw(RealGl.own(TextureSet.load(files)).material);

        for (String map : List.of("H", "R", "AO", "M")) {
            Files.deleteIfExists(folder.resolve("T_Wall_" + map + ".png"));
        }
        Arrays.setAll(heights.pixels, i -> {
            int[] levels = {140, 64, Pixels.red(heights.pixels[i]), 200, 255 - 64, 255};
            return (channels + "-")
                    .chars()
                    .limit(4)
                    .reduce(0, (rgba, kind) -> rgba << 8 | levels["orhmg-".indexOf(kind)]);
        });
        Pixels.write(folder.resolve("T_Wall_" + ending + ".png"), heights);
        assertTrue(Pixels.difference(apart, draw(RealGl.own(TextureSet.load(files)).material)) <= 1);
    }

    @ParameterizedTest
    @CsvSource({
        "Rusty_Metal_2K_Metalness, METALNESS", "Steel_METALNESS_2K_METALNESS, METALNESS", "T_Steel_M, METALNESS",
        "Steel_GLOSS_3K_SPECULAR, GLOSS", "Very_Rough_2K_Specular, SPECULAR", "steel_2k_specular, SPECULAR"
    })
    void workflowAtTheEndOfANameIsToldFromAKindOfMap(String stem, MapNames.Kind kind) {
        assertEquals(kind, MapNames.kindOf(stem));
    }

    @ParameterizedTest
    @CsvSource({
        "old_metal.png old_metal_n.png",
        "Rock_A.png Rock_A_N.png Rock_A_ORM.png",
        "a_01.png a_01_nrm.png",
        "a_albedo_alpha.png a_n.png"
    })
    void colourIsFoundThoughItsNameEndsAsAnotherMapsWould(String names) throws IOException {
        String report = RealGl.own(TextureSet.load(write(Convention.OPENGL, names))).report;
        assertTrue(report.startsWith("Took " + names.split(" ")[0] + ": colour") && !report.contains("Left"), report);
    }

    @Test
    void reportNamesEachFileWithItsUseOrTheReasonToLeaveIt() throws IOException {
        FileHandle files = write(
                Convention.OPENGL, "a_diff.png a_nor_gl.png a_disp.png a_arm.png a_ao.png a_metal.png b_col.png a.png");
        Files.writeString(folder.resolve("a_rough.exr"), "");
        Files.writeString(folder.resolve("a.blend"), "");
        TextureSet set = RealGl.own(TextureSet.load(files));
        assertEquals("""
                Took a_diff.png: colour
                Took a_nor_gl.png: normals, opengl
                Took a_disp.png: heights, at a depth of 8% of the width
                Took a_arm.png: roughness, occlusion and metalness
                Left a.blend: not an image
                Left a.png: its name tells no kind of map
                Left a_rough.exr: cannot be read; get it as PNG or JPEG
                Left a_ao.png: another file serves
                Left a_metal.png: another file serves
                Left b_col.png: of another material""", set.report.replaceAll("(7\\.9|8\\.0)\\d*%", "8%"));
        assertEquals(
                4,
                Stream.of(
                                TextureAttribute.Diffuse,
                                TextureAttribute.Normal,
                                TextureAttribute.Bump,
                                SurfaceMapAttribute.Roughness,
                                SurfaceMapAttribute.Occlusion)
                        .map(type -> ((TextureAttribute) set.material.get(type)).textureDescription.texture)
                        .distinct()
                        .count());
    }

    @Test
    void blackMetalnessMapBecomesAMetalnessOfZero() throws IOException {
        FileHandle files = write(Convention.OPENGL, "a_diff.png");
        Pixels.write(folder.resolve("a_arm.png"), Pixels.solid(0xFF4005FF));
        TextureSet set = RealGl.own(TextureSet.load(files));
        assertEquals(Finish.metalness(0), set.material.get(SurfaceMapAttribute.Metalness));
    }

    @Test
    void mapOfTwoChannelsIsReadAsOneAndAMapThatLeansIsNamed() throws IOException {
        FileHandle files = write(Convention.OPENGL, "color.png normal.png height.png");
        Picture expected = draw(RealGl.own(TextureSet.load(files)).material),
                map = Pixels.read(folder.resolve("normal.png"));
        Arrays.setAll(map.pixels, i -> map.pixels[i] & 0xFFFF00FF);
        Pixels.write(folder.resolve("normal.png"), map);
        assertTrue(Pixels.shareDiffering(expected, draw(RealGl.own(TextureSet.load(files)).material), 10) < 0.01);

        Pixels.write(folder.resolve("normal.png"), Pixels.solid(0xBABAFFFF));
        assertTrue(RealGl.own(TextureSet.load(files)).report.contains("as if saved as sRGB"));
        Pixels.write(folder.resolve("normal.png"), Pixels.solid(0xFF808080));
        assertTrue(RealGl.own(TextureSet.load(files)).report.contains("x is in alpha"));
    }

    @Test
    void glossIsInvertedOpacityCutsOutAndEmissionGlows() {
        Pixels.write(folder.resolve("color.png"), Pixels.paint(8, 8, (x, y) -> 0x000000FF));
        Pixels.write(folder.resolve("opacity.png"), Pixels.paint(2, 2, (x, y) -> Pixels.grey(255 * x)));
        Pixels.write(folder.resolve("emissive.png"), Pixels.solid(0x008000FF));
        Pixels.write(folder.resolve("gloss.png"), Pixels.solid(Pixels.grey(100)));
        Material material = RealGl.own(TextureSet.load(new FileHandle(folder.toFile()))).material;
        Picture picture = new Rig()
                .render(new Sheet().build(material.get(new Array<>(), -1).toArray(Attribute[]::new)));
        Pixels.assertColor(0, 0, 0, Pixels.at(picture, 16, 32));
        Pixels.assertColor(0, 0.5, 0, Pixels.at(picture, 48, 32));
        Rig unlit = new Rig();
        unlit.environment = null;
        Texture roughness = ((TextureAttribute) material.get(SurfaceMapAttribute.Roughness)).textureDescription.texture;
        assertEquals(
                155,
                Pixels.red(Pixels.centre(unlit.render(new Sheet().build(TextureAttribute.createDiffuse(roughness))))));
    }

    @Test
    void assetManagerLoadsAFolderOrAListAndFreesTheTextures() throws IOException {
        write(Convention.OPENGL, "color.png normal.png textures/height.png");
        AssetManager assets = RealGl.own(new AssetManager(FileHandle::new));
        assets.setLoader(TextureSet.class, new TextureSet.Loader(assets.getFileHandleResolver()));
        int before = Texture.getNumManagedTextures();
        for (TextureSet.Parameters list : new TextureSet.Parameters[] {null, new TextureSet.Parameters("normal.png")}) {
            assets.load(folder.toString(), TextureSet.class, list);
            TextureSet set = assets.finishLoadingAsset(folder.toString());
            assertEquals(list == null ? 3 : 1, Texture.getNumManagedTextures() - before, set.report);
            assets.unload(folder.toString());
            assertEquals(before, Texture.getNumManagedTextures());
        }
    }

    @Test
    void folderWithoutMapsOrWithADamagedOneIsRefused() throws IOException {
        FileHandle files = new FileHandle(folder.toFile());
        assertTrue(assertThrows(BadInputException.class, () -> TextureSet.load(files))
                .getMessage()
                .contains("found no readable image"));
        Files.writeString(folder.resolve("normal.png"), "text");
        assertTrue(assertThrows(BadInputException.class, () -> TextureSet.load(files))
                .getMessage()
                .contains("normal.png"));
    }
}
