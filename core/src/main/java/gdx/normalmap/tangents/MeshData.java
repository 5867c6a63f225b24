package gdx.normalmap.tangents;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntSet;
import com.badlogic.gdx.utils.Null;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A mesh of any size in CPU memory, before its upload: interleaved vertices, and parts with 32-bit indices. The arrays
 * passed in are not copied, and may be modified. Only {@link #upload} needs GL; the other methods may run on a loading
 * thread.
 */
public final class MeshData {
    private static final VertexAttribute TANGENT =
            new VertexAttribute(Usage.Tangent, 4, ShaderProgram.TANGENT_ATTRIBUTE);

    /** The {@code VertexAttribute.usage} value of a morph target's tangent offset. */
    private static final int MORPH_TANGENT = 2048;

    private VertexAttributes attributes;
    private float[] vertices;
    private final Array<Part> parts = new Array<>();

    /** A list of points, lines or triangles, and the {@link MeshPart} that will draw it. */
    public static final class Part {
        public final MeshPart target;

        /** GL_POINTS, GL_LINES or GL_TRIANGLES. */
        public final int primitiveType;

        public final int[] indices;

        private final int uvSet;

        private Part(MeshPart target, int[] indices, int uvSet) {
            this.target = target;
            this.primitiveType = Primitives.listType(target.primitiveType);
            this.indices = Primitives.toList(target.primitiveType, indices);
            this.uvSet = uvSet;
        }
    }

    public MeshData(VertexAttributes attributes, float[] vertices) {
        this.attributes = attributes;
        this.vertices = vertices;
    }

    /**
     * Adds a part, whose indices are interpreted by {@code target.primitiveType}. {@link #upload} fills in the target's
     * mesh, offset, size and bounds.
     *
     * @param uvSet the UV set of the part's normal map, from which the part's tangents are generated
     */
    public void addPart(MeshPart target, int[] indices, int uvSet) {
        Primitives.requireInRange(indices, vertexCount());
        parts.add(new Part(target, indices, uvSet));
    }

    public Array<Part> parts() {
        return new Array<>(parts);
    }

    public int vertexCount() {
        return vertices.length / stride();
    }

    /**
     * Returns a copy of one attribute's values, with {@code size} floats for each vertex. Returns null unless the mesh
     * has a float attribute of that usage and unit, with at least {@code size} components.
     */
    public @Null float[] attribute(int usage, int unit, int size) {
        VertexAttribute attribute = find(usage, unit, size);
        if (attribute == null) return null;
        float[] values = new float[size * vertexCount()];
        copy(vertices, attribute.offset / 4, stride(), values, 0, size, size);
        return values;
    }

    /**
     * Generates four-component tangents for the triangles, and duplicates each vertex that needs more than one tangent.
     * Existing vertices keep their indices, and the duplicates are appended.
     *
     * @return false, with nothing changed, if the mesh has usable tangents already, or lacks normals or UVs
     */
    public boolean generateTangents(TangentMethod method) {
        return !isFilled(Usage.Tangent) && !isFilled(Usage.BiNormal) && replaceTangents(method);
    }

    /**
     * Generates tangents as {@link #generateTangents} does, but replaces any that the mesh has already.
     *
     * @return false, with nothing changed, if the mesh lacks normals or UVs
     */
    public boolean replaceTangents(TangentMethod method) {
        if (find(Usage.Position, 0, 3) == null || find(Usage.Normal, 0, 3) == null) return false;
        IntSet uvSets = new IntSet();
        for (Part part : parts) {
            if (uvSetOf(part) >= 0) uvSets.add(uvSetOf(part));
        }
        if (uvSets.isEmpty()) return false;

        float[] positions = attribute(Usage.Position, 0, 3), normals = attribute(Usage.Normal, 0, 3);
        VertexSplitter splitter = new VertexSplitter(vertexCount());
        for (IntSet.IntSetIterator sets = uvSets.iterator(); sets.hasNext; ) {
            generate(method, sets.next(), positions, normals, splitter);
        }
        rebuild(splitter);
        return true;
    }

    /**
     * Adds the data that exact skinning needs. Each bone weight attribute grows from two floats (bone, weight) to four,
     * the new two being the weight's gradient over the surface. An attribute with a weight of 0 may be reassigned to a
     * bone that affects a neighbouring vertex. libGDX's own shaders can still draw the mesh.
     *
     * @param model the model whose nodes list each part's bones
     * @return false, with nothing changed, if the mesh lacks normals or bone weights, or has the gradients already
     */
    public boolean addWeightGradients(Model model) {
        int slots = 0;
        while (find(Usage.BoneWeight, slots, 2) != null) slots++;
        float[] positions = attribute(Usage.Position, 0, 3), normals = attribute(Usage.Normal, 0, 3);
        if (slots == 0 || find(Usage.BoneWeight, 0, 3) != null || positions == null || normals == null) return false;

        float[] weights = new float[2 * slots * vertexCount()];
        for (int slot = 0; slot < slots; slot++) {
            copy(vertices, find(Usage.BoneWeight, slot, 2).offset / 4, stride(), weights, 2 * slot, 2 * slots, 2);
        }
        BonePalettes known = new BonePalettes(model);
        IntArray corners = new IntArray();
        List<int[]> palettes = new ArrayList<>();
        for (Part part : parts) {
            if (part.primitiveType != GL20.GL_TRIANGLES) continue;
            corners.addAll(part.indices);
            palettes.addAll(Collections.nCopies(part.indices.length / 3, known.of(part.target)));
        }
        Triangles mesh = new Triangles(positions, normals, new float[2 * vertexCount()], corners.shrink());
        widenWeights(new WeightGradients(mesh, weights, slots, palettes.toArray(new int[0][])).influences, slots);
        return true;
    }

    /**
     * Creates the GPU meshes, which {@code model} then owns. A part with more vertices than 16-bit indices can address
     * is split into pieces, and the extra pieces are added to every node that draws the part.
     */
    public void upload(Model model) {
        new MeshUploader(attributes, vertices, model).upload(parts);
    }

    /**
     * Generates tangents for all parts that use one UV set. The parts are processed together, so that tangents are
     * continuous across the borders between materials.
     */
    private void generate(
            TangentMethod method, int uvSet, float[] positions, float[] normals, VertexSplitter splitter) {
        IntArray corners = new IntArray();
        for (Part part : parts) {
            if (uvSetOf(part) == uvSet) corners.addAll(part.indices);
        }
        float[] tangents = new float[4 * corners.size];
        float[] uvs = attribute(Usage.TextureCoordinates, uvSet, 2);
        method.generate(new Triangles(positions, normals, uvs, corners.shrink()), tangents);
        int at = 0;
        for (Part part : parts) {
            for (int i = 0; i < part.indices.length && uvSetOf(part) == uvSet; i++, at += 4) {
                part.indices[i] = splitter.vertexFor(part.indices[i], tangents, at);
            }
        }
    }

    private void rebuild(VertexSplitter splitter) {
        List<VertexAttribute> kept = new ArrayList<>();
        IntArray keptFloats = new IntArray();
        for (VertexAttribute attribute : attributes) {
            if (attribute.usage == Usage.Tangent || attribute.usage == Usage.BiNormal) continue;
            // These offsets apply to the old tangents, which are being replaced.
            if (attribute.usage == MORPH_TANGENT) continue;
            kept.add(attribute.copy());
            for (int i = 0; i < attribute.getSizeInBytes() / 4; i++) keptFloats.add(attribute.offset / 4 + i);
        }
        kept.add(TANGENT.copy());
        vertices = splitter.interleave(vertices, stride(), keptFloats.toArray());
        attributes = new VertexAttributes(kept.toArray(new VertexAttribute[0]));
    }

    private void widenWeights(float[] influences, int slots) {
        VertexAttribute[] wide = new VertexAttribute[attributes.size()];
        int stride = stride() + 2 * slots;
        float[] widened = new float[stride * vertexCount()];
        for (int i = 0, at = 0; i < wide.length; at += wide[i++].getSizeInBytes() / 4) {
            VertexAttribute old = attributes.get(i);
            if (old.usage == Usage.BoneWeight && old.unit < slots) {
                wide[i] = new VertexAttribute(Usage.BoneWeight, 4, old.alias, old.unit);
                copy(influences, 4 * old.unit, 4 * slots, widened, at, stride, 4);
            } else {
                wide[i] = old.copy();
                copy(vertices, old.offset / 4, stride(), widened, at, stride, old.getSizeInBytes() / 4);
            }
        }
        vertices = widened;
        attributes = new VertexAttributes(wide);
    }

    /** Copies {@code size} floats of each vertex between two interleaved arrays. */
    private static void copy(float[] from, int offset, int stride, float[] to, int toOffset, int toStride, int size) {
        for (int at = offset, toAt = toOffset; toAt < to.length; at += stride, toAt += toStride) {
            for (int i = 0; i < size; i++) to[toAt + i] = from[at + i];
        }
    }

    /**
     * Returns the UV set from which the part's tangents are generated, or -1 if the part has no triangles or no UVs. If
     * the mesh lacks the part's set, set 0 is used, as in the shader.
     */
    private int uvSetOf(Part part) {
        if (part.primitiveType != GL20.GL_TRIANGLES) return -1;
        if (find(Usage.TextureCoordinates, part.uvSet, 2) != null) return part.uvSet;
        return find(Usage.TextureCoordinates, 0, 2) != null ? 0 : -1;
    }

    private boolean isFilled(int usage) {
        float[] values = attribute(usage, 0, 3);
        // A non-float attribute is assumed to hold real data, since packing it was deliberate.
        if (values == null) return attributes.findByUsage(usage) != null;
        for (float value : values) {
            if (Math.abs(value) > 0) return true;
        }
        return false;
    }

    private @Null VertexAttribute find(int usage, int unit, int size) {
        for (int i = 0; i < attributes.size(); i++) {
            VertexAttribute a = attributes.get(i);
            if (a.usage == usage && a.unit == unit && a.numComponents >= size && a.type == GL20.GL_FLOAT) return a;
        }
        return null;
    }

    private int stride() {
        return attributes.vertexSize / 4;
    }
}
