package gdx.normalmap.desktop.snake;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.scene.DemoModels;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.tangents.MeshData;

/** Builds the model of the snake in its rest pose: body, eyes and tongue. */
public final class SnakeModel {
    private static final float EYE_RADIUS = 0.047f;

    private SnakeModel() {}

    /** @param reflections true for PBR scales and eyes that reflect the sky; false for specular highlights only */
    public static ModelDraft draft(boolean reflections) {
        ModelDraft draft = new ModelDraft(new Model());
        Material skin = new Material(
                "skin", ColorAttribute.createSpecular(0.42f, 0.44f, 0.4f, 1), FloatAttribute.createShininess(48));
        draft.addMap(skin, new TextureAttribute(TextureAttribute.Diffuse), FileKinds.asset("snake.png"));
        draft.addMap(skin, new TextureAttribute(TextureAttribute.Normal), FileKinds.asset("snake_n.png"));
        Material eye = new Material(
                "eye",
                ColorAttribute.createSpecular(Color.WHITE),
                FloatAttribute.createShininess(160),
                ColorAttribute.createEmissive(0.45f, 0.45f, 0.45f, 1));
        draft.addMap(eye, new TextureAttribute(TextureAttribute.Diffuse), FileKinds.asset("eye.png"));
        draft.addMap(eye, new TextureAttribute(TextureAttribute.Emissive), FileKinds.asset("eye.png"));
        if (reflections) {
            makeReflective(skin, 0.42f, 0.3f);
            makeReflective(eye, 0.7f, 0.2f);
            eye.set(ColorAttribute.createEmissive(0.3f, 0.3f, 0.3f, 1));
        }
        Material tongue = new Material(
                "tongue",
                ColorAttribute.createDiffuse(0.55f, 0.07f, 0.13f, 1),
                ColorAttribute.createEmissive(0.14f, 0.01f, 0.03f, 1));

        SkinnedSurfaces surfaces = new SkinnedSurfaces();
        int[] body = surfaces.add(
                300, 32, SkinnedSurfaces.SPINE, (u, v, out) -> SnakeShape.point(SnakeShape.alongAt(u), v, out));
        IntArray eyes = new IntArray(), prongs = new IntArray();
        for (int side : new int[] {1, -1}) {
            eyes.addAll(surfaces.add(14, 20, 0, (u, v, out) -> eyePoint(side, u, v, out)));
            prongs.addAll(surfaces.add(14, 6, SnakeMotion.TONGUE_BONE, (u, v, out) -> tonguePoint(side, u, v, out)));
        }
        MeshData mesh = surfaces.toMeshData();
        DemoModels.addPart(draft, mesh, body, skin);
        DemoModels.addPart(draft, mesh, eyes.toArray(), eye);
        DemoModels.addPart(draft, mesh, prongs.toArray(), tongue);
        return draft;
    }

    /** Makes the material partly metallic, to imitate glossy scales: only metals reflect the hemisphere light. */
    private static void makeReflective(Material material, float metalness, float roughness) {
        material.remove(ColorAttribute.Specular | FloatAttribute.Shininess);
        material.set(
                new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, null).amount(metalness),
                new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, null).amount(roughness));
    }

    /** A point on an eyeball. The sphere's pole at u = 0 faces along the gaze, and the meridian v = 0 runs upwards. */
    private static Vector3 eyePoint(int side, float u, float v, Vector3 out) {
        Vector3 gaze = new Vector3(0.42f, 0.3f, side).nor();
        Vector3 across = new Vector3(Vector3.Y).crs(gaze).nor(), up = new Vector3(gaze).crs(across);
        double polar = Math.PI * u, turn = 2 * Math.PI * v;
        SnakeShape.point(SnakeShape.EYE_ALONG, 0.5f - side * (0.5f - SnakeShape.EYE_AROUND), out);
        return out.mulAdd(gaze, EYE_RADIUS * (float) (Math.cos(polar) - 0.42))
                .mulAdd(up, EYE_RADIUS * (float) (Math.sin(polar) * Math.cos(turn)))
                .mulAdd(across, EYE_RADIUS * (float) (Math.sin(polar) * Math.sin(turn)));
    }

    /** A point on one prong of the forked tongue. u runs from 0 at the tip to 1 inside the mouth. */
    private static Vector3 tonguePoint(int side, float u, float v, Vector3 out) {
        float fork = Math.max(0, 1 - u / 0.4f);
        float radius = 0.0095f * (float) Math.sqrt(Math.min(1, u / 0.3f));
        double angle = 2 * Math.PI * v;
        return out.set(
                0.28f - 0.36f * u,
                SnakeShape.centreHeight(0)
                        - 0.012f
                        - 0.03f * (1 - u) * (1 - u)
                        - 0.7f * radius * (float) Math.cos(angle),
                side * (0.004f + 0.05f * fork * fork) + radius * (float) Math.sin(angle));
    }
}
