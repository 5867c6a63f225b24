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

/** What a mesh part offers a shader. One instance is reused from draw to draw, and keeps hold of no mesh. */
public final class MeshLayout {
    /** How many corners must have a zero tangent before the part counts as having none. */
    private static final int SAMPLES = 16;

    private static final int MAX_UV_SETS = 16;

    public boolean normals;
    public boolean colors;
    /** It has faces, with a front and a back. */
    public boolean triangles;
    /** It lies in the plane z = 0 and is seen from +z, and each vertex gives the axes of its texture. */
    public boolean planar;

    public int boneWeights;

    /** Whether each bone weight has four components. */
    public boolean weightGradients;

    public int morphTargets;

    /** The usages of the morph targets' attributes. */
    public int morphUsages;

    public boolean instanced, instanceTransforms, instanceColors;

    /** Bit n is set if the mesh has UV set n. */
    private int uvSets = 1;

    /** Their places among the mesh's attributes, or -1. */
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

    /** The UV set that serves a map: its own, else set 0 as in the default shader, else -1. */
    public int uvSetFor(@Null TextureAttribute map) {
        if (map == null) return -1;
        int wanted = map.uvIndex;
        if (wanted > 0 && wanted < MAX_UV_SETS && hasUvSet(wanted)) return wanted;
        return (uvSets & 1) - 1;
    }

    public boolean hasTangents(MeshPart part) {
        return isFilled(tangent, part);
    }

    /** A four-component tangent states its own handedness, which makes the binormal needless. */
    public boolean needsBinormals(MeshPart part) {
        return isFilled(binormal, part)
                && (!hasTangents(part) || part.mesh.getVertexAttributes().get(tangent).numComponents < 4);
    }

    /**
     * MeshBuilder leaves such attributes zero, so having one proves nothing. A few samples, the first of which
     * nearly always decides, cost less than a cache would, and notice a mesh that is rewritten.
     */
    private static boolean isFilled(int place, MeshPart part) {
        if (place < 0) return false;
        VertexAttribute attribute = part.mesh.getVertexAttributes().get(place);
        return attribute.type != GL20.GL_FLOAT || reaches(attribute, 3, part, 0, 0);
    }

    /** Whether a map's UV set runs beyond the unit square, as far as a few samples tell. */
    static boolean tiles(MeshPart part, TextureAttribute map) {
        VertexAttribute found = null;
        VertexAttributes attributes = part.mesh.getVertexAttributes();
        for (int i = 0; i < attributes.size(); i++) {
            VertexAttribute each = attributes.get(i);
            if (each.usage != Usage.TextureCoordinates) continue;
            if (each.unit == map.uvIndex || each.unit == 0 && found == null) found = each;
        }
        return found != null && found.type == GL20.GL_FLOAT && reaches(found, 2, part, -0.01f, 1.01f);
    }

    /** Whether one of an attribute's first floats is below {@code least} or above {@code most} at a sampled corner. */
    private static boolean reaches(VertexAttribute attribute, int floats, MeshPart part, float least, float most) {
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
