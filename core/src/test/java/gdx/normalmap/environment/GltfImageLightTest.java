package gdx.normalmap.environment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EnvironmentCache;
import gdx.normalmap.fixtures.GdxGltf;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** gdx-gltf's image-based light, by its formulas: sRGB cubemaps, a table, the ambient colour, and a gamma of 2.2. */
@ExtendWith(RealGl.class)
@Tag("portable")
class GltfImageLightTest {
    /** 0.216 in linear values. */
    private static final int GREY = 0x808080FF;

    /** The +Z face has the first colour, and its mip level n the colour n; the other faces are black. */
    private static Cubemap cubemap(int... levels) {
        int size = 1 << levels.length - 1;
        Cubemap cubemap = RealGl.own(new Cubemap(size, size, size, Pixmap.Format.RGBA8888));
        cubemap.bind();
        for (int i = 0; i < 6 * levels.length; i++) {
            int level = i / 6, rgba = i % 6 == 4 ? levels[level] : 0xFF;
            Pixmap face = RealGl.own(
                    Pixels.paint(size >> level, size >> level, (x, y) -> rgba).toPixmap());
            Gdx.gl.glTexImage2D(
                    GL20.GL_TEXTURE_CUBE_MAP_POSITIVE_X + i % 6,
                    level,
                    GL20.GL_RGBA,
                    size >> level,
                    size >> level,
                    0,
                    GL20.GL_RGBA,
                    GL20.GL_UNSIGNED_BYTE,
                    face.getPixels());
        }
        cubemap.setFilter(TextureFilter.MipMap, TextureFilter.Linear);
        return cubemap;
    }

    private static Rig rig() {
        Rig rig = new Rig();
        rig.environment = new EnvironmentCache();
        rig.environment.set(
                ColorAttribute.createAmbientLight(Color.WHITE),
                new GdxGltf.Cube("DiffuseEnvSampler", cubemap(GREY, GREY)),
                new GdxGltf.Cube("SpecularEnvSampler", cubemap(0xFF0000FF, 0x00FF00FF, 0x0000FFFF)),
                new GdxGltf.TextureMap("brdfLUTSampler", RealGl.own(Pictures.texture(Pixels.solid(0x993300FF)))));
        return rig;
    }

    private static int shade(Rig rig, float metalness, float roughness) {
        Model wall = new Sheet()
                .build(
                        GdxGltf.baseColor(0.5f, 0.5f, 0.5f, 1),
                        GdxGltf.number("Metallic", metalness),
                        GdxGltf.number("Roughness", roughness));
        return Pixels.centre(rig.render(wall));
    }

    private static void assertLinear(double red, double green, double blue, int pixel) {
        Pixels.assertColor(Math.pow(red, 1 / 2.2), Math.pow(green, 1 / 2.2), Math.pow(blue, 1 / 2.2), pixel);
    }

    @Test
    void roughnessPicksTheMipLevelAndTheTableGivesTheResponse() {
        Rig rig = rig();
        int metal = shade(rig, 1, 0.5f);
        if (!RealGl.log().isEmpty()) {
            assertEquals(
                    List.of(true, true),
                    List.of(GlTap.isEs2(), RealGl.log().get(0).contains("only estimated")));
            return;
        }
        assertLinear(0, 0.5 * 0.6 + 0.2, 0, metal);
        double diffuse = 0.96 * 0.5 * 0.216;
        assertLinear(diffuse, diffuse, diffuse + 0.04 * 0.6 + 0.2, shade(rig, 0, 1));
    }

    /** The view meets the mapped normal at 120 degrees. gdx-gltf takes the size of that cosine, 0.5. */
    @Test
    void normalThatFacesAwayFromTheViewerIsNotTakenForAGrazingOne() {
        Rig rig = rig();
        rig.environment.remove(Attribute.getAttributeType("SpecularEnvSampler"));
        rig.environment.remove(Attribute.getAttributeType("brdfLUTSampler"));
        rig.environment.set(new GdxGltf.Cube("DiffuseEnvSampler", RealGl.own(uniform(Color.WHITE))));
        Model wall = new Sheet()
                .prepared(
                        Dome.tilt(0.866f, 0, -0.5f),
                        GdxGltf.baseColor(1, 1, 1, 1),
                        GdxGltf.number("Metallic", 1),
                        GdxGltf.number("Roughness", 0.2f));
        assertLinear(0.5 + 0.2, 0.5 + 0.2, 0.5 + 0.2, Pixels.centre(rig.render(wall)));
    }

    private static Cubemap uniform(Color color) {
        Pixmap face = RealGl.own(Pixels.solid(Color.rgba8888(color)).toPixmap());
        return new Cubemap(face, face, face, face, face, face);
    }

    @Test
    void ambientColourDimsItAndItsRotationTurnsIt() {
        Rig rig = rig();
        rig.environment.remove(Attribute.getAttributeType("SpecularEnvSampler"));
        rig.environment.set(ColorAttribute.createAmbientLight(0.5f, 0, 1, 1));
        assertLinear(0.5 * 0.108, 0, 0.108, shade(rig, 1, 0.5f));
        GdxGltf.Rotation rotation = new GdxGltf.Rotation();
        rotation.matrix.setToRotation(Vector3.Y, 180);
        rig.environment.set(rotation);
        assertLinear(0, 0, 0, shade(rig, 1, 0.5f));
    }
}
