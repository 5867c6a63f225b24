package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.tangents.MeshData;
import java.util.List;

/** Builds the brick cube, and has the mesh-building helpers that all the demo's models share. */
public final class DemoModels {
    private DemoModels() {}

    public static ModelDraft cube() {
        ModelDraft draft = new ModelDraft(new Model());
        Material bricks = new Material("bricks", ColorAttribute.createSpecular(0.12f, 0.12f, 0.12f, 1));
        draft.addMap(bricks, new TextureAttribute(TextureAttribute.Diffuse), FileKinds.asset("bricks.png"));
        draft.addMap(bricks, new TextureAttribute(TextureAttribute.Normal), FileKinds.asset("bricks_n.png"));
        addCube(draft, bricks);
        return draft;
    }

    public static void addCube(ModelDraft draft, Material material) {
        FloatArray vertices = new FloatArray();
        for (Vector3 axis : List.of(Vector3.X, Vector3.Y, Vector3.Z)) {
            for (int side : new int[] {1, -1}) {
                Vector3 facing = new Vector3(axis).scl(side),
                        up = axis == Vector3.Y ? new Vector3(0, 0, -side) : Vector3.Y;
                addQuad(vertices, facing, new Vector3(up).crs(facing), up, 1);
            }
        }
        addQuads(draft, vertices, material);
    }

    /**
     * Appends the four vertices of a quad (position, normal, UV). {@code right} and {@code up} are the quad's half
     * extents, and the texture tiles {@code repeats} times across the quad.
     */
    public static void addQuad(FloatArray vertices, Vector3 centre, Vector3 right, Vector3 up, float repeats) {
        Vector3 normal = new Vector3(right).crs(up).nor();
        for (int[] corner : new int[][] {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) {
            Vector3 point = new Vector3(centre).mulAdd(right, corner[0]).mulAdd(up, corner[1]);
            // UVs are kept near 0 at the quad's centre, where the camera is, because small floats are most precise.
            float middle = repeats / 2 % 1;
            vertices.add(point.x, point.y, point.z);
            vertices.add(normal.x, normal.y, normal.z);
            vertices.add(middle + corner[0] * repeats / 2, middle - corner[1] * repeats / 2);
        }
    }

    /** Adds the quads collected by {@link #addQuad} to the draft as one mesh part, and returns the new mesh. */
    public static MeshData addQuads(ModelDraft draft, FloatArray vertices, Material material) {
        MeshData mesh = new MeshData(
                new VertexAttributes(
                        VertexAttribute.Position(), VertexAttribute.Normal(), VertexAttribute.TexCoords(0)),
                vertices.toArray());
        IntArray indices = new IntArray();
        for (int first = 0; first < mesh.vertexCount(); first += 4) {
            indices.addAll(first, first + 1, first + 2, first, first + 2, first + 3);
        }
        addPart(draft, mesh, indices.toArray(), material);
        return mesh;
    }

    /** Adds a mesh part with the given triangles of {@code mesh} to the draft's only node. */
    public static void addPart(ModelDraft draft, MeshData mesh, int[] indices, Material material) {
        Model model = draft.model;
        if (model.nodes.isEmpty()) {
            model.nodes.add(new Node());
            model.nodes.first().id = material.id;
            draft.meshes.add(mesh);
        }
        MeshPart part = new MeshPart(material.id, null, 0, 0, GL20.GL_TRIANGLES);
        mesh.addPart(part, indices, 0);
        model.meshParts.add(part);
        model.materials.add(material);
        model.nodes.first().parts.add(new NodePart(part, material));
    }
}
