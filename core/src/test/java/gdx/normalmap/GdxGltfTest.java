package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.EnvironmentCache;
import gdx.normalmap.fixtures.GdxGltf;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Shadows;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A gdx-gltf scene after the swap. Whole levels are those that the real library draws. */
@ExtendWith(RealGl.class)
class GdxGltfTest {
    private static final Matrix4 IDENTITY = new Matrix4();

    private static Texture solid(int rgba) {
        return RealGl.own(Pictures.texture(Pixels.solid(rgba)));
    }

    private static Model wall(Attribute... attributes) {
        Model wall = new Sheet().build(GdxGltf.number("Metallic", 0), GdxGltf.number("Roughness", 1));
        wall.materials.first().set(attributes);
        return wall;
    }

    private static GdxGltf.Sun sun(Rig rig, float intensity, float y) {
        GdxGltf.Sun sun = new GdxGltf.Sun();
        sun.direction.set(0, y, -1); // not of unit length
        sun.intensity = intensity;
        rig.environment.add(sun);
        return sun;
    }

    private static void assertLevel(int level, Picture picture) {
        Pixels.assertColor(level / 255.0, level / 255.0, level / 255.0, Pixels.centre(picture));
    }

    @Test
    void baseColourIsLinearUnlessTheGameAsksForGamma() {
        Rig rig = new Rig();
        Model grey = wall(GdxGltf.baseColor(0.216f, 0.216f, 0.216f, 1), new GdxGltf.Flag("unlit"));
        assertLevel(127, rig.render(grey));
        rig.config.lighting = Lighting.GAMMA;
        assertLevel(55, rig.render(grey));
    }

    @Test
    void sunLightsWithItsBaseColourAndFollowsItsIntensity() {
        Rig rig = new Rig();
        GdxGltf.Sun sun = sun(rig, 1, 0);
        assertLevel(147, rig.render(wall()));
        sun.intensity = 0;
        assertLevel(0, rig.render(wall()));
    }

    @Test
    void sunOfIntensityThreeDoesNotOverexpose() {
        Rig rig = new Rig();
        sun(rig, 3, -0.3f);
        assertLevel(119, rig.render(wall(new GdxGltf.TextureMap("diffuseTexture", solid(0x7F7F7FFF)))));
    }

    @Test
    void materialThatWasConvertedForDefaultShaderKeepsThatLook() {
        Rig rig = new Rig();
        rig.environment.add(new DirectionalLight().set(Color.WHITE, 0, 0, -1));
        assertLevel(
                102,
                rig.render(wall(
                        GdxGltf.baseColor(0.2f, 0.2f, 0.2f, 1),
                        ColorAttribute.createDiffuse(0.2f, 0.2f, 0.2f, 1),
                        ColorAttribute.createSpecular(0.2f, 0.2f, 0.2f, 1))));
    }

    @Test
    void normalScaleEmissiveIntensityAndOpacityEachCountOnce() {
        Rig rig = Rig.normals(Variant.AUTO);
        Model wall = wall(Dome.tilt(0, 0.6f, 0.8f), GdxGltf.number("NormalScale", 16 / 9f));
        rig.assertNormals(rig.render(wall), IDENTITY, (x, y) -> new Vector3(0, 0.8f, 0.6f), 1, "scaled");
        rig.config.view = View.LIT;
        wall.materials
                .first()
                .set(ColorAttribute.createEmissive(0.054f, 0.054f, 0.054f, 1), GdxGltf.number("EmissiveIntensity", 4));
        assertLevel(127, rig.render(wall));
        wall.materials.first().set(GdxGltf.baseColor(1, 1, 1, 0.5f), new BlendingAttribute(0.5f));
        assertLevel(64, rig.render(wall));
    }

