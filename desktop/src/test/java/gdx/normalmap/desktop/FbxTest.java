package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodeAnimation;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.Progress;
import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.desktop.importer.ModelFiles;
import gdx.normalmap.desktop.loading.LoadedScene;
import gdx.normalmap.desktop.loading.Screenshot;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** FBX files as the exporters fill them, each against a glTF or an FBX that says the same plainly. */
@ExtendWith(RealGl.class)
class FbxTest {
    private static final Path MODELS = Pixels.TESTDATA.resolve("models");

    @TempDir
    private Path folder;

    @BeforeEach
    void writeImages() throws IOException {
        Files.copy(MODELS.resolve("control/colour.png"), folder.resolve("colour.png"));
        Files.copy(MODELS.resolve("control/dome.png"), folder.resolve("dome.png"));
        Pixels.write(folder.resolve("dark.png"), Pixels.solid(Pixels.grey(90)));
        Pixels.write(folder.resolve("light.png"), Pixels.solid(Pixels.grey(255 - 90)));
        Files.copy(folder.resolve("dark.png"), folder.resolve("wall_ao.png"));
    }

    private static LoadedScene load(Path model) {
        return Shots.load(Shots.stack(null, "model=" + model).resolve());
    }

    private static Picture shot(LoadedScene scene) {
        return Screenshot.take(
                scene,
                Shots.stack(null, "model=" + scene.source.model(), "width=96", "height=96")
                        .resolve());
    }

    private static Picture shot(Path model) {
        return shot(load(model));
    }

    private static ModelDraft read(Path model) {
        return RealGl.own(ModelFiles.read(model, Progress.NONE));
    }

