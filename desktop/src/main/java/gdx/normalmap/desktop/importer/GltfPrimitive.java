package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.Null;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import gdx.normalmap.tangents.MeshData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One glTF primitive, interleaved in libGDX's layout. */
final class GltfPrimitive {
    private static final int MAX_UV_SETS = 4, MAX_WEIGHT_SETS = 2;

    /**
     * The largest vertex size in bytes: the 2048 that OpenGL guarantees, less room for the tangents and bone weight
     * gradients that may be added later.
     */
    private static final int MAX_STRIDE = 2048 - 128;

    final MeshPart part;
    final Material material;

    /** Maps each bone index stored in the vertices to the index of its joint in the glTF skin. */
    final List<Integer> joints = new ArrayList<>();

    /** Whether all of the primitive's indices, or all of its positions, are zero, so that nothing can be drawn. */
    final boolean blank;

    private final GltfFile file;
    private final String name;
    private final Map<VertexAttribute, GltfArray> columns = new LinkedHashMap<>();
    private final GltfArray positions;

    GltfPrimitive(GltfFile file, MeshPrimitive source, String name, Material material) {
        this.file = file;
        this.name = name;
        this.material = material;
        Map<String, Integer> given = source.getAttributes();
        positions = GltfArray.read(file, given.get("POSITION"), 3);
        int mode = GltfFile.or(source.getMode(), GL20.GL_TRIANGLES);
        if (mode < GL20.GL_POINTS || mode > GL20.GL_TRIANGLE_FAN) {
            throw file.error("mesh \"" + name + "\" has the unknown mode " + mode);
        }
        boolean triangles = mode >= GL20.GL_TRIANGLES, flat = triangles && !given.containsKey("NORMAL");
        int[] indices = source.getIndices() != null
                ? GltfArray.indices(file, source.getIndices())
                : IntStream.range(0, positions.count()).toArray();
        if (Arrays.stream(indices).anyMatch(index -> index < 0 || index >= positions.count())) {
            throw file.error("mesh \"" + name + "\" has an index past its " + positions.count() + " vertices");
        }
        blank = triangles && checkZeros(indices, source.getTargets() != null);
        if (triangles) indices = triangleList(indices, mode);

        addSurface(given, flat);
        addWeights(given);
        addTargets(GltfFile.all(source.getTargets()), flat);
        // glTF requires flat shading for a primitive without normals, so each triangle then gets its own three
        // vertices.
        int[] order = flat ? indices : IntStream.range(0, positions.count()).toArray();
        MeshData mesh = interleave(order, flat);
        part = new MeshPart(name, null, 0, 0, triangles ? GL20.GL_TRIANGLES : mode);
        int uvSet = material.get(TextureAttribute.Normal) instanceof TextureAttribute map ? map.uvIndex : 0;
        mesh.addPart(part, flat ? IntStream.range(0, order.length).toArray() : indices, uvSet);
        file.draft.meshes.add(mesh);
        file.draft.model.meshParts.add(part);
    }

    /**
     * Warns if the indices or positions end in at least a triangle's worth of zeros, as an interrupted download leaves
     * in a preallocated file. Returns whether the indices or positions are all zero. Positions are not checked if there
     * are morph targets, since a morph may start from a single point.
     */
    private boolean checkZeros(int[] indices, boolean morphs) {
        int corners = indices.length, values = positions.values().length;
        while (corners > 0 && indices[corners - 1] == 0) corners--;
        while (!morphs && values > 0 && positions.values()[values - 1] == 0) values--;
        if (indices.length - corners >= 3 || positions.values().length - values >= 3 * positions.width()) {
            file.warn(
                    "mesh \"" + name + "\" ends in zeros, so the file is probably damaged. Fetch or export it again.");
        }
        return corners == 0 || values == 0;
    }

    private int[] triangleList(int[] indices, int mode) {
        if (indices.length < 3) throw file.error("mesh \"" + name + "\" has too few vertices for a triangle");
        if (mode == GL20.GL_TRIANGLES) return Arrays.copyOf(indices, indices.length / 3 * 3);
        int[] list = new int[3 * (indices.length - 2)];
        for (int i = 0; i < indices.length - 2; i++) {
            int odd = mode == GL20.GL_TRIANGLE_STRIP ? i % 2 : 0;
            list[3 * i] = indices[mode == GL20.GL_TRIANGLE_FAN ? 0 : i];
            list[3 * i + 1] = indices[i + 1 + odd];
            list[3 * i + 2] = indices[i + 2 - odd];
        }
        return list;
    }

    private void addSurface(Map<String, Integer> given, boolean flat) {
        columns.put(VertexAttribute.Position(), positions);
        if (flat) columns.put(VertexAttribute.Normal(), positions); // placeholder values, which FlatNormals overwrites
        add(VertexAttribute.Normal(), given.get("NORMAL"), 3);
        if (given.containsKey("NORMAL")) {
            GltfArray tangents = add(
                    new VertexAttribute(Usage.Tangent, 4, ShaderProgram.TANGENT_ATTRIBUTE), given.get("TANGENT"), 4);
            // Exporters write NaN for a tangent that they could not compute. Replace NaN by zero; the "check" command
            // reports zero tangents.
            for (int i = 0; tangents != null && i < tangents.values().length; i++) {
                if (!Float.isFinite(tangents.values()[i])) tangents.values()[i] = 0;
            }
        }
        add(VertexAttribute.ColorUnpacked(), given.get("COLOR_0"), 3);
        for (int set = 0; set < MAX_UV_SETS; set++) {
            add(VertexAttribute.TexCoords(set), given.get("TEXCOORD_" + set), 2);
        }
    }

