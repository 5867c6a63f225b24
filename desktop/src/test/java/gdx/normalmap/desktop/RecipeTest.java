package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's recipes, from their own configs. Plain images in place of theirs let each pixel be worked out. */
@ExtendWith(RealGl.class)
class RecipeTest {
    private static final Path RECIPES = Path.of("../assets/recipes");
    private static final String EVEN_LIGHT =
            "hemisphere.sky=1,1,1 hemisphere.ground=1,1,1 hemisphere.highlight=0 sun.color=0,0,0";

    @TempDir
    Path folder;

    /** Each of {@code flags} is one or more KEY=VALUE, with spaces between. */
    private static Picture shot(String recipe, String... flags) {
        Picture picture = Shots.take(
                RECIPES.resolve(recipe + ".json"),
                ("width=65 height=65 " + String.join(" ", flags)).trim().split(" (?=[\\w.]+=)"));
        assertEquals(List.of(), RealGl.log());
        return picture;
    }

    private String image(String uniform, Picture picture) {
        return "effect.uniforms." + uniform + "=" + Pixels.write(folder.resolve(uniform + ".png"), picture);
    }

    private String tilt(String uniform, float x, float y, float z) {
        return image(uniform, Pixels.solid(Pixels.texel(new Vector3(x, y, z))));
    }

    private static void assertNormal(float x, float y, float z, int pixel) {
        assertEquals(0, Pixels.degrees(new Vector3(x, y, z), Pixels.normal(pixel)), 1.5);
    }

    @Test
    void waterAddsTheSlopesOfTwoMapsAndMoves() {
        // Half of a slope of 3/4 to the right, and a quarter of the same upwards, which is -z on the lake.
        assertNormal(
                0.375f,
                1,
                -0.1875f,
                Pixels.at(shot("water", "view=normals", tilt("u_swell", 3, 0, 4), tilt("u_ripples", 0, 3, 4)), 32, 60));
        for (String still : List.of("u_swell", "u_ripples")) {
            String flat = tilt(still, 0, 0, 1);
            assertTrue(Pixels.shareDiffering(
                            shot("water", "view=normals", flat), shot("water", "view=normals time=3", flat), 2)
                    > 0.1);
        }
    }

    @Test
    void waterReflectsTheSkyByFresnelsLaw() {
        Path sky = Pixels.write(
                folder.resolve("sky.png"), Pixels.paint(64, 32, (x, y) -> y < 16 ? 0xFF0000FF : 0x00FF00FF));
        String calm = tilt("u_swell", 0, 0, 1) + " " + tilt("u_ripples", 0, 0, 1)
                + " effect.uniforms.u_waterColor=0,0,0 sun.color=0,0,0 camera.target=0,0,0 environmentMap.file=" + sky;
        for (double cosine : new double[] {0.8, 0.28}) {
            int pixel = Pixels.centre(
                    shot("water", calm, "camera.position=0," + cosine + "," + Math.sqrt(1 - cosine * cosine)));
            double reflected = 0.04 + 0.96 * Math.pow(1 - cosine, 5);
            assertEquals(255 * (1.055 * Math.pow(reflected, 1 / 2.4) - 0.055), Pixels.red(pixel), 8);
            assertTrue((pixel >> 16 & 0xFF) < 8);
        }
    }