    /** A quad with a white highlight. Each part is SLOT=IMAGE, PROPERTY=NUMBER or Creator=NAME. */
    private Path quad(String name, String parts) throws IOException {
        String creator = "";
        StringBuilder properties = new StringBuilder(), textures = new StringBuilder(), links = new StringBuilder();
        int id = 40;
        for (String part : parts.split(" +")) {
            String[] pair = part.split("=");
            if (pair[0].equals("Creator")) {
                creator = "Creator: \"" + pair[1] + "\"\n";
            } else if (part.endsWith(".png")) {
                textures.append("Texture: %d, \"Texture::t\", \"\" {\n".formatted(++id));
                textures.append("RelativeFilename: \"%s\"\n}\n".formatted(pair[1]));
                links.append("C: \"OP\",%d,30, \"%s\"\n".formatted(id, pair[0]));
            } else if (pair.length > 1) {
                String type = pair[1].contains(".") ? "Float" : "int";
                properties.append("P: \"%s\", \"%s\", \"\", \"A\",%s\n".formatted(pair[0], type, pair[1]));
            }
        }
        String text = Files.readString(MODELS.resolve("fbx-misc/template.fbx"))
                .replace("; creator\n", creator)
                .replace("; properties\n", properties)
                .replace("; textures\n", textures)
                .replace("; links\n", links);
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Path obj(String statements) throws IOException {
        Files.writeString(folder.resolve("twin.mtl"), "newmtl a\nKd 0.8\n" + statements.replace(';', '\n'));
        String text = Files.readString(MODELS.resolve("control/quad.obj"));
        return Files.writeString(
                folder.resolve("twin.obj"),
                text.replaceAll("mtllib.*", "mtllib twin.mtl").replaceAll("usemtl.*", "usemtl a"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Creator=Blender ShininessExponent=dark.png AmbientColor=wall_ao.png, map_Pr dark.png;map_ao dark.png
            Creator=FBX-SDK ShininessExponent=light.png, map_Pr dark.png
            Maya|TEX_roughness_map=dark.png Maya|TEX_ao_map=light.png, map_Pr dark.png;map_ao light.png
            3dsMax|Parameters|roughness_map=light.png 3dsMax|Parameters|roughness_inv=1, map_Pr dark.png
            Maya|TEX_metallic_map=light.png Maya|metallic=1.0 Maya|roughness=0.4, map_Pm light.png;Pr 0.4
            3dsMax|Parameters|metalness=0.7 3dsMax|Parameters|roughness=0.3, Pm 0.7;Pr 0.3
            Creator=Blender ReflectionFactor=light.png ShininessExponent=dark.png, map_Pm light.png;map_Pr dark.png
            Creator=Blender ReflectionFactor=1.0 ShininessExponent=36.0, Pm 1;Pr 0.4
            Creator=FBX-SDK ReflectionFactor=1.0, Ks 1
            Maya|specularRoughness=0.4 Maya|TEX_brdf_lut=a.png, Pr 0.4
            3dsMax|main|baseColorMap=colour.png 3dsMax|main|roughness=0.5, Kd 1;map_Kd colour.png;Pr 0.5
            3dsMax|main|normalMap=dome.png 3dsMax|main|ambientOcclusionMap=dark.png, Ks 1;norm dome.png;map_ao dark.png
            """)
    void slotsDrawAsTheSameMapsDoInAnObj(String parts, String statements) throws IOException {
        LoadedScene scene = load(quad("a.fbx", parts));
        assertEquals(List.of(), scene.warnings);

        assertTrue(Pixels.difference(shot(obj(statements)), shot(scene)) <= 1);
    }

    @ParameterizedTest
    @CsvSource({
        "source/a.fbx, textures/stone_BaseColor.png, textures/stone_Normal.png, textures/stone_Specular.png",
        "a.fbx, Textures/a_wall_D.png, Textures/a_wall_N.png, Textures/a_roof_N.png",
        "Aset_rock_xkqp_LOD0.fbx, xkqp_2K_Albedo.png, xkqp_2K_Normal_LOD0.png,"
    })
    void mapsThatNoMaterialNamesAreTakenForTheirOwnNames(String name, String colour, String normals, @Null String spare)
            throws IOException {
        Path model = quad("download/" + name, ""), download = folder.resolve("download");
        Pixels.write(download.resolve(colour), Pixels.read(folder.resolve("colour.png")));
        Pixels.write(download.resolve(normals), Pixels.read(folder.resolve("dome.png")));
        if (spare != null) Pixels.write(download.resolve(spare), Pixels.solid(Picture.FLAT));
        LoadedScene scene = load(model);
        String said = model + ": it names no textures. These are taken for their names: "
                + Path.of(colour).getFileName() + ", " + Path.of(normals).getFileName() + "."
                + (spare == null ? "" : " These are not used: " + Path.of(spare).getFileName() + ".");
        assertEquals(List.of(said), scene.warnings);
        assertTrue(Pixels.difference(shot(obj("Kd 1;Ks 1;Ns 20;map_Kd colour.png;norm dome.png")), shot(scene)) <= 1);
    }

    @Test
    void meshWithoutNormalsKeepsItsUvs() throws IOException {
        Path model = quad("a.fbx", "DiffuseColor=colour.png NormalMap=dome.png");
        Picture expected = shot(model);
        String text = Files.readString(model),
                bare =
                        text.replaceAll("(?s)LayerElementNormal: 0 \\{.*?}\\s*}", "")
                                .replaceAll("LayerElement: +\\{\\s*Type: \"LayerElementNormal[^}]*}", "");
        assertFalse(bare.contains("LayerElementNormal"));
        assertTrue(Pixels.difference(expected, shot(Files.writeString(model, bare))) <= 1);
    }

    @Test
    void rigsThatNameTheirBonesAlikeEachMoveTheirOwnMesh() {
        Model model = read(MODELS.resolve("duplicate-names/two-heads.fbx")).model;
        for (String suffix : List.of("", ".001")) {
            Node bone = model.getNode("Suzanne" + suffix)
                    .parts
                    .first()
                    .invBoneBindTransforms
                    .firstKey();
            assertEquals("Armature" + suffix, bone.getParent().id);
        }
    }

    @Test
    void nodesOfOneNameEachKeepTheirOwnAnimation() {
        Model model = read(MODELS.resolve("duplicate-names/two-movers.fbx")).model;
        Array<Node> movers = new Array<>();
        model.nodes.first().getChildren().forEach(movers::add);
        assertEquals(2, model.animations.first().nodeAnimations.size);
        for (NodeAnimation track : model.animations.first().nodeAnimations) {
            assertEquals(movers.indexOf(track.node, true) == 0 ? -3 : 5, track.translation.peek().value.x, 1e-4);
        }
    }

    @Test
    void slotThatIsNotUsedIsNamed() throws IOException {
        Path model = quad("a.fbx", "DiffuseColor=colour.png AmbientColor=colour.png Maya|coat=dark.png");
        assertEquals(Array.with(model + ": the map in the slot Maya|coat is not used."), read(model).warnings);
    }
}
