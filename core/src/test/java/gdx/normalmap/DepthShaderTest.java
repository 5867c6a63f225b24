package gdx.normalmap;

import static gdx.normalmap.fixtures.Silhouette.assertShadowHasTheShapeThatIsSeen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.Shader;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.utils.DepthShaderProvider;
import com.badlogic.gdx.graphics.g3d.utils.ShaderProvider;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.fixtures.GdxGltf;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever shapes a surface also shapes its shadow. */
@ExtendWith(RealGl.class)
@Tag("portable")
class DepthShaderTest {
    private static final Matrix4 POSE =
            new Matrix4().translate(0.3f, 0.1f, 0).rotate(Vector3.Z, 25).scale(0.6f, 0.3f, 1);

    @Test
    void seventyBonesNeedNoCount() {
        Matrix4[] bones = new Matrix4[70];
        Arrays.setAll(bones, i -> i < 68 ? new Matrix4() : POSE);
        assertShadowHasTheShapeThatIsSeen(Rig.posed(new Sheet().weights(2, 70).build(), bones));
    }

    @Test
    void morphedMesh() {
        ModelInstance sheet = new ModelInstance(new Sheet()
                .with(GdxGltf.target("position", 0), (x, y) -> new float[] {y - x, -y, 0})
                .build());
        sheet.userData = new float[] {0.6f};
        assertShadowHasTheShapeThatIsSeen(sheet);
    }

    @Test
    void meshThatAnEffectBendsAndCuts() {
        assertShadowHasTheShapeThatIsSeen(
                new ModelInstance(new Sheet().cells(16).build(new EffectAttribute("e", """
                vec3 deform(vec3 p) { return vec3(p.x, 0.4 * (p.y + sin(3.0 * p.x)), 0.0); }
                void surface(inout vec4 color, inout vec3 emission) { if (length(worldPosition.xy) < 0.3) discard; }
                vec4 finish(vec4 color, vec3 normal, vec3 toEye) { return color; }
                """))));
        assertEquals(List.of(), RealGl.log());
    }

    @Test
    void alphaTestedLeaf() {
        TextureAttribute leaf = TextureAttribute.createDiffuse(RealGl.own(Pictures.texture(Pixels.paint(
                64, 64, (x, y) -> Math.hypot(x - 25, y - 30) < 20 ? -1 : 0xFFFFFF00))));
        assertShadowHasTheShapeThatIsSeen(new ModelInstance(
                new Sheet().build(leaf, new BlendingAttribute(), FloatAttribute.createAlphaTest(0.3f))));
    }

    @Test
    void depthIsPackedAsLibGdxPacksIt() {
        Rig rig = new Rig();
        rig.camera = Rig.perspective(1, 0.5f, 2);
        ModelInstance sheet = new ModelInstance(new Sheet().build());
        ModelBatch depth = RealGl.own(new ModelBatch(new NormalMapDepthShaderProvider()));
        int pixel = Pixels.centre(Pixels.render(Rig.SIZE, Rig.SIZE, () -> rig.draw(depth, sheet)));
        double unpacked = ((pixel >>> 24) + ((pixel >> 16 & 0xFF) + (pixel >> 8 & 0xFF) / 255.0) / 255) / 255;
        assertEquals(0.5 + 0.5 * new Vector3().prj(rig.camera.combined).z, unpacked, 2e-5);
    }

    @Test
    void renderableThatTheGameKeepsGetsEachPassItsOwnShader() {
        Rig rig = new Rig();
        Renderable kept = new ModelInstance(new Sheet().build()).getRenderable(new Renderable());
        ShaderProvider depth = RealGl.own(new NormalMapDepthShaderProvider());
        Shader shadow = kept.shader = depth.getShader(kept), colors = kept.shader = rig.provider.getShader(kept);
        assertNotSame(shadow, colors);
        assertSame(shadow, depth.getShader(kept));
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 0.4f, 1.5f})
    void defaultShaderFindsOnlyTrueShadowsInOurMap(float slant) {
        Rig rig = new Rig();
        DirectionalShadowLight sun = RealGl.own(new DirectionalShadowLight(1024, 1024, 6, 6, 1, 20));
        rig.environment.add(sun.set(Color.WHITE, new Vector3(slant, 0.3f * slant, -1).nor()));
        ModelInstance ground = new ModelInstance(new Sheet().build());
        ModelInstance roof = new ModelInstance(
                ground.model,
                new Matrix4().translate(-0.3f * slant, -0.09f * slant, 0.3f).scl(0.5f));
        // On OpenGL ES, it needs the wider bias that comes with a fallback.
        ShaderProvider fallback = Gdx.gl.glGetString(GL20.GL_VERSION).contains("ES") ? new DepthShaderProvider() : null;
        ModelBatch stock = RealGl.own(new ModelBatch());
        ModelBatch depth = RealGl.own(new ModelBatch(new NormalMapDepthShaderProvider(rig.config, fallback)));
        sun.begin(Vector3.Zero, sun.direction);
        depth.begin(sun.getCamera());
        depth.render(List.of(ground, roof));
        depth.end();
        sun.end();
        rig.environment.shadowMap = sun;
        Picture picture = Pixels.render(Rig.SIZE, Rig.SIZE, () -> rig.draw(stock, ground));
        double lit = -sun.direction.z;
        Picture open = Pixels.paint(Rig.SIZE, Rig.SIZE, (x, y) -> Pixels.grey((int) (255 * lit)));
        assertEquals(0.25, Pixels.shareDiffering(open, picture, 3), 0.03, "the roof covers a quarter");
    }
}
