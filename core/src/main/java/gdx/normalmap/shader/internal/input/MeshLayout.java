package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.utils.Null;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;

/**
 * Describes the vertex attributes and the primitive type of a mesh part. One instance is reused from draw to draw, and
 * keeps no reference to the mesh.
 */
public final class MeshLayout {
    /** About how many of a part's vertices are sampled, to tell whether its tangents are all zero or its UVs tile. */
    private static final int SAMPLES = 16;

    private static final int MAX_UV_SETS = 16;

    public boolean normals;
    public boolean colors;
    /** The primitives are triangles, and so have a front and a back face. */
    public boolean triangles;
    /**
     * The mesh is made of sprites: it lies in the plane z = 0, is seen from +z, and each vertex holds the directions of
     * the texture's right and up.
     */
    public boolean planar;

    public int boneWeights;

    /** Whether each bone weight attribute has four components, and so also holds the weight's gradient. */
    public boolean weightGradients;

    public int morphTargets;

    /** The usage bits of all the morph target attributes, joined with OR. See {@link MorphTargets#POSITION}. */
    public int morphUsages;

    public boolean instanced, instanceTransforms, instanceColors;

    /** Bit n is set if the mesh has UV set n. */
    private int uvSets = 1;

    /** The indices of the tangent and the binormal among the mesh's vertex attributes, or -1 if absent. */
    private int tangent, binormal;

    void read(MeshPart part) {
        normals = colors = false;
        weightGradients = true;
        boneWeights = uvSets = morphTargets = morphUsages = 0;
        tangent = binormal = -1;
        VertexAttributes attributes = part.mesh.getVertexAttributes();
        for (int i = 0; i < attributes.size(); i++) {
            VertexAttribute attribute = attributes.get(i);
            int usage = attribute.usage;
            normals |= usage == Usage.Normal;
            colors |= usage == Usage.ColorPacked || usage == Usage.ColorUnpacked;
            if (usage == Usage.TextureCoordinates) uvSets |= 1 << attribute.unit;
            if (usage == Usage.BoneWeight) boneWeights++;
            if (usage == Usage.BoneWeight) weightGradients &= attribute.numComponents == 4;
            if (usage == Usage.Tangent) tangent = i;
            if (usage == Usage.BiNormal) binormal = i;
            if (MorphTargets.isTarget(attribute)) {
                morphTargets = Math.max(morphTargets, attribute.unit + 1);
                morphUsages |= usage;
            }
        }
        readInstances(part.mesh);
        int type = part.primitiveType;
        triangles = type == GL20.GL_TRIANGLES || type == GL20.GL_TRIANGLE_STRIP || type == GL20.GL_TRIANGLE_FAN;
    }

    private void readInstances(Mesh mesh) {
        instanced = mesh.isInstanced();
        instanceColors = false;
        int columns = 0;
        for (int i = 0; instanced && i < mesh.getInstancedAttributes().size(); i++) {
            VertexAttribute attribute = mesh.getInstancedAttributes().get(i);
            if ("i_worldTrans".equals(attribute.alias)) columns |= 1 << attribute.unit;
            instanceColors |= "i_color".equals(attribute.alias) && attribute.unit == 0;
        }
        instanceTransforms = columns == 0xF;
    }

    public boolean hasUvs() {
        return hasUvSet(0);
    }

    public boolean hasUvSet(int set) {
        return (uvSets >> set & 1) != 0;
    }

    /** Returns the UV set for a map: the map's own if the mesh has it, else set 0 as in DefaultShader, else -1. */
    public int uvSetFor(@Null TextureAttribute map) {
        if (map == null) return -1;
        int wanted = map.uvIndex;
        if (wanted > 0 && wanted < MAX_UV_SETS && hasUvSet(wanted)) return wanted;
        return (uvSets & 1) - 1;
    }

    public boolean hasTangents(MeshPart part) {
        return isFilled(tangent, part);
    }

    /** Whether the shader needs the mesh's binormals. A four-component tangent gives the handedness without them. */
    public boolean needsBinormals(MeshPart part) {
        return isFilled(binormal, part)
                && (!hasTangents(part) || part.mesh.getVertexAttributes().get(tangent).numComponents < 4);
    }

    /**
     * Whether the vertex attribute at this index exists and holds non-zero data. MeshBuilder leaves tangents and
     * binormals zero, so the attribute's presence proves nothing. The result is not cached: sampling is cheaper, since
     * the first vertex nearly always decides, and it also notices a mesh that has been rewritten.
     */
    private static boolean isFilled(int place, MeshPart part) {
        if (place < 0) return false;
        VertexAttribute attribute = part.mesh.getVertexAttributes().get(place);
        return attribute.type != GL20.GL_FLOAT || anySampleOutside(attribute, 3, part, 0, 0);
    }

    /** Whether a map's UVs go outside the range 0 to 1, judging by a few sampled vertices. */
    static boolean tiles(MeshPart part, TextureAttribute map) {
        VertexAttribute found = null;
        VertexAttributes attributes = part.mesh.getVertexAttributes();
        for (int i = 0; i < attributes.size(); i++) {
            VertexAttribute each = attributes.get(i);
            if (each.usage != Usage.TextureCoordinates) continue;
            if (each.unit == map.uvIndex || each.unit == 0 && found == null) found = each;
        }
        return found != null && found.type == GL20.GL_FLOAT && anySampleOutside(found, 2, part, -0.01f, 1.01f);
    }

    /**
     * Whether, at any sampled vertex, one of the attribute's first {@code floats} components is below {@code least} or
     * above {@code most}.
     */
    private static boolean anySampleOutside(
            VertexAttribute attribute, int floats, MeshPart part, float least, float most) {
        FloatBuffer vertices = part.mesh.getVerticesBuffer(false);
        ShortBuffer indices = part.mesh.getNumIndices() > 0 ? part.mesh.getIndicesBuffer(false) : null;
        int stride = part.mesh.getVertexSize() / 4;
        int step = Math.max(1, part.size / SAMPLES);
        for (int corner = part.offset; corner < part.offset + part.size; corner += step) {
            if (indices != null && corner >= indices.limit()) break;
            int at = (indices != null ? indices.get(corner) & 0xFFFF : corner) * stride + attribute.offset / 4;
            if (at + floats > vertices.limit()) break;
            for (int i = at; i < at + floats; i++) {
                if (vertices.get(i) < least || vertices.get(i) > most) return true;
            }
        }
        return false;
    }
}