    @Test
    void roughnessAndOcclusionComeFromItsPackedMap() {
        Rig rig = new Rig();
        Texture packed = solid(0x0080FFFF);
        Model wall = wall(
                GdxGltf.baseColor(1, 0, 0, 1),
                new GdxGltf.TextureMap("MetallicRoughnessSampler", packed),
                new GdxGltf.TextureMap("OcclusionSampler", packed),
                GdxGltf.number("OcclusionStrength", 0.784f));
        rig.environment.set(ColorAttribute.createAmbientLight(Color.WHITE));
        Pixels.assertColor(0.498, 0, 0, Pixels.centre(rig.render(wall)));
        rig.environment.clear();
        sun(rig, MathUtils.PI, 0);
        double peak = Math.pow(0.04 / (4 * Math.pow(0.502, 4)), 1 / 2.2);
        assertEquals(255 * peak, Pixels.centre(rig.render(wall)) >> 16 & 0xFF, 3);
    }

    @Test
    void sceneManagersAmbientLightIsAddedUnlessItIsWhite() {
        Rig rig = new Rig();
        rig.environment = new EnvironmentCache();
        Model dark = wall(GdxGltf.baseColor(0.216f, 0.216f, 0.216f, 1));
        rig.environment.set(ColorAttribute.createAmbientLight(0.05f, 0.05f, 0.05f, 1));
        assertLevel(65, rig.render(dark));
        rig.environment.set(ColorAttribute.createAmbientLight(Color.WHITE));
        assertLevel(127, rig.render(dark));
    }

    @Test
    void fogFollowsItsEquationAndItsAlpha() {
        Rig rig = new Rig();
        GdxGltf.Fog fog = new GdxGltf.Fog();
        rig.environment.set(ColorAttribute.createFog(1, 1, 1, 0.8f), fog);
        fog.value.set(1, 2, 1);
        assertLevel(204, rig.render(wall()));
        fog.value.set(3, 5, 3); // the wall is 4 away
        assertLevel(204 / 8, rig.render(wall()));
    }

    @Test
    void shadowBiasIsKept() {
        Rig rig = new Rig();
        DirectionalShadowLight sun = RealGl.own(new DirectionalShadowLight(256, 256, 6, 6, 0, 10));
        rig.environment.add(sun.set(Color.WHITE, 0, 0, -1));
        Shadows.cast(sun, new ModelInstance(wall(), 0, 0, 0.2f));
        rig.environment.shadowMap = sun;
        assertLevel(0, rig.render(wall()));
        rig.environment.set(GdxGltf.number("ShadowBias", 0.03f));
        assertLevel(147, rig.render(wall()));
    }

    @ParameterizedTest
    @ValueSource(floats = {89, 90, 120})
    void wideSpotLights(float outerDegrees) {
        Rig rig = new Rig();
        GdxGltf.Spot spot = new GdxGltf.Spot();
        spot.set(Color.WHITE, 0, 0, 1, 0, 0, -1, 2, 0, 0);
        spot.cone(50, outerDegrees);
        rig.environment.add(spot);
        double squared = 1 + Math.pow(15.0 * 2 / Rig.SIZE, 2), level = 2 / Math.sqrt(squared) / (1 + squared);
        Pixels.assertColor(level, level, level, Pixels.at(rig.render(new Sheet().build()), 32 + 15, 32));
    }

    @Test
    void colourMapTurnsAsKhrTextureTransformSays() {
        Texture quarters =
                RealGl.own(Pictures.texture(Pixels.paint(64, 64, (x, y) -> x < 32 ? 0xFF0000FF : 0x00FF00FF)));
        GdxGltf.TextureMap map = new GdxGltf.TextureMap("diffuseTexture", quarters);
        Model wall = wall(map, new GdxGltf.Flag("unlit"));
        Rig rig = new Rig();
        for (int turns = 0; turns < 4; turns++) {
            map.rotationUV = turns * MathUtils.HALF_PI; // the picture's u is then u, v, -u, -v
            Picture picture = rig.render(wall);
            assertEquals(
                    turns == 0 || turns == 3 ? 0xFF0000FF : 0x00FF00FF, Pixels.at(picture, 16, 48), "turns " + turns);
        }
    }

