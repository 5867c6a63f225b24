package gdx.normalmap.desktop.hall;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.scene.DemoModels;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.tangents.MeshData;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds the demo's vaulted hall as one mesh: a nave along z between two arcades, with an aisle on either side. All
 * lengths are in metres.
 */
public final class HallModel {
    static final int BAYS = 16;
    static final float BAY = 3.6f, NAVE = 3, AISLE = 3.6f, LENGTH = BAYS * BAY;
    private static final float WALL = NAVE + AISLE, HALF_ARCADE = 0.4f, COLUMN = 0.36f;
    private static final float CAPITAL = 2.5f, ARCH = BAY / 2 - HALF_ARCADE, VAULT = CAPITAL + ARCH + 0.3f;
    private static final float TORCH_HEIGHT = 1.85f, TORCH_ARM = 0.36f;

    /** The width in metres that one repeat of each texture covers. */
    private static final float BRICK_TILE = 1.2f, STONE_TILE = 3.6f;

    // Profiles for surfaces of revolution about the vertical axis: pairs of radius and height, from the bottom up.
    private static final float[] COLUMN_OUTLINE = {
        0.54f,
        0,
        0.54f,
        0.3f,
        COLUMN,
        0.45f,
        COLUMN,
        CAPITAL - 0.45f,
        0.58f,
        CAPITAL - 0.15f,
        0.58f,
        CAPITAL,
        0,
        CAPITAL
    };
    private static final float[] CUP_OUTLINE = {0, -0.5f, 0.022f, -0.46f, 0.028f, -0.2f, 0.075f, -0.09f, 0, -0.1f};
    private static final float[] FLAME_OUTLINE = {0, -0.12f, 0.055f, -0.07f, 0.062f, -0.01f, 0.03f, 0.09f, 0, 0.2f};

    /** A torch: the position of its flame, and the unit direction to the wall or column that it is mounted on. */
    record Torch(Vector3 flame, Vector3 toSupport) {}

    private final Patches patches = new Patches();
    private final IntArray bricks = new IntArray(),
            stones = new IntArray(),
            iron = new IntArray(),
            fire = new IntArray();

    private HallModel() {}

