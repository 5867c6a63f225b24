package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.Shader;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.utils.DefaultShaderProvider;
import com.badlogic.gdx.graphics.g3d.utils.ShaderProvider;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Predicate;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.SpotShadowLight;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.fixtures.Copies;
import gdx.normalmap.fixtures.Finish;
import gdx.normalmap.fixtures.GdxGltf;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Shadows;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the module cannot draw, the game's own shader draws. Here that shader paints everything blue. */
@ExtendWith(RealGl.class)
class FallbackTest {
    private static final String BLUE = "void main() { gl_FragColor = vec4(0.0, 0.0, 1.0, 1.0); }";
    private static final String PLACE =
            "attribute vec3 a_position; void main() { gl_Position = vec4(a_position, 1.0); }";

    private Rig rig;
    private ModelInstance sheet;

    private DefaultShaderProvider setUp() {
        rig = new Rig();
        rig.environment.set(ColorAttribute.createAmbientLight(Color.RED));
        sheet = new ModelInstance(new Sheet().build());
        return new DefaultShaderProvider(PLACE, BLUE);
    }

    private Picture render(ShaderProvider provider) {
        ModelBatch batch = new ModelBatch(provider);
        return Pixels.render(Rig.SIZE, Rig.SIZE, () -> rig.draw(batch, sheet));
    }

    private boolean fallsBack(ShaderProvider provider) {
        return Pixels.centre(render(provider)) == 0x0000FFFF;
    }

    @ParameterizedTest
    @CsvSource({
        "TransmissionFactor, transmission, false",
        "iridescence, iridescence, false",
        "specularMirror, mirror, false",
        "SpecularColorTexture, specular texture, false",
        "clippingPlane, clipping plane, true",
        "CSM, cascades, true",
        "splatLayers, splatLayers, false"
    })
    void whatIsNotHonouredIsHandedOverOrNamedOnce(String alias, String word, boolean ofEnvironment) {
        DefaultShaderProvider old = setUp();
        NormalMapShaderProvider provider = RealGl.own(new NormalMapShaderProvider(rig.config, old));
        assertFalse(fallsBack(provider));
        Attribute attribute = GdxGltf.number(alias, 1);
        (ofEnvironment ? rig.environment : sheet.materials.first()).set(attribute);
        for (int frame = 0; frame < 2; frame++) {
            assertTrue(fallsBack(provider));
            Pixels.assertColor(1, 0, 0, Pixels.centre(rig.render(sheet)));
        }
        assertFalse(fallsBack(provider.ignore(attribute.type)));
        assertEquals(2, RealGl.log().size(), "one line from the provider with a fallback, and one from that without");
        assertTrue(RealGl.log().stream().allMatch(line -> line.contains(word)), RealGl.log()::toString);
    }

    @Test
    void glassThatTransmitsNothingStays() {
        DefaultShaderProvider old = setUp();
        sheet.materials.first().set(GdxGltf.number("TransmissionFactor", 0), GdxGltf.number("IOR", 1.4f));
        assertFalse(fallsBack(RealGl.own(new NormalMapShaderProvider(rig.config, old))));
        assertEquals(List.of(), RealGl.log());
    }

    @Test
    void depthProviderHandsOverTheSame() {
        DefaultShaderProvider old = setUp();
        NormalMapDepthShaderProvider depth = RealGl.own(new NormalMapDepthShaderProvider(rig.config, old));
        assertFalse(fallsBack(depth));
        Attribute tag = new GdxGltf.Flag("splatLayers");
        sheet.materials.first().set(tag);
        assertTrue(fallsBack(depth));
        assertFalse(fallsBack(depth.ignore(tag.type)));
    }

    @Test
    void gamesRuleAddsToWhatIsHandedOverInBothPasses() {
        DefaultShaderProvider old = setUp();
        Predicate<Renderable> rule = renderable -> "rock".equals(renderable.material.id);
        List<ShaderProvider> providers = List.of(
                RealGl.own(new NormalMapShaderProvider(rig.config, old).alsoHandOver(rule)),
                RealGl.own(new NormalMapDepthShaderProvider(rig.config, setUp()).alsoHandOver(rule)));
        assertTrue(providers.stream().noneMatch(this::fallsBack));
        sheet.materials.first().id = "rock";
        assertTrue(providers.stream().allMatch(this::fallsBack));
        sheet.materials.first().id = "terrain";
        sheet.materials.first().set(new GdxGltf.Flag("splatLayers"));
        assertTrue(providers.stream().allMatch(this::fallsBack));
        assertThrows(IllegalStateException.class, () -> new NormalMapShaderProvider().alsoHandOver(rule));
    }

