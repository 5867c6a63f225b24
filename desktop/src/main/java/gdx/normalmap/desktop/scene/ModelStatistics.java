package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Lists a model's counts of triangles, vertices and materials, and its texture sizes, as lines of text. */
final class ModelStatistics {
    private ModelStatistics() {}

    static List<String> of(ModelInstance instance) {
        long triangles = 0, vertices = 0;
        for (Renderable drawn : PosedBounds.renderables(instance)) {
            if (drawn.meshPart.primitiveType == GL20.GL_TRIANGLES) triangles += drawn.meshPart.size / 3;
        }
        for (Mesh mesh : instance.model.meshes) vertices += mesh.getNumVertices();
        Set<Material> materials = Collections.newSetFromMap(new IdentityHashMap<>());
        collect(instance.model.nodes, materials);
        List<String> lines = new ArrayList<>(List.of(
                count(triangles, "triangle", "triangles"),
                count(vertices, "vertex", "vertices"),
                count(materials.size(), "material", "materials")));

        Map<String, Set<Texture>> textures = new TreeMap<>();
        for (Material material : materials) {
            for (Attribute attribute : material) {
                Texture texture = attribute instanceof TextureAttribute map ? map.textureDescription.texture : null;
                if (texture == null) continue;
                String kind =
                        attribute instanceof SurfaceMapAttribute && attribute.type == SurfaceMapAttribute.Metalness
                                ? "metalness"
                                : Attribute.getAttributeAlias(attribute.type).replaceAll(".*\\.|Texture$", "");
                String line = kind + " " + texture.getWidth() + " x " + texture.getHeight();
                textures.computeIfAbsent(line, first -> new HashSet<>()).add(texture);
            }
        }
        textures.forEach((line, all) -> lines.add(all.size() == 1 ? line : line + " (" + all.size() + " maps)"));
        return lines;
    }

    private static void collect(Iterable<Node> nodes, Set<Material> materials) {
        for (Node node : nodes) {
            for (NodePart part : node.parts) materials.add(part.material);
            collect(node.getChildren(), materials);
        }
    }

    private static String count(long number, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
    }
}