    /** Returns the hall's 100 torches: three on either side of each bay, and two on each end wall. */
    static List<Torch> torches() {
        List<Torch> torches = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            Vector3 outwards = new Vector3(side, 0, 0), inwards = new Vector3(-side, 0, 0);
            for (int bay = 0; bay < BAYS; bay++) {
                float z = -(bay + 0.5f) * BAY;
                torches.add(torch(side * (NAVE - COLUMN), z, outwards));
                torches.add(torch(side * (NAVE + COLUMN), z, inwards));
                torches.add(torch(side * WALL, z + BAY / 2 - (bay == 0 ? 1 : 0), outwards));
            }
            torches.add(torch(side, 0, Vector3.Z));
            torches.add(torch(side, -LENGTH, new Vector3(0, 0, -1)));
        }
        return torches;
    }

    private static Torch torch(float x, float z, Vector3 toSupport) {
        return new Torch(new Vector3(x, TORCH_HEIGHT, z).mulAdd(toSupport, -TORCH_ARM), toSupport);
    }

    public static ModelDraft draft() {
        HallModel hall = new HallModel();
        hall.addFloorAndEnds();
        hall.addVault(0, NAVE - HALF_ARCADE);
        for (int side : new int[] {-1, 1}) hall.addSide(side);
        torches().forEach(hall::addTorch);
        return hall.finish();
    }

    /** Adds the floor and the end walls. Walls are single-sided, so a camera outside the hall can see in. */
    private void addFloorAndEnds() {
        patches.add(
                stones, 1, 1, (s, t) -> at(WALL * (2 * s - 1), 0, -LENGTH * t, 2 * WALL * s, LENGTH * t, STONE_TILE));
        for (int end : new int[] {-1, 1}) {
            patches.add(bricks, 1, 1, (s, t) -> {
                float x = end * WALL * (2 * s - 1), y = (VAULT + NAVE) * t;
                return at(x, y, end > 0 ? -LENGTH : 0, end * x, y, BRICK_TILE);
            });
        }
    }

    /** Adds a barrel vault along the whole hall, with its axis at x = {@code middle}. */
    private void addVault(float middle, float radius) {
        patches.add(bricks, 1, 24, (s, t) -> {
            double angle = Math.PI * t;
            float x = middle - radius * (float) Math.cos(angle), y = VAULT + radius * (float) Math.sin(angle);
            return at(x, y, -LENGTH * s, LENGTH * s, VAULT + radius * (float) angle, BRICK_TILE);
        });
    }

    private void addSide(int side) {
        float aisle = (AISLE - HALF_ARCADE) / 2;
        addVault(side * (WALL - aisle), aisle);
        patches.add(bricks, 1, 1, (s, t) -> {
            float z = -LENGTH * (side < 0 ? s : 1 - s);
            return at(side * WALL, VAULT * t, z, side * z, VAULT * t, BRICK_TILE);
        });
        for (int bay = 0; bay <= BAYS; bay++) {
            addArch(side * NAVE, -bay * BAY);
            if (bay < BAYS) addRevolved(bricks, new Vector3(side * NAVE, 0, -(bay + 0.5f) * BAY), COLUMN_OUTLINE, 20);
        }
    }

    /** Adds one arch and the wall above it, between the centres of two columns. The end walls get half arches. */
    private void addArch(float x, float z) {
        float from = z < -LENGTH + 1 ? 0.5f : 0, share = z > -1 ? 0.5f : 1 - from;
        patches.add(bricks, 1, 16, (s, t) -> {
            double angle = Math.PI * (from + share * t);
            float across = HALF_ARCADE * (2 * s - 1), y = CAPITAL + ARCH * (float) Math.sin(angle);
            return at(x + across, y, z - ARCH * (float) Math.cos(angle), across, ARCH * (float) angle, BRICK_TILE);
        });
        for (int face : new int[] {-1, 1}) {
            // The wall above the arch has the arch's 16 segments, plus one segment over each adjoining column.
            int first = from > 0 ? 0 : -1, steps = 16 + (from > 0 ? 0 : 1) + (from + share < 1 ? 0 : 1);
            patches.add(bricks, steps, 1, (s, t) -> {
                float step = (first + steps * (face < 0 ? s : 1 - s)) / 16, inArch = MathUtils.clamp(step, 0, 1);
                double angle = Math.PI * (from + share * inArch);
                float along = z - ARCH * (float) Math.cos(angle) + 16 * (step - inArch) * HALF_ARCADE;
                float y = MathUtils.lerp(CAPITAL + ARCH * (float) Math.sin(angle), VAULT, t);
                return at(x + face * HALF_ARCADE, y, along, -face * along, y, BRICK_TILE);
            });
        }
    }

    private void addTorch(Torch torch) {
        addRevolved(iron, torch.flame, CUP_OUTLINE, 8);
        addRevolved(fire, torch.flame, FLAME_OUTLINE, 8);
        Vector3 along = torch.toSupport, across = new Vector3(Vector3.Y).crs(along);
        patches.add(iron, 6, 1, (s, t) -> {
            Vector3 point = new Vector3(torch.flame).mulAdd(along, (TORCH_ARM + 0.02f) * t);
            point.mulAdd(across, 0.014f * (float) Math.cos(2 * Math.PI * s));
            return at(
                    point.x, point.y - 0.26f - 0.2f * t + 0.016f * (float) Math.sin(2 * Math.PI * s), point.z, s, t, 1);
        });
    }

    /** Adds a surface of revolution. Each segment of the profile is a separate patch, to keep hard edges. */
    private void addRevolved(IntArray part, Vector3 foot, float[] outline, int sides) {
        for (int i = 0; i + 3 < outline.length; i += 2) {
            int at = i;
            patches.add(part, sides, 1, (s, t) -> {
                float radius = Math.max(MathUtils.lerp(outline[at], outline[at + 2], t), 1e-3f);
                float y = MathUtils.lerp(outline[at + 1], outline[at + 3], t);
                double angle = 2 * Math.PI * s;
                float x = radius * (float) Math.sin(angle), z = radius * (float) Math.cos(angle);
                return at(foot.x + x, foot.y + y, foot.z + z, 2 * BRICK_TILE * s, y, BRICK_TILE);
            });
        }
    }

    /**
     * Returns a vertex as x, y, z, u, v. {@code right} and {@code up} are texture coordinates in metres, and
     * {@code side} is the width in metres of one repeat of the texture.
     */
    private static float[] at(float x, float y, float z, float right, float up, float side) {
        return new float[] {x, y, z, right / side, -up / side};
    }

    private ModelDraft finish() {
        ModelDraft draft = new ModelDraft(new Model());
        MeshData mesh = patches.mesh();
        DemoModels.addPart(draft, mesh, bricks.toArray(), mapped(draft, "bricks", 0.12f, 24));
        DemoModels.addPart(draft, mesh, stones.toArray(), mapped(draft, "stones", 0.3f, 50));
        DemoModels.addPart(
                draft, mesh, iron.toArray(), new Material("iron", ColorAttribute.createDiffuse(0.12f, 0.11f, 0.1f, 1)));
        Material flames = new Material(
                "fire", ColorAttribute.createDiffuse(Color.BLACK), ColorAttribute.createEmissive(1, 0.88f, 0.55f, 1));
        DemoModels.addPart(draft, mesh, fire.toArray(), flames);
        return draft;
    }

    private static Material mapped(ModelDraft draft, String name, float gloss, float shininess) {
        Material material = new Material(
                name, ColorAttribute.createSpecular(gloss, gloss, gloss, 1), FloatAttribute.createShininess(shininess));
        draft.addMap(material, new TextureAttribute(TextureAttribute.Diffuse), FileKinds.asset(name + ".png"));
        draft.addMap(material, new TextureAttribute(TextureAttribute.Normal), FileKinds.asset(name + "_n.png"));
        return material;
    }
}