    @Test
    void ruleInTheConstructorAloneDecides() {
        DefaultShaderProvider old = setUp();
        ShaderProvider provider =
                RealGl.own(new NormalMapShaderProvider(rig.config, old, r -> "rock".equals(r.material.id)));
        sheet.materials.first().set(new GdxGltf.Flag("splatLayers"));
        assertFalse(fallsBack(provider));
        sheet.materials.first().id = "rock";
        assertTrue(fallsBack(provider));
    }

    @Test
    @Tag("gl3")
    void instancesAreHandedOverUnlessTheirLayoutAndOrderAreKnown() {
        DefaultShaderProvider old = setUp();
        NormalMapShaderProvider provider = RealGl.own(new NormalMapShaderProvider(rig.config, old));
        sheet.model
                .meshes
                .first()
                .enableInstancedRendering(true, 1, new VertexAttribute(Usage.Generic, 2, "i_offset"))
                .setInstanceData(new float[2]);
        assertTrue(fallsBack(provider));
        sheet = new ModelInstance(Copies.of(
                new Sheet().build(), null, new Matrix4().translate(0.1f, 0, 0).tra()));
        assertFalse(fallsBack(provider), "no transform, so no order");
        sheet.transform.rotate(Vector3.Z, 30);
        assertTrue(fallsBack(provider));
        rig.config.instancesAfterModel = false;
        assertFalse(fallsBack(provider));
    }

    @Test
    void oldProviderLendsItsCullFaceAndKeepsAGammaOfItsOwn() {
        setUp();
        GdxGltf.ShaderConfig config = new GdxGltf.ShaderConfig();
        config.vertexShader = PLACE;
        config.fragmentShader = BLUE;
        config.manualGammaCorrection = false;
        NormalMapShaderProvider provider =
                RealGl.own(new NormalMapShaderProvider(rig.config, new DefaultShaderProvider(config)));
        config.defaultCullFace = GL20.GL_FRONT;
        assertEquals(0, Pixels.drawn(render(provider)));
        config.defaultCullFace = GL20.GL_BACK;
        assertFalse(fallsBack(provider));
        sheet.materials.first().set(GdxGltf.number("Roughness", 1));
        assertTrue(fallsBack(provider));
    }

    @Test
    void fallbackSeesNeitherOurMapsInStockSlotsNorASpotsShadow() {
        setUp();
        rig.environment.add(new DirectionalLight().set(Color.GREEN, 0, 0, -1));
        Picture expected = render(RealGl.own(new DefaultShaderProvider()));
        SpotShadowLight flashlight =
                RealGl.own(new SpotShadowLight(16, Color.BLACK, Vector3.Z, new Vector3(0, 0, -1), 9, 60));
        Shadows.cast(flashlight, new ModelInstance(sheet.model, 0, 0, 0.2f));
        Attribute sky = new EnvironmentMapAttribute(RealGl.own(new EnvironmentMap(1, 1, new float[3])));
        rig.environment.add(flashlight).set(sky);
        rig.environment.shadowMap = flashlight;
        sheet.materials
                .first()
                .set(Finish.metalness(1), new HeightMapAttribute(null, 0.1f), new GdxGltf.Flag("splatLayers"));
        long before = sheet.materials.first().getMask();
        ShaderProvider picky = new DefaultShaderProvider() {
            @Override
            protected Shader createShader(Renderable renderable) {
                assertFalse(renderable.environment.has(sky.type), "gdx-gltf would cast it to its own class");
                assertEquals(1, renderable.material.size());
                return super.createShader(renderable);
            }
        };
        assertEquals(
                0, Pixels.difference(expected, render(RealGl.own(new NormalMapShaderProvider(rig.config, picky)))));
        assertSame(sky, rig.environment.get(sky.type));
        assertSame(flashlight, rig.environment.shadowMap);
        assertEquals(before, sheet.materials.first().getMask());
    }
}
