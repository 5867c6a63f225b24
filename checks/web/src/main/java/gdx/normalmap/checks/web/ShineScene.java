package gdx.normalmap.checks.web;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.JsonReader;
import com.badlogic.gdx.utils.JsonValue;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.model.Pictures;

/** A ball of testdata/shine. Since core has no glTF reader, this reads the little that those four files use. */
final class ShineScene {
    private final FileHandle file;
    private final JsonValue gltf;
    private final byte[] buffer;

    ShineScene(String material) {
        file = Gdx.files.internal("shine/" + material + ".gltf");
        gltf = new JsonReader().parse(file);
        buffer = file.sibling(gltf.get("buffers").child.getString("uri")).readBytes();
    }

    FileHandle config() {
        return file.sibling(file.nameWithoutExtension() + ".json");
    }

    Camera camera() {
        JsonValue lens = new JsonReader().parse(config()).get("camera");
        Camera camera = new PerspectiveCamera(lens.getFloat("fov"), 1, 1);
        camera.position.set(lens.get("position").asFloatArray());
        camera.lookAt(0, 0, 0);
        camera.update();
        return camera;
    }

    ModelInstance ball() {
        ModelBuilder builder = new ModelBuilder();
        builder.begin();
        builder.part("ball", mesh(), GL20.GL_TRIANGLES, material());
        return new ModelInstance(builder.end());
    }

    private Material material() {
        JsonValue values = gltf.get("materials").child.get("pbrMetallicRoughness");
        float[] linear = values.get("baseColorFactor").asFloatArray();
        return new Material(
                ColorAttribute.createDiffuse(srgb(linear[0]), srgb(linear[1]), srgb(linear[2]), 1),
                TextureAttribute.createNormal(Pictures.texture(file.sibling("normal.png"))),
                new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, null)
                        .amount(values.getFloat("metallicFactor", 1)),
                new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, null)
                        .amount(values.getFloat("roughnessFactor", 1)));
    }

    private static float srgb(float linear) {
        return 1.055f * (float) Math.pow(linear, 1 / 2.4) - 0.055f;
    }

    /** The accessors come in the order of these attributes, and the indices last. */
    private Mesh mesh() {
        VertexAttribute[] attributes = {
            VertexAttribute.Position(),
            VertexAttribute.TexCoords(0),
            VertexAttribute.Normal(),
            new VertexAttribute(Usage.Tangent, 4, ShaderProgram.TANGENT_ATTRIBUTE)
        };
        int count = count(0);
        short[] indices = new short[count(attributes.length)];
        Mesh mesh = new Mesh(true, count, indices.length, attributes);
        int stride = mesh.getVertexSize() / 4;
        float[] vertices = new float[count * stride];
        for (int accessor = 0; accessor < attributes.length; accessor++) {
            int size = attributes[accessor].numComponents, first = attributes[accessor].offset / 4;
            int start = start(accessor);
            for (int i = 0; i < count * size; i++) {
                int bits = shortAt(start + 4 * i) | shortAt(start + 4 * i + 2) << 16;
                vertices[i / size * stride + first + i % size] = Float.intBitsToFloat(bits);
            }
        }
        for (int i = 0; i < indices.length; i++) indices[i] = (short) shortAt(start(attributes.length) + 2 * i);
        return mesh.setVertices(vertices).setIndices(indices);
    }

    private int count(int accessor) {
        return gltf.get("accessors").get(accessor).getInt("count");
    }

    private int start(int accessor) {
        return gltf.get("bufferViews").get(accessor).getInt("byteOffset");
    }

    private int shortAt(int offset) {
        return buffer[offset] & 0xFF | (buffer[offset + 1] & 0xFF) << 8;
    }
}
