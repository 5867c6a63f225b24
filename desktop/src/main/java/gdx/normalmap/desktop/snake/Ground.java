package gdx.normalmap.desktop.snake;

import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.FloatArray;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.scene.DemoModels;
import gdx.normalmap.desktop.scene.ReliefSwitch;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Space;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.tangents.TangentMethod;

/** The stony ground under the snake: one quad, whose textures scroll to suggest movement. */
final class Ground implements Disposable {
    private static final float HALF_SIZE = 60;
    private static final float TILE = 3.2f;

    /** How many times the detail normal map repeats across one tile of the stone texture. */
    private static final int GRAINS = 7;

    final ModelInstance stones;
    final ReliefSwitch relief;

    private final TextureAttribute colors, normals, grain;

    Ground() {
        stones = new ModelInstance(stones());
        colors = (TextureAttribute) stones.materials.first().get(TextureAttribute.Diffuse);
        normals = (TextureAttribute) stones.materials.first().get(TextureAttribute.Normal);
        grain = (TextureAttribute) stones.materials.first().get(SurfaceMapAttribute.Detail);
        relief = new ReliefSwitch(stones.materials.first());
    }

    /**
     * Sets the ground's transform. Parallax puts the earth below the quad, which is level with the tops of the stones.
     * So if parallax writes depth, the quad is raised until the earth touches the snake's belly.
     */
    void place(Matrix4 world, boolean mapped) {
        stones.transform.set(world);
        if (mapped
                && stones.materials.first().get(TextureAttribute.Bump) instanceof HeightMapAttribute heights
                && heights.writeDepth) {
            stones.transform.translate(0, Math.min(Math.abs(heights.depth), SnakeScene.STONE_DEPTH) * TILE, 0);
        }
    }

    void scroll(double distance) {
        colors.offsetU = normals.offsetU = (float) (distance / TILE % 1);
        grain.offsetU = GRAINS * colors.offsetU;
    }

    @Override
    public void dispose() {
        stones.model.dispose();
    }

    private static Model stones() {
        ModelDraft draft = new ModelDraft(new Model());
        // The map's format is set explicitly, so that the user's settings for the model's map do not affect the ground.
        Material material = new Material(
                "stones",
                ColorAttribute.createSpecular(0.06f, 0.06f, 0.06f, 1),
                new NormalMapAttribute()
                        .convention(Convention.OPENGL)
                        .space(Space.TANGENT)
                        .channels(Channels.RGB));
        draft.addMap(material, new TextureAttribute(TextureAttribute.Diffuse), FileKinds.asset("stones.png"));
        draft.addMap(material, new TextureAttribute(TextureAttribute.Normal), FileKinds.asset("stones_n.png"));
        SurfaceMapAttribute grain = new SurfaceMapAttribute(SurfaceMapAttribute.Detail, null).tiling(GRAINS);
        draft.addMap(material, grain, FileKinds.asset("grain_n.png"));
        // The height map needs no texture of its own: the heights are in the normal map's alpha channel.
        material.set(new HeightMapAttribute(null, SnakeScene.STONE_DEPTH).writeDepth(true));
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
}
