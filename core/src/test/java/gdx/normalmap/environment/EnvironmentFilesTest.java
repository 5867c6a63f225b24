package gdx.normalmap.environment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.resolvers.AbsoluteFileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.CubemapAttribute;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.Lighting;
import gdx.normalmap.fixtures.Finish;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Skies;
import gdx.normalmap.fixtures.Srgb;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** From files to a map, and back after a lost context. */
@ExtendWith(RealGl.class)
class EnvironmentFilesTest {
    @TempDir
    private Path folder;

    private static void assertMirrorsTheCompass(EnvironmentMap map) {
        Picture ball = Skies.under(map).render(Skies.ball(Finish.metalness(1), Finish.roughness(0)));
        Skies.forEachNormal(
                ball,
                (normal, pixel) -> assertTrue(
                        Skies.light(pixel).epsilonEquals(Skies.compass(Skies.reflected(normal)), 0.035f),
                        "at " + normal));
    }

    private static int srgb(Vector3 direction) {
        Vector3 light = Skies.compass(direction.nor());
        return Color.rgba8888(
                (float) Srgb.encode(light.x), (float) Srgb.encode(light.y), (float) Srgb.encode(light.z), 1);
    }

    @Test
    void pngPanoramaLoadsThroughAnAssetManagerAndSurvivesALostContext() {
        Path file = Pixels.write(
                folder.resolve("sky.png"), Pixels.paint(128, 64, (x, y) -> srgb(Skies.direction(x, y, 128))));
        AssetManager assets = RealGl.own(new AssetManager(new AbsoluteFileHandleResolver()));
        assets.setLoader(EnvironmentMap.class, new EnvironmentMap.Loader(assets.getFileHandleResolver()));
        assets.load(file.toString(), EnvironmentMap.class);
        EnvironmentMap map = assets.finishLoadingAsset(file.toString());
        assertMirrorsTheCompass(map);
        RealGl.loseContext();
        assertMirrorsTheCompass(map);
        assertEquals(List.of(), RealGl.log());
    }

    @Test
    void sixFacesLieAsThoseOfAStockCubemap() {
        String[] names = {"px.png", "nx.png", "py.png", "ny.png", "pz.png", "nz.png"};
        FileHandle[] files = new FileHandle[6];
        for (int face = 0; face < 6; face++) {
            Cubemap.CubemapSide side = Cubemap.CubemapSide.values()[face];
            Vector3 right = side.direction.cpy().crs(side.up);
            Picture image = Pixels.paint(
                    64,
                    64,
                    (x, y) -> srgb(
                            side.direction.cpy().mulAdd(right, (x - 31.5f) / 32).mulAdd(side.up, (y - 31.5f) / 32)));
            files[face] = new FileHandle(
                    Pixels.write(folder.resolve(names[face]), image).toFile());
        }
        AssetManager assets = RealGl.own(new AssetManager(new AbsoluteFileHandleResolver()));
        assets.setLoader(EnvironmentMap.class, new EnvironmentMap.Loader(assets.getFileHandleResolver()));
        assets.load(folder.toString(), EnvironmentMap.class, new EnvironmentMap.Parameters(names));
        assertMirrorsTheCompass(assets.finishLoadingAsset(folder.toString()));

        Rig rig = new Rig();
        rig.config.lighting = Lighting.LINEAR;
        rig.environment.set(new CubemapAttribute(
                CubemapAttribute.EnvironmentMap,
                RealGl.own(new Cubemap(files[0], files[1], files[2], files[3], files[4], files[5]))));
        Skies.forEachNormal(
                rig.render(Skies.ball(ColorAttribute.createReflection(Color.WHITE))),
                (normal, pixel) -> assertTrue(
                        Skies.light(pixel).epsilonEquals(Skies.compass(Skies.reflected(normal)), 0.045f),
                        "stock, at " + normal));
    }
}