    @EachMappedVariant
    void turnedAndMirroredNormalMapIsStillADome(Variant variant) {
        Rig rig = Rig.normals(variant);
        for (float mirror : new float[] {1, -1}) {
            GdxGltf.TextureMap map = new GdxGltf.TextureMap("normalTexture", Dome.map().textureDescription.texture);
            map.textureDescription.uWrap = map.textureDescription.vWrap = TextureWrap.ClampToEdge;
            map.rotationUV = 0.6f;
            map.scaleU = mirror;
            map.offsetU = map.offsetV = 0.5f;
            rig.assertDome(
                    new Sheet().uvs((x, y) -> new float[] {x / 2, -y / 2}).prepared(map), "mirror " + mirror);
        }
    }

    @Test
    void prepareReplacesTangentsThatCancelAtAMirrorSeam() {
        Rig rig = Rig.normals(Variant.AUTO);
        Model wall = new Sheet()
                .cells(2)
                .uvs((x, y) -> new float[] {(1 + Math.abs(x)) / 2, (1 - y) / 2})
                .with(Sheet.tangent4(), (x, y) -> new float[] {x, 0, 0, x < 0 ? -1 : 1})
                .prepared(Dome.map());
        assertThrows(AssertionError.class, () -> rig.assertDome(wall, "kept"));
        NormalMapping.Options options = new NormalMapping.Options();
        options.replaceTangents = true;
        rig.assertDome(NormalMapping.prepare(wall, options), "replaced");
    }

    @Test
    void whatStaysUnreadIsNamedOnce() {
        Rig rig = new Rig();
        rig.render(wall());
        assertEquals(List.of(), RealGl.log());
        Model glass = wall(GdxGltf.number("TransmissionFactor", 1), new GdxGltf.Flag("iridescence"));
        rig.render(glass);
        rig.render(glass);
        assertEquals(2, RealGl.log().size());
        assertTrue(RealGl.log().get(0).contains("transmission"));
    }

    @ParameterizedTest
    @CsvSource({"0.2, 1, 2", "0.2, 1, 1", "0.6, 0.1, 2", "0.6, 0.1, 1"})
    void plainSpotInASceneManagerHasGltfsConeUnlessThatIsInDegrees(float offset, float scale, int inUniforms) {
        Rig rig = new Rig();
        rig.config.maxSpotLights = inUniforms;
        SpotLight spot = new SpotLight().set(Color.WHITE, 0, 0, 1, 0.8f, 0, -0.6f, 2, offset, scale);
        rig.environment = new EnvironmentCache().add(spot, new SpotLight());
        Model sheet = new Sheet().build();
        double share = Math.pow(0.6 * scale + offset, 2);
        Pixels.assertColor(share, share, share, Pixels.centre(rig.render(sheet)));
        spot.cutoffAngle = 30;
        Pixels.assertColor(0, 0, 0, Pixels.centre(rig.render(sheet)));
        spot.cutoffAngle = offset;
        rig.environment = new Environment().add(spot, new SpotLight());
        Pixels.assertColor(0, 0, 0, Pixels.centre(rig.render(sheet)));
    }

    @ParameterizedTest
    @ValueSource(floats = {0.3f, 1})
    void ambientLightOfASceneManagerDoesNotVeilAnEnvironmentMap(float ambient) {
        Rig rig = new Rig();
        rig.environment = new EnvironmentCache();
        rig.environment.set(
                new EnvironmentMapAttribute(RealGl.own(new EnvironmentMap(1, 1, new float[] {0.1f, 0.2f, 0.3f}))));
        Model gltf = wall(), stock = new Sheet().build();
        Picture gltfAlone = rig.render(gltf), stockAlone = rig.render(stock);
        rig.environment.set(ColorAttribute.createAmbientLight(ambient, ambient, ambient, 1));
        assertEquals(0, Pixels.difference(gltfAlone, rig.render(gltf)));
        assertEquals(0, Pixels.difference(stockAlone, rig.render(stock)));
    }
}