    @Test
    void terrainBlendsFourColoursAndFourNormalsByItsSplatMap() {
        String layers = String.join(
                " ",
                "model=" + RECIPES.resolve("ground.obj"),
                image("u_splat", Pixels.solid(0x334D1AFF)), // 0.4 is left for the first
                image("u_color0", Pixels.solid(0xFF0000FF)),
                image("u_color1", Pixels.solid(0x00FF00FF)),
                image("u_color2", Pixels.solid(0x0000FFFF)),
                image("u_color3", Pixels.solid(-1)),
                tilt("u_normal0", 3, 0, 4),
                tilt("u_normal1", 0, 3, 4),
                tilt("u_normal2", -3, 0, 4),
                tilt("u_normal3", 0, -3, 4));
        Pixels.assertColor(0.5, 0.3, 0.4, Pixels.centre(shot("terrain", layers, EVEN_LIGHT)));
        assertNormal(0.06f, 0.8f, -0.06f, Pixels.centre(shot("terrain", layers, "view=normals")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,0,0", "180,0,0"})
    void snowLiesOnWhatFacesUpInTheWorld(String rotation) {
        String scene = EVEN_LIGHT + " camera.target=0,0,0 transform.rotation=" + rotation;
        assertEquals(1, snowy(shot("snow", scene, "camera.position=0,3,0.1")), 0.05);
        double ledges = snowy(shot("snow", scene, "camera.position=0,0,3 width=256 height=256"));
        assertTrue(ledges > 0.005 && ledges < 0.15, "" + ledges);
        assertEquals(0, snowy(shot("snow", scene, "camera.position=0,-3,0.1")));
    }

    private static double snowy(Picture picture) {
        return Arrays.stream(picture.pixels)
                        .filter(pixel -> Pixels.difference(pixel, 0xE6EDF7FF) < 12)
                        .count()
                / (double) picture.pixels.length;
    }

    @Test
    void wetStonesAreDarkerAndStandOutOfLevelPools() {
        String above = "camera.position=0,1,0.3 width=128 height=128",
                dry = "effect.uniforms.u_wetness=0 effect.uniforms.u_level=-1";
        Picture stones = shot("wet", above, dry, "view=normals"), pools = shot("wet", above, "view=normals");
        int level = Pixels.texel(Vector3.Y), flooded = 0, kept = 0;
        for (int i = 0; i < pools.pixels.length; i++) {
            if (Pixels.difference(stones.pixels[i], level) <= 4) continue;
            flooded += Pixels.difference(pools.pixels[i], level) <= 1 ? 1 : 0;
            kept += pools.pixels[i] == stones.pixels[i] ? 1 : 0;
        }
        assertTrue(Math.min(flooded, kept) > pools.pixels.length / 6, flooded + " flooded and " + kept + " dry");
        // 0.55 of the light is 0.76 of its sRGB value, and the sky's reflection adds a little.
        double darkening = brightness(shot("wet", above, "sun.color=0,0,0"))
                / brightness(shot("wet", above, dry, "sun.color=0,0,0"));
        assertEquals(0.82, darkening, 0.07);
    }

    private static double brightness(Picture picture) {
        return Arrays.stream(picture.pixels).map(Pixels::red).sum();
    }

    @Test
    void lightmapIsReadByTheSecondUvSetAndRakesTheBumps() {
        // A third of the lightmap each for the floor, the back wall and the left wall.
        String thirds = image("u_lightmap", Pixels.paint(96, 4, (x, y) -> 0x80000000 >>> x / 32 * 8 | 0xFF));
        Picture baked = shot("lightmap", thirds, "variant=off effect.uniforms.u_intensity=2");
        Picture albedo = shot("lightmap", EVEN_LIGHT, "variant=off effect.uniforms.u_intensity=0");
        int[][] places = {{32, 55}, {55, 15}, {10, 15}};
        for (int face = 0; face < 3; face++) {
            int x = places[face][0], y = places[face][1], channel = 0xFF000000 >>> 8 * face | 0xFF;
            assertTrue(Pixels.difference(Pixels.at(albedo, x, y) & channel, Pixels.at(baked, x, y)) <= 2);
        }
        assertTrue(Pixels.shareDiffering(baked, shot("lightmap", thirds, "effect.uniforms.u_intensity=2"), 8) > 0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"terrain", "lightmap"})
    void imagesThatTheOtherTestsReplaceAreShipped(String recipe) {
        assertTrue(Arrays.stream(shot(recipe).pixels).distinct().count() > 200);
    }
}