    /**
     * Adds the bone weight attributes. Each vertex's weights are normalised and sorted largest first, so that a device
     * with too few attributes drops the smallest.
     */
    private void addWeights(Map<String, Integer> given) {
        List<GltfArray> bones = new ArrayList<>(), weights = new ArrayList<>();
        for (int set = 0; given.containsKey("JOINTS_" + set) && given.containsKey("WEIGHTS_" + set); set++) {
            if (set == MAX_WEIGHT_SETS) {
                file.warn("only the first " + 4 * set + " weights of a vertex are used.");
                break;
            }
            bones.add(column(given.get("JOINTS_" + set), 4));
            weights.add(column(given.get("WEIGHTS_" + set), 4));
        }
        float[][] pairs = new float[4 * bones.size()][2 * positions.count()];
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        for (int vertex = 0; pairs.length > 0 && vertex < positions.count(); vertex++) {
            float sum = 0;
            for (int slot = 0; slot < pairs.length; slot++) {
                sum += Math.max(0, weights.get(slot / 4).get(vertex, slot % 4));
            }
            for (int slot = 0; slot < pairs.length; slot++) {
                // A vertex whose weights are all 0 would collapse to the origin, so bind it fully to its first joint.
                float weight = sum > 0 ? weights.get(slot / 4).get(vertex, slot % 4) / sum : slot == 0 ? 1 : 0;
                if (!(weight > 0)) continue;
                int at = slot;
                for (; at > 0 && pairs[at - 1][2 * vertex + 1] < weight; at--) {
                    System.arraycopy(pairs[at - 1], 2 * vertex, pairs[at], 2 * vertex, 2);
                }
                pairs[at][2 * vertex] = numbers.computeIfAbsent(
                        (int) bones.get(slot / 4).get(vertex, slot % 4), joint -> numbers.size());
                pairs[at][2 * vertex + 1] = weight;
            }
        }
        joints.addAll(numbers.keySet());
        for (int slot = 0; slot < Math.min(pairs.length, joints.size()); slot++) {
            columns.put(VertexAttribute.BoneWeight(slot), new GltfArray(positions.count(), 2, pairs[slot]));
        }
    }

    private void addTargets(List<Map<String, Integer>> targets, boolean flat) {
        boolean tangents = columns.keySet().stream().anyMatch(attribute -> attribute.usage == Usage.Tangent);
        for (int i = 0; i < targets.size(); i++) {
            if (columns.keySet().stream()
                            .mapToInt(VertexAttribute::getSizeInBytes)
                            .sum()
                    > MAX_STRIDE) {
                file.warn("only the first " + i + " of the " + targets.size() + " morph targets of \"" + name
                        + "\" fit in a vertex.");
                return;
            }
            add(MorphAttributes.of(MorphAttributes.POSITION, i), targets.get(i).get("POSITION"), 3);
            if (!flat) {
                add(
                        MorphAttributes.of(MorphAttributes.NORMAL, i),
                        targets.get(i).get("NORMAL"),
                        3);
            }
            if (tangents) {
                add(
                        MorphAttributes.of(MorphAttributes.TANGENT, i),
                        targets.get(i).get("TANGENT"),
                        3);
            }
        }
    }

    private @Null GltfArray add(VertexAttribute attribute, @Null Integer accessor, int least) {
        if (accessor == null) return null;
        columns.put(attribute, column(accessor, least));
        return columns.get(attribute);
    }

    private GltfArray column(int accessor, int least) {
        GltfArray column = GltfArray.read(file, accessor, least);
        if (column.count() < positions.count()) {
            throw file.error("accessors[" + accessor + "] is shorter than the positions of its mesh");
        }
        return column;
    }

    private MeshData interleave(int[] order, boolean flat) {
        List<GltfArray> sources = List.copyOf(columns.values());
        VertexAttributes attributes = new VertexAttributes(columns.keySet().toArray(VertexAttribute[]::new));
        int stride = attributes.vertexSize / 4;
        if ((long) stride * order.length > Integer.MAX_VALUE / 4) throw ModelFiles.tooLarge(file.handle);
        float[] out = new float[stride * order.length];
        for (int a = 0; a < sources.size(); a++) {
            GltfArray source = sources.get(a);
            int width = attributes.get(a).numComponents;
            for (int i = 0, at = attributes.get(a).offset / 4; i < order.length; i++, at += stride) {
                for (int k = 0; k < width; k++) out[at + k] = k < source.width() ? source.get(order[i], k) : 1;
            }
        }
        ModelFiles.requireFinite(out, stride, file.handle, name, -1);
        if (flat) FlatNormals.fill(out, stride);
        return new MeshData(attributes, out);
    }
}
