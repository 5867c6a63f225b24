package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.fixtures.Finish;
import gdx.normalmap.fixtures.GdxGltf;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.shader.NormalMapProgram;
import gdx.normalmap.shader.internal.program.Device;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uniforms, the light grid, a spare, fixedLights and a bare program light a surface alike. */
@ExtendWith(RealGl.class)
@Tag("portable")
class SameImageTest {
    private static Attribute[] material(String kind) {
        return switch (kind) {
            case "blinn" -> new Attribute[] {ColorAttribute.createSpecular(Color.WHITE)};
            case "metal" -> new Attribute[] {Finish.metalness(1), Finish.roughness(0.15f)};
            case "plastic" ->
                new Attribute[] {
                    Finish.metalness(0), Finish.roughness(0.3f), new NormalMapAttribute().lighting(Lighting.LINEAR)
                };
            default -> new Attribute[] {GdxGltf.number("Metallic", 0), GdxGltf.number("Roughness", 0.6f)};
        };
    }

    /** Lights of every class, near the floor or high above it. Much of a large floor is beyond their diffuse reach. */
    private static Environment lights(Random random, float size) {
        Environment lights = new Environment();
        for (int i = 0; i < 5; i++) {
            Vector3 at =
                    new Vector3(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(0.05f, 1)).scl(size);
            Vector3 down = new Vector3(random.nextFloat(-1, 1), random.nextFloat(-1, 1), -1);
            Color color = new Color(0, 0, 0, 1).fromHsv(random.nextFloat(360), 0.5f, 1);
            float intensity = (float) Math.pow(at.z, random.nextFloat(2));
            if (i < 3) lights.add(new PointLight().set(color, at, intensity));
            if (i == 3) lights.add(new SpotLight().set(color, at, down, intensity, 50, 1));
            if (i == 4) lights.add(new RangedLight(color, at.x, at.y, at.z, 1.5f * size));
        }
        return lights;
    }

    private static Picture bare(Rig rig, ModelInstance floor) {
        Mesh mesh = floor.model.meshes.first();
        NormalMapProgram program = RealGl.own(new NormalMapProgram(mesh, floor.materials.first(), rig.environment));
        return Pixels.render(Rig.SIZE, Rig.SIZE, () -> {
            program.bind(rig.camera, floor.transform);
            mesh.render(program, GL20.GL_TRIANGLES);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"blinn", "metal", "plastic", "gltf"})
    void everyPathDrawsWhatUniformsDraw(String kind) {
        Rig uniforms = new Rig(), grid = new Rig(), spare = new Rig(), fixed = new Rig();
        grid.config.maxPointLights = 1;
        fixed.config.fixedLights = true;
        ModelInstance floor = new ModelInstance(new Sheet().build(material(kind)));
        spare.render(floor);
        // Without float textures a light's position has 16 bits, which shows at the peak of a sharp highlight.
        double allowed = kind.equals("metal") && !Device.detect().floatTextures ? 0.001 : 0;
        Random random = new Random(7);
        for (int scene = 0; scene < 12; scene++) {
            float size = new float[] {2, 30, 150}[scene % 3];
            floor.transform.setToScaling(2 * size, 2 * size, 2 * size);
            Environment lights = lights(random, size);
            Camera camera = scene % 4 > 0
                    ? Rig.perspective(0, -random.nextFloat(3) * size, random.nextFloat(0.5f, 3) * size)
                    : Rig.aim(
                            new OrthographicCamera(3 * size, 3 * size), new Vector3(0, -size, 2 * size), Vector3.Zero);
            List<Picture> pictures = new ArrayList<>();
            for (Rig rig : List.of(uniforms, grid, spare, fixed)) {
                rig.environment = lights;
                rig.camera = camera;
                pictures.add(rig.render(floor));
            }
            pictures.add(bare(uniforms, floor));
            assertTrue(Pixels.drawn(pictures.get(0)) > 20, "nothing is lit in scene " + scene);
            for (int path = 1; path < pictures.size(); path++) {
                double differing = Pixels.shareDiffering(pictures.get(0), pictures.get(path), 2);
                assertTrue(differing <= allowed, differing + " of the pixels on path " + path + " in scene " + scene);
            }
        }
    }

    @Test
    void ninthLightThatIsOffLeavesTheHighlightsOfTheOtherEight() {
        Rig rig = new Rig();
        rig.camera = Rig.perspective(0, -20, 60);
        for (int i = 0; i < 8; i++) rig.environment.add(new PointLight().set(Color.WHITE, 8 * (i - 4), 10, 35, 1));
        ModelInstance floor = new ModelInstance(new Sheet().build(material("metal")), new Matrix4().scl(500));
        Picture eight = rig.render(floor);
        assertTrue(Arrays.stream(eight.pixels).anyMatch(pixel -> Pixels.red(pixel) > 50));
        rig.environment.add(new PointLight().set(Color.BLACK, 900, 900, 900, 0));
        assertTrue(Pixels.difference(eight, rig.render(floor)) <= 2);
    }

    @Test
    void hundredsOfPlainLightsOnMetalAreCutOffAndNamed() {
        Rig rig = new Rig();
        for (int i = 300; i >= 0; i--) rig.environment.add(new PointLight().set(Color.WHITE, 90 * i, 0, 1, 1));
        assertEquals(255, Pixels.red(Pixels.centre(rig.render(new Sheet().build(material("metal"))))));
        assertEquals(1, RealGl.log().size());
        assertTrue(RealGl.log().get(0).contains("Use RangedLights"));
    }
}
