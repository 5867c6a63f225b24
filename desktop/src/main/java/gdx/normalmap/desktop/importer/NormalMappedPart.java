package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.tangents.MeshData;
import gdx.normalmap.tangents.Triangles;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The triangles of one mesh that use one normal map, for the commands that analyse or convert that map. */
public record NormalMappedPart(MeshData mesh, int[] indices, TextureAttribute map) {
    /**
     * Lists the draft's normal-mapped triangles. Mesh parts with the same mesh and material are merged into one entry.
     */
    public static List<NormalMappedPart> of(ModelDraft draft) {
        Map<MeshPart, TextureAttribute> maps = new IdentityHashMap<>();
        collect(draft.model.nodes, maps);
        List<NormalMappedPart> found = new ArrayList<>();
        for (MeshData mesh : draft.meshes) {
            List<TextureAttribute> order = new ArrayList<>();
            Map<TextureAttribute, IntArray> indices = new IdentityHashMap<>();
            for (MeshData.Part part : mesh.parts()) {
                TextureAttribute map = maps.get(part.target);
                if (map == null || part.primitiveType != GL20.GL_TRIANGLES) continue;
                if (!indices.containsKey(map)) order.add(map);
                indices.computeIfAbsent(map, unused -> new IntArray()).addAll(part.indices);
            }
            for (TextureAttribute map : order) {
                found.add(new NormalMappedPart(mesh, indices.get(map).shrink(), map));
            }
        }
        return found;
    }

    /**
     * Returns the triangles, with the map's scale, rotation and offset applied to their UVs. Null if the mesh lacks
     * normals or UVs.
     */
    public @Null Triangles triangles() {
        float[] normals = mesh.attribute(Usage.Normal, 0, 3);
        float[] uvs = mesh.attribute(Usage.TextureCoordinates, map.uvIndex, 2);
        if (uvs == null) uvs = mesh.attribute(Usage.TextureCoordinates, 0, 2);
        if (normals == null || uvs == null) return null;
        Vector2 uv = new Vector2();
        for (int i = 0; i < uvs.length; i += 2) {
            uv.set(uvs[i] * map.scaleU, uvs[i + 1] * map.scaleV).rotateRad(-RotatedTextureAttribute.rotationOf(map));
            uvs[i] = map.offsetU + uv.x;
            uvs[i + 1] = map.offsetV + uv.y;
        }
        return new Triangles(mesh.attribute(Usage.Position, 0, 3), normals, uvs, indices);
    }

    /**
     * Returns the tangent (x, y, z) and handedness of each corner, derived from the mesh's stored tangents or binormals
     * as the shader derives them. Null if the mesh stores neither, or has no normals.
     */
    public @Null float[] tangents() {
        float[] normals = mesh.attribute(Usage.Normal, 0, 3), binormals = mesh.attribute(Usage.BiNormal, 0, 3);
        float[] handed = mesh.attribute(Usage.Tangent, 0, 4), plain = mesh.attribute(Usage.Tangent, 0, 3);
        if (normals == null || plain == null && binormals == null) return null;
        float[] out = new float[4 * indices.length];
        Vector3 normal = new Vector3(), tangent = new Vector3(), binormal = new Vector3(), across = new Vector3();
        // The image's rightward direction, in terms of the mesh's tangent and bitangent.
        float angle = RotatedTextureAttribute.rotationOf(map), mirror = Math.signum(map.scaleU * map.scaleV);
        Vector2 right = new Vector2((float) Math.cos(angle) * map.scaleV, (float) -Math.sin(angle) * map.scaleU)
                .scl(mirror)
                .nor();
        for (int corner = 0; corner < indices.length; corner++) {
            int vertex = indices[corner];
            read(normals, vertex, normal);
            if (binormals != null) read(binormals, vertex, binormal);
            if (plain != null) read(plain, vertex, tangent);
            if (plain == null) tangent.set(binormal).crs(normal);
            across.set(normal).crs(tangent);
            float side = handed != null ? handed[4 * vertex + 3] : across.dot(binormal);
            tangent.scl(right.x).mulAdd(across, side < 0 ? -right.y : right.y);
            out[4 * corner] = tangent.x;
            out[4 * corner + 1] = tangent.y;
            out[4 * corner + 2] = tangent.z;
            out[4 * corner + 3] = (side < 0 ? -1 : 1) * mirror;
        }
        return out;
    }

    private static void read(float[] values, int vertex, Vector3 out) {
        out.set(values[3 * vertex], values[3 * vertex + 1], values[3 * vertex + 2]);
    }

    private static void collect(Iterable<Node> nodes, Map<MeshPart, TextureAttribute> maps) {
        for (Node node : nodes) {
            for (NodePart part : node.parts) {
                if (part.material.get(TextureAttribute.Normal) instanceof TextureAttribute map) {
                    maps.put(part.meshPart, map);
                }
            }
            collect(node.getChildren(), maps);
        }
    }
}
