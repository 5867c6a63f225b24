package gdx.normalmap.environment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.utils.DepthShaderProvider;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.ToneMapping;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Skies;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;
import gdx.normalmap.shader.Sky;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The sky that a game draws, against the direction in which each pixel looks. */
@ExtendWith(RealGl.class)
@Tag("portable")
class SkyTest {
    private static final EnvironmentMap COMPASS = Skies.of(256, Skies::compass);

    @TempDir
    Path folder;

    private final EnvironmentMapAttribute surroundings = new EnvironmentMapAttribute(COMPASS);

    private static Rig lookingAlong(float x, float y, float z) {
        Rig rig = new Rig();
        rig.camera = Rig.aim(
                new PerspectiveCamera(100, Rig.SIZE, Rig.SIZE), new Vector3(5, 6, 7), new Vector3(5 + x, 6 + y, 7 + z));
        return rig;
    }

    private static void assertShows(Rig rig, Picture picture, UnaryOperator<Vector3> lightFrom) {
        for (int i = 0; i < picture.pixels.length; i++) {
            Vector3 direction = new Vector3(
                            (i % Rig.SIZE + 0.5f) * 2 / Rig.SIZE - 1, 1 - (i / Rig.SIZE + 0.5f) * 2 / Rig.SIZE, 0)
                    .prj(rig.camera.invProjectionView)
                    .sub(rig.camera.position)
                    .nor();
            Vector3 shown = Skies.light(picture.pixels[i]);
            assertTrue(lightFrom.apply(direction).epsilonEquals(shown, 0.025f), () -> shown + " along " + direction);
        }
    }

    @Test
    void panoramaTurnsAndDimsWithItsAttribute() {
        for (Rig rig : List.of(lookingAlong(1, 0.3f, -1), lookingAlong(0, -1, 0.6f))) {
            Sky sky = RealGl.own(new Sky(surroundings.rotation(0).intensity(1), rig.config));
            assertShows(rig, rig.render(sky), Skies::compass);
            surroundings.rotation(70).intensity(0.5f);
            assertShows(
                    rig,
                    rig.render(sky),
                    direction -> Skies.compass(direction.cpy().rotate(Vector3.Y, -70))
                            .scl(0.5f));
        }
    }

    @Test
    void sixFacesLieAsThoseOfACubemap() {
        FileHandle[] faces = new FileHandle[6];
        for (int face = 0; face < faces.length; face++) {
            float sign = face % 2 == 0 ? 1 : -1;
            int axis = face / 2, side = face == 3 ? 96 : 64;
            Picture picture = Pixels.paint(side, side, (x, y) -> {
                float s = (x + 0.5f) * 2 / side - 1, t = (y + 0.5f) * 2 / side - 1;
                Vector3[] directions = {
                    new Vector3(sign, -t, -sign * s), new Vector3(s, sign, sign * t), new Vector3(sign * s, -t, sign)
                };
                return Pixels.texel(directions[axis]);
            });
            faces[face] = new FileHandle(
                    Pixels.write(folder.resolve(face + ".png"), picture).toFile());
        }
        EnvironmentMapAttribute cube = new EnvironmentMapAttribute(RealGl.own(new EnvironmentMap(faces)));
        for (Rig rig : List.of(lookingAlong(1, 1, 1), lookingAlong(-1, -1, -1))) {
            Picture picture = rig.render(RealGl.own(new Sky(cube, rig.config)));
            assertShows(rig, picture, direction -> Skies.light(Pixels.texel(direction)));
        }
    }

    @Test
    void itHasThePanoramasOwnSharpnessAlsoAfterALostContext() {
        Picture stripes = Pixels.paint(4096, 16, (x, y) -> Pixels.grey(x / 2 % 2 * 200));
        FileHandle file = new FileHandle(
                Pixels.write(folder.resolve("stripes.png"), stripes).toFile());
        Rig rig = lookingAlong(0, 0, -1);
        ((PerspectiveCamera) rig.camera).fieldOfView = 1;
        rig.camera.update();
        Sky sky = RealGl.own(new Sky(new EnvironmentMapAttribute(RealGl.own(new EnvironmentMap(file))), rig.config));
        Picture before = rig.render(sky);
        assertEquals(200, Arrays.stream(before.pixels).map(Pixels::red).max().orElseThrow(), 1);
        assertEquals(0, Arrays.stream(before.pixels).map(Pixels::red).min().orElseThrow());
        RealGl.loseContext();
        assertEquals(0, Pixels.difference(before, rig.render(sky)));
    }

    @Test
    void itIsToneMappedAsAWhiteSurfaceInItsLightIs() {
        EnvironmentMap even = RealGl.own(Skies.of(2, direction -> new Vector3(2, 1, 0.5f)));
        Rig rig = Skies.under(even);
        rig.camera = Rig.perspective(0, 0, 4);
        Sky sky = RealGl.own(new Sky(new EnvironmentMapAttribute(even), rig.config));
        int clipped = Pixels.centre(rig.render(sky));
        rig.config.toneMapping = ToneMapping.NEUTRAL;
        assertTrue(Pixels.difference(clipped, Pixels.centre(rig.render(sky))) > 20);
        assertTrue(Pixels.difference(Pixels.centre(rig.render(Skies.ball())), Pixels.centre(rig.render(sky))) <= 2);
    }

    @Test
    void itLiesBehindOpaqueAndBlendedThingsInAnyBatch() {
        Rig rig = new Rig();
        rig.environment = null;
        rig.camera = Rig.perspective(0, 0, 4);
        Sky sky = RealGl.own(new Sky(surroundings, rig.config));
        int behind = Pixels.centre(rig.render(sky));
        ModelInstance red = new ModelInstance(new Sheet().build(ColorAttribute.createDiffuse(Color.RED)));
        for (ModelBatch batch : List.of(rig.batch, RealGl.own(new ModelBatch()))) {
            red.materials.first().remove(BlendingAttribute.Type);
            Pixels.assertColor(1, 0, 0, Pixels.centre(Pixels.render(9, 9, () -> rig.draw(batch, sky, red))));
            red.materials.first().set(new BlendingAttribute(0));
            assertEquals(behind, Pixels.centre(Pixels.render(9, 9, () -> rig.draw(batch, red, sky))));
        }
    }

    @Test
    void itIsLeftOutOfShadowMaps() {
        Rig rig = new Rig();
        Sky sky = RealGl.own(new Sky(surroundings, rig.config));
        ModelBatch stock = RealGl.own(new ModelBatch(new DepthShaderProvider()));
        assertEquals(0, Pixels.drawn(Pixels.render(9, 9, () -> rig.draw(stock, sky))));
        rig.camera = Rig.perspective(0, 0, 4);
        ModelBatch ours = RealGl.own(new ModelBatch(new NormalMapDepthShaderProvider()));
        assertEquals(0, Pixels.drawn(Pixels.render(9, 9, () -> rig.draw(ours, sky))));
    }
}
