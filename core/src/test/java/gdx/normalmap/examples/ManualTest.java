package gdx.normalmap.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.resolvers.AbsoluteFileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.shaders.DefaultShader;
import com.badlogic.gdx.graphics.g3d.utils.DefaultShaderProvider;
import com.badlogic.gdx.graphics.g3d.utils.ShaderProvider;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapping;
import gdx.normalmap.Variant;
import gdx.normalmap.View;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.SpotShadowLight;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Skies;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.shader.NormalMapShader;
import gdx.normalmap.sprite.PairedTexture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual true. */
@ExtendWith(RealGl.class)
class ManualTest {
    private static final Path ROOT = Path.of("..");

    @TempDir
    private Path folder;

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static void assertGrey(double level, Runnable draw) {
        Pixels.assertColor(level, level, level, Pixels.centre(Pixels.render(Rig.SIZE, Rig.SIZE, draw)));
    }

    @Test
    void everyJavaBlockIsCompiledCode() throws IOException {
        String compiled = textOf(
                        Path.of("src/test/java/gdx/normalmap/examples/Examples.java"), ROOT.resolve("docs/examples"))
                .replaceAll("\\s", "");
        List<String> quoted = new ArrayList<>(blocks(ROOT.resolve("README.md"), "java"));
        try (DirectoryStream<Path> pages = Files.newDirectoryStream(ROOT.resolve("docs"), "*.md")) {
            for (Path page : pages) quoted.addAll(blocks(page, "java"));
        }
        assertTrue(quoted.size() >= 8);
        for (String block : quoted) assertTrue(compiled.contains(block.replaceAll("\\s", "")), block);
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
        try (DirectoryStream<Path> docs = Files.newDirectoryStream(ROOT.resolve("docs"), "*.md")) {
            docs.forEach(pages::add);
        }
        for (Path page : pages) {
            Matcher link = Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)").matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertTrue(Files.exists(target), page + ": " + link.group());
                if (link.group(2).isEmpty()) continue;
                String heading = "(?ims).*^#+ " + link.group(2).replace('-', '.') + "$.*";
                assertTrue(Files.readString(target).matches(heading), page + ": " + link.group());
            }
        }
    }

    @Test
    void modelBatchExampleLightsTheMap() {
        Rig rig = new Rig();
        Model sheet = new Sheet().build();
        Examples.material(sheet.materials.first(), Dome.tilt(0, -1.25f, 1).textureDescription.texture);
        ModelBatch batch = RealGl.own(Examples.adopt(rig.environment, sheet));
        assertGrey(0.25 + 0.75 * 0.8, () -> rig.draw(batch, new ModelInstance(sheet)));
    }

    @Test
    void configExampleReadsTheManualsFile() throws IOException {
        Path file = Files.writeString(
                folder.resolve("normalmap.json"),
                blocks(ROOT.resolve("docs/games.md"), "json").get(0));
        ModelBatch batch = RealGl.own(Examples.configured(new FileHandle(file.toFile())));
        Rig rig = new Rig();
        rig.environment.set(new HemisphereLightAttribute(Color.WHITE, Color.BLACK, Vector3.Y));
        assertGrey(0.2, () -> rig.draw(batch, new ModelInstance(new Sheet().build(Dome.tilt(0, 1.5f, 1)))));
    }

    @Test
    void bareProgramExampleDrawsWithoutABatch() {
        Model sheet = new Sheet().build(Dome.tilt(0.6f, 0, 0.8f));
        Environment environment = new Environment().add(new DirectionalLight().set(Color.WHITE, 0, -1, 0));
        assertGrey(
                0.6,
                () -> Examples.bareProgram(
                        sheet.meshes.first(),
                        sheet.materials.first(),
                        environment,
                        Rig.flatCamera(),
                        new Matrix4().rotate(Vector3.Z, 90)));
    }

    @Test
    void fallbackExampleRoutesByMaterial() {
        Renderable water = new ModelInstance(new Sheet().build()).getRenderable(new Renderable());
        ShaderProvider provider = RealGl.own(Examples.withFallback(new NormalMapConfig(), new DefaultShaderProvider()));
        for (String id : List.of("ice", "water", "ice")) {
            water.material.id = id;
            water.shader = provider.getShader(water); // as ModelBatch does
            assertEquals(id.equals("water") ? DefaultShader.class : NormalMapShader.class, water.shader.getClass());
        }
    }

    @Test
    void loadingExamplesGiveNormalMaps() {
        Model box = Examples.obj(
                RealGl.own(new AssetManager(new AbsoluteFileHandleResolver())),
                Pixels.TESTDATA.resolve("box/model.obj").toString());
        assertTrue(box.materials.first().has(TextureAttribute.Normal));
        Path ramp = Pixels.write(folder.resolve("ramp.png"), Pixels.paint(32, 32, (x, y) -> Pixels.grey(8 * x)));
        Texture map = RealGl.own(Examples.fromHeights(new FileHandle(ramp.toFile())));
        int pixel =
                Pixels.centre(Rig.normals(Variant.AUTO).render(new Sheet().build(TextureAttribute.createNormal(map))));
        assertTrue(Pixels.degrees(new Vector3(-0.25f, 0, 1), Pixels.normal(pixel)) < 1);
    }

    @Test
    void managerExamplePairsThePages() {
        AssetManager assets = RealGl.own(new AssetManager(name -> new FileHandle(ROOT + "/assets/sprites/" + name)));
        Examples.managedSprites(assets);
        TextureAtlas atlas = assets.finishLoadingAsset("sprites.atlas");
        assertInstanceOf(PairedTexture.class, atlas.getTextures().first());
    }

    @Test
    void tileExamplePairsTheTileset() {
        TiledMap map = RealGl.own(Examples.tiles(ROOT + "/assets/sprites/hall.tmx", Sprites.batch())
                .getMap());
        assertInstanceOf(
                PairedTexture.class,
                map.getTileSets().getTile(1).getTextureRegion().getTexture());
    }

    @Test
    void metalExampleReflectsWhiteLightInItsOwnColour() {
        Rig rig = new Rig();
        rig.environment.set(ColorAttribute.createAmbientLight(Color.WHITE));
        Model sheet = new Sheet().build();
        sheet.materials.first().set(Examples.metal());
        Pixels.assertColor(1, 0.85, 0.55, Pixels.centre(rig.render(sheet)));
    }

    @Test
    void roughnessExampleDimsTheAmbientLight() {
        Rig rig = new Rig();
        rig.environment.set(ColorAttribute.createAmbientLight(Color.WHITE));
        Model sheet = new Sheet().build();
        Examples.roughness(sheet.materials.first(), RealGl.own(Pictures.texture(Pixels.solid(0x66FF00FF))));
        assertGrey(0.4, () -> rig.draw(rig.batch, new ModelInstance(sheet)));
    }

    @Test
    void gltfExampleReplacesWrongTangents() {
        Model sheet = new Sheet().constant(Sheet.tangent4(), 0, 1, 0, 1).build(Dome.map());
        Examples.gltfTangents(sheet);
        Rig.normals(Variant.VERTEX).assertDome(sheet, "replaced");
    }

    @Test
    void skinningExampleWidensTheWeights() {
        Model sheet = new Sheet().weights(1, 1).build();
        Examples.exactSkinning(sheet);
        assertEquals(4, sheet.meshes.first().getVertexAttribute(Usage.BoneWeight).numComponents);
    }

    @Test
    void everyGlslBlockIsAFileThatATestDraws() throws IOException {
        List<String> files = new ArrayList<>();
        for (String name : List.of("wind", "dissolve", "rim")) {
            files.add(effect(name).readString());
        }
        files.add(1, Files.readString(ROOT.resolve("assets/slither.glsl"))); // DemoTest draws this one
        for (String recipe : List.of("water", "terrain", "snow", "wet", "lightmap")) { // and RecipeTest these
            files.add(Files.readString(ROOT.resolve("assets/recipes/" + recipe + ".glsl")));
        }
        assertEquals(files, blocks(ROOT.resolve("docs/effects.md"), "glsl"));
    }

    @Test
    void effectExamplesBendDissolveAndGlow() {
        Rig rig = Rig.normals(Variant.OFF);
        Model grass = new Sheet().cells(16).build(new EffectAttribute(effect("wind")).set("u_time", 1));
        rig.assertNormals(
                rig.render(grass),
                new Matrix4(),
                (x, y) -> new Vector3(-0.2f * (float) Math.cos(1 + x) * y * y, -0.4f * (float) Math.sin(1 + x) * y, 1),
                1,
                "wind");

        rig.config.view = View.LIT;
        Model sheet = new Sheet().build(Dome.tilt(1, 0, 0), new EffectAttribute(effect("rim")));
        rig.config.variant = Variant.AUTO;
        NormalMapping.prepare(sheet);
        Pixels.assertColor(0.3, 0.6, 1, Pixels.centre(rig.render(sheet)));
        Examples.effect(
                sheet.materials.first(),
                effect("dissolve"),
                RealGl.own(Pictures.texture(Pixels.solid(Pixels.grey(110)))));
        Pixels.assertColor(1, 0.4, 0, Pixels.centre(rig.render(sheet)));
    }

    @Test
    void shadowExampleWritesDepth() {
        ModelBatch shadows = RealGl.own(Examples.shadows());
        Picture depths = Pixels.render(9, 9, () -> new Rig().draw(shadows, new ModelInstance(new Sheet().build())));
        assertEquals((int) (255 * 3.6 / 15.6), Pixels.red(Pixels.centre(depths))); // 4 away, between 0.4 and 16
    }

    @Test
    void flashlightCastsAShadow() {
        Rig rig = new Rig();
        Vector3 above = new Vector3(0, 0, 5), down = new Vector3(0, 0, -1);
        SpotShadowLight flashlight = RealGl.own(Examples.flashlight(rig.environment, above, down));
        Model sheet = new Sheet().build();
        assertTrue(Pixels.red(Pixels.centre(rig.render(sheet))) > 150);
        Examples.castShadows(flashlight, RealGl.own(Examples.shadows()), Array.with(new ModelInstance(sheet, 0, 0, 2)));
        assertEquals(0, Pixels.drawn(rig.render(sheet)));
    }

    private static FileHandle effect(String name) {
        return new FileHandle("src/test/resources/effects/" + name + ".glsl");
    }

    @Test
    void glassKeepsItsWholeReflectionAndShowsWhatIsBehind() {
        Rig rig = Skies.under(RealGl.own(Skies.of(2, direction -> new Vector3(1, 0, 0))));
        ModelInstance pane = new ModelInstance(new Sheet().build(), 0, 0, 1);
        pane.materials.first().set(Examples.glass());
        Model green = new Sheet()
                .build(ColorAttribute.createDiffuse(Color.BLACK), ColorAttribute.createEmissive(Color.GREEN));
        Pixels.assertColor(
                0.22, 0.9, 0, Pixels.centre(rig.render(pane, new ModelInstance(green))) | 0xFF); // 4% in sRGB
    }

    @Test
    void howItWorksQuotesTheRealShaders() throws IOException {
        String commentsAndSpaces = "//.*|\\s";
        String shaders =
                textOf(Path.of("src/main/resources/gdx/normalmap/glsl")).replaceAll(commentsAndSpaces, "");
        List<String> quoted = blocks(ROOT.resolve("docs/how-it-works.md"), "glsl");
        assertTrue(quoted.size() >= 3);
        for (String block : quoted) assertTrue(shaders.contains(block.replaceAll(commentsAndSpaces, "")), block);
    }

    /** The text of these files, and of all files in these folders. */
    private static String textOf(Path... sources) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path source : sources) {
            try (Stream<Path> files = Files.walk(source)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) text.append(Files.readString(file));
            }
        }
        return text.toString();
    }
}
