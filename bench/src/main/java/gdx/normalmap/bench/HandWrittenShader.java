package gdx.normalmap.bench;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.CubemapAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.DirectionalLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.PointLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.internal.radiance.RadianceAtlas;
import gdx.normalmap.internal.settings.Key;

/** The least that lights the benchmark's quad with a normal map: the textbook world-space frame, and no options. */
final class HandWrittenShader {
    private static final String VERTEX = """
            attribute vec3 a_position, a_normal;
            attribute vec4 a_tangent;
            attribute vec2 a_texCoord0;
            uniform mat4 u_viewProjection, u_world;
            void main() {
                position = (u_world * vec4(a_position, 1.0)).xyz;
                normal = mat3(u_world) * a_normal;
                tangent = vec4(mat3(u_world) * a_tangent.xyz, a_tangent.w);
                uv = a_texCoord0;
                gl_Position = u_viewProjection * vec4(position, 1.0);
            }""";

    private static final String DESKTOP = "#version 120\n#extension GL_ARB_shader_texture_lod : enable\n";
    private static final String ES_VERTEX = "#version 300 es\n#define attribute in\n#define varying out\n";
    private static final String ES_FRAGMENT = """
            #version 300 es
            precision highp float;
            precision highp sampler2D;
            #define varying in
            #define texture2D texture
            #define texture2DLod textureLod
            #define texture2DGradARB textureGrad
            out vec4 fragColor;
            """;
    private static final String VARYINGS = """
            varying vec3 position, normal;
            varying vec4 tangent;
            varying vec2 uv;
            """;

    private final Kind kind;
    private final ShaderProgram program;

    /** Each has its fragment shader among the resources. */
    enum Kind {
        VERTEX,
        DERIVATIVE,
        PARALLAX,
        LAYERED,
        METAL
    }

    HandWrittenShader(Kind kind) {
        this.kind = kind;
        String fragment = Gdx.files
                .classpath("hand-written/" + Key.spelling(kind) + ".frag")
                .readString();
        program = Gdx.gl.glGetString(GL20.GL_VERSION).contains("OpenGL ES")
                ? new ShaderProgram(
                        ES_VERTEX + VARYINGS + VERTEX,
                        ES_FRAGMENT + VARYINGS + fragment.replace("gl_FragColor", "fragColor"))
                : new ShaderProgram(DESKTOP + VARYINGS + VERTEX, DESKTOP + VARYINGS + fragment);
        if (!program.isCompiled()) throw new IllegalStateException(program.getLog());
    }

    void draw(Camera camera, ModelInstance quad, Environment lights) {
        Material material = quad.materials.first();
        program.bind();
        if (kind != Kind.VERTEX && kind != Kind.DERIVATIVE) bindExtras(camera, material);
        if (lights.get(CubemapAttribute.EnvironmentMap) instanceof EnvironmentMapAttribute sky) {
            bindSky(sky, material);
        } else {
            bindLights(lights);
        }
        bind("u_normals", material.get(TextureAttribute.Normal), 1);
        bind("u_colors", material.get(TextureAttribute.Diffuse), 0);
        program.setUniformMatrix("u_viewProjection", camera.combined);
        program.setUniformMatrix("u_world", quad.transform);

        Gdx.gl.glEnable(GL20.GL_DEPTH_TEST);
        quad.model.meshes.first().render(program, GL20.GL_TRIANGLES);
        Gdx.gl.glDisable(GL20.GL_DEPTH_TEST);
    }

    private void bindLights(Environment lights) {
        set("u_ambient", ((ColorAttribute) lights.get(ColorAttribute.AmbientLight)).color, 1);
        DirectionalLight sun =
                ((DirectionalLightsAttribute) lights.get(DirectionalLightsAttribute.Type)).lights.first();
        program.setUniformf("u_toSun", sun.direction.cpy().scl(-1));
        set("u_sunColor", sun.color, 1);
        for (int i = 0; i < 2; i++) {
            PointLight lamp = ((PointLightsAttribute) lights.get(PointLightsAttribute.Type)).lights.get(i);
            program.setUniformf("u_lamps[" + i + "]", lamp.position);
            set("u_lampColors[" + i + "]", lamp.color, lamp.intensity);
        }
    }

    /** It takes the module's filtered texture, since the race is between the shaders. */
    private void bindSky(EnvironmentMapAttribute sky, Material material) {
        RadianceAtlas atlas = RadianceAtlas.of(sky.map);
        program.setUniformf("u_sun", atlas.sun.turned(sky.rotation, new Vector3()));
        program.setUniformf("u_sunLight", atlas.sun.light.cpy().scl(1 / atlas.code.scale));
        Texture levels = atlas.descriptor().texture;
        levels.bind(2);
        levels.unsafeSetFilter(TextureFilter.Linear, TextureFilter.Linear);
        program.setUniformi("u_levels", 2);
        double angle = Math.toRadians(sky.rotation);
        program.setUniformf(
                "u_sky", (float) Math.cos(angle), (float) Math.sin(angle), atlas.code.scale, atlas.code.stops);
        program.setUniformf("u_amount", ((SurfaceMapAttribute) material.get(SurfaceMapAttribute.Roughness)).amount);
    }

    private void bindExtras(Camera camera, Material material) {
        program.setUniformf("u_eye", camera.position);
        if (material.get(TextureAttribute.Bump) instanceof HeightMapAttribute heights) {
            Texture map = ((TextureAttribute) material.get(TextureAttribute.Normal)).textureDescription.texture;
            program.setUniformf("u_texels", map.getWidth(), map.getHeight());
            program.setUniformf("u_amount", heights.depth);
        } else if (material.get(SurfaceMapAttribute.Detail) instanceof TextureAttribute detail) {
            bind("u_detail", detail, 2);
            program.setUniformf("u_amount", detail.scaleU);
            float gloss = decode(((ColorAttribute) material.get(ColorAttribute.Specular)).color.r);
            program.setUniformf(
                    "u_gloss", gloss, gloss, gloss, ((FloatAttribute) material.get(FloatAttribute.Shininess)).value);
        }
    }

    private void bind(String name, Attribute map, int unit) {
        ((TextureAttribute) map).textureDescription.texture.bind(unit);
        program.setUniformi(name, unit);
    }

    private void set(String name, Color color, float scale) {
        program.setUniformf(name, decode(color.r) * scale, decode(color.g) * scale, decode(color.b) * scale);
    }

    private float decode(float value) {
        if (kind != Kind.LAYERED) return value;
        return value <= 0.04045f ? value / 12.92f : (float) Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
