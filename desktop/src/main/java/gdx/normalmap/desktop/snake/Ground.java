package gdx.normalmap.desktop.snake;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.DepthTestAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.FloatArray;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.scene.DemoModels;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Space;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.tangents.MeshData;
import gdx.normalmap.tangents.TangentMethod;

/** The stony ground that passes under the snake, and the soft shade that the snake keeps on it. */
final class Ground implements Disposable {
    private static final float HALF_SIZE = 60;
    private static final float TILE = 3.2f;

    final ModelInstance stones;
    final ModelInstance shade;

    private final TextureAttribute colors, normals;

    Ground(Matrix4[] shadowBones) {
        stones = new ModelInstance(stones());
        shade = new ModelInstance(shade());
        shade.nodes.first().parts.first().bones = shadowBones;
        colors = (TextureAttribute) stones.materials.first().get(TextureAttribute.Diffuse);
        normals = (TextureAttribute) stones.materials.first().get(TextureAttribute.Normal);
    }

    void scroll(double distance) {
        colors.offsetU = normals.offsetU = (float) (distance / TILE % 1);
    }

    @Override
    public void dispose() {
        stones.model.dispose();
        shade.model.dispose();
    }

    private static Model stones() {
        ModelDraft draft = new ModelDraft(new Model());
        // Settings that describe the model's map must not be applied to this one.
        Material material = new Material(
                "stones",
                ColorAttribute.createSpecular(0.06f, 0.06f, 0.06f, 1),
                new NormalMapAttribute()
                        .convention(Convention.OPENGL)
                        .space(Space.TANGENT)
                        .channels(Channels.RGB));
        draft.addMap(material, new TextureAttribute(TextureAttribute.Diffuse), FileKinds.asset("stones.png"));
        draft.addMap(material, new TextureAttribute(TextureAttribute.Normal), FileKinds.asset("stones_n.png"));
        FloatArray vertices = new FloatArray();
        DemoModels.addQuad(
                vertices,
                Vector3.Zero,
                new Vector3(HALF_SIZE, 0, 0),
                new Vector3(0, 0, -HALF_SIZE),
                HALF_SIZE / TILE * 2);
        DemoModels.addQuads(draft, vertices, material).generateTangents(TangentMethod.MIKKTSPACE);
        Model model = draft.upload();
        ((TextureAttribute) material.get(TextureAttribute.Diffuse)).textureDescription.texture.setAnisotropicFilter(4);
        return model;
    }

    /** A dark ribbon that fades to its edges, and under the raised head. It has no normals, and so is not lit. */
    private static Model shade() {
        int columns = 150, rows = 16;
        FloatArray vertices = new FloatArray();
        for (int column = 0; column <= columns; column++) {
            float along = MathUtils.lerp(-0.25f, SnakeShape.LENGTH + 0.05f, (float) column / columns);
            float raised = MathUtils.clamp((1.9f - along) / 1.4f, 0, 1);
            float ends =
                    MathUtils.clamp(Math.min((along + 0.25f) / 0.6f, (SnakeShape.LENGTH + 0.05f - along) / 0.4f), 0, 1);
            float reach = 0.04f + 2.1f * SnakeShape.halfWidth(MathUtils.clamp(along, 0.4f, SnakeShape.LENGTH - 0.1f));
            for (int row = 0; row <= rows; row++) {
                float across = 1 - 2f * row / rows;
                float darkness = 0.9f
                        * (1 - 0.55f * raised)
                        * ends
                        * Interpolation.smooth.apply(Math.min(1, 1.35f * (1 - Math.abs(across))));
                vertices.addAll(-along, 0.004f, across * reach, 0.02f, 0.02f, 0.03f, darkness);
                SkinnedSurfaces.addSpineWeights(along, vertices);
            }
        }
        VertexAttributes attributes = new VertexAttributes(
                VertexAttribute.Position(),
                VertexAttribute.ColorUnpacked(),
                VertexAttribute.BoneWeight(0),
                VertexAttribute.BoneWeight(1),
                VertexAttribute.BoneWeight(2));
        Material material = new Material(
                "shade",
                new BlendingAttribute(),
                IntAttribute.createCullFace(GL20.GL_NONE),
                new DepthTestAttribute(false));
        ModelDraft draft = new ModelDraft(new Model());
        DemoModels.addPart(
                draft, new MeshData(attributes, vertices.toArray()), SkinnedSurfaces.grid(0, columns, rows), material);
        return draft.upload();
    }
}
