package gdx.normalmap.bench;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.DirectionalLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.PointLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;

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

    private static final String FRAGMENT = """
            uniform sampler2D u_colors, u_normals;
            uniform vec3 u_ambient, u_toSun, u_sunColor, u_lamps[2], u_lampColors[2];
            void main() {
                vec3 m = texture2D(u_normals, uv).xyz * 2.0 - 1.0;
            #ifdef DERIVATIVES
                vec3 n = normalize(normal), px = dFdx(position), py = dFdy(position);
                vec2 sx = dFdx(uv), sy = dFdy(uv);
                float side = sign(sx.x * sy.y - sx.y * sy.x);
                vec3 t = (px * sy.y - py * sx.y) * side;
                t = normalize(t - n * dot(n, t));
                n = normalize(m.x * t - m.y * side * cross(n, t) + m.z * n);
            #else
                vec3 n = normalize(m.x * tangent.xyz + m.y * tangent.w * cross(normal, tangent.xyz) + m.z * normal);
            #endif
                vec3 light = u_ambient + u_sunColor * max(dot(n, u_toSun), 0.0);
                for (int i = 0; i < 2; i++) {
                    vec3 l = u_lamps[i] - position;
                    float squared = dot(l, l);
                    light += u_lampColors[i] * (max(dot(n, l), 0.0) * inversesqrt(squared) / (1.0 + squared));
                }
                gl_FragColor = vec4(texture2D(u_colors, uv).rgb * light, 1.0);
            }""";

    private final ShaderProgram program;

    HandWrittenShader(boolean derivatives) {
        String header = "#version 120\nvarying vec3 position, normal;\nvarying vec4 tangent;\nvarying vec2 uv;\n"
                + (derivatives ? "#define DERIVATIVES\n" : "");
        program = new ShaderProgram(header + VERTEX, header + FRAGMENT);
        if (!program.isCompiled()) throw new IllegalStateException(program.getLog());
    }

    void draw(Camera camera, ModelInstance quad, Environment lights) {
        Material material = quad.materials.first();
        ((TextureAttribute) material.get(TextureAttribute.Normal)).textureDescription.texture.bind(1);
        ((TextureAttribute) material.get(TextureAttribute.Diffuse)).textureDescription.texture.bind(0);
        program.bind();
        program.setUniformi("u_colors", 0);
        program.setUniformi("u_normals", 1);
        program.setUniformMatrix("u_viewProjection", camera.combined);
        program.setUniformMatrix("u_world", quad.transform);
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
        Gdx.gl.glEnable(GL20.GL_DEPTH_TEST);
        quad.model.meshes.first().render(program, GL20.GL_TRIANGLES);
        Gdx.gl.glDisable(GL20.GL_DEPTH_TEST);
    }

    private void set(String name, Color color, float scale) {
        program.setUniformf(name, color.r * scale, color.g * scale, color.b * scale);
    }
}
