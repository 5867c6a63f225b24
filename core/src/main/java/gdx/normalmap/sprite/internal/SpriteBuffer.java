package gdx.normalmap.sprite.internal;

import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.shadows.ShapeSet;
import gdx.normalmap.shader.SpriteShader;
import gdx.normalmap.shader.internal.input.SpriteMaterial;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects quads and meshes for one draw call. It adds a 2D tangent frame to each vertex, called its axes: the
 * directions in which the texture's right (+u) and up (-v) point in the sprites' space.
 */
public final class SpriteBuffer implements Disposable {
    /** The floats of an incoming vertex: x, y, packed colour, u and v, as in SpriteBatch. */
    public static final int VERTEX_IN = 5;

    /** The offset in a vertex of the texture's right and up vectors (4 floats). The glow and the feet's y follow. */
    static final int AXES = 5;

    /** The floats of a buffered vertex, not counting those that {@link OwnOccluder} adds. */
    static final int BASE_STRIDE = 11;

    /** The most quads whose vertices, four each, can be addressed by 16-bit indices. */
    private static final int MAX_QUADS = 16_383;

    /** The index capacity for each vertex. A planar mesh has up to two triangles for each vertex. */
    private static final int INDICES_PER_VERTEX = 6;

    private static final short[] QUAD = {0, 1, 2, 2, 3, 0};

    /** The self-illumination that is written to the vertices that are added next. */
    public float glow;

    /** The y on which the next sprites stand upright, or {@link SpriteMaterial#FLAT} if they lie on the ground. */
    public float feet = SpriteMaterial.FLAT;

    /**
     * The shapes in which each upright sprite's own occluder is looked up. Must be null unless
     * {@link #hasRoomForOwnOccluders}.
     */
    @Null
    public ShapeSet walls;

    public final int quads;

    /** The number of floats in a buffered vertex. */
    private final int stride;

    private final @Null OwnOccluder ownOccluder;
    private final Mesh mesh;
    private final float[] vertices;
    private final short[] indices;
    private int used, indexCount;

    /** Whether a mesh was added since the last draw call. If not, the indices are the fixed pattern of quads. */
    private boolean hasMesh;

    /** Whether the GPU's index buffer lacks the pattern of quads, as it does at first and after a mesh is drawn. */
    private boolean hadMesh = true;

    /**
     * Makes a buffer for {@code quads} sprites. With an {@code ownOccluder}, each vertex has extra floats for the
     * sprite's own occluder. A batch without occluders passes null, and gets smaller vertices.
     */
    public SpriteBuffer(int quads, @Null OwnOccluder ownOccluder) {
        if (quads < 1 || quads > MAX_QUADS) {
            throw new IllegalArgumentException("A batch holds from 1 to " + MAX_QUADS + " sprites, not " + quads + ".");
        }
        this.quads = quads;
        this.ownOccluder = ownOccluder;
        stride = BASE_STRIDE + (ownOccluder != null ? OwnOccluder.FLOATS : 0);
        vertices = new float[4 * stride * quads];
        indices = new short[4 * INDICES_PER_VERTEX * quads];
        List<VertexAttribute> attributes = new ArrayList<>();
        for (VertexAttribute usual : SpriteShader.attributes()) attributes.add(usual);
        attributes.add(new VertexAttribute(Usage.Generic, 2, SpriteMaterial.EXTRAS));
        if (ownOccluder != null) {
            attributes.add(new VertexAttribute(Usage.Generic, OwnOccluder.FLOATS, SpriteMaterial.OWN_OCCLUDER));
        }
        mesh = new Mesh(false, 4 * quads, indices.length, attributes.toArray(new VertexAttribute[0]));
        writeQuadIndices(quads);
    }

    public boolean isEmpty() {
        return used == 0;
    }

    public boolean hasRoom(int vertexCount, int moreIndices) {
        return used + vertexCount * stride <= vertices.length && indexCount + moreIndices <= indices.length;
    }

    /**
     * Adds one quad in SpriteBatch's layout, and computes its axes from two adjacent edges. The right axis is the sum
     * of the edges, each weighted by how much u grows along it; the up axis is weighted by how much v shrinks. This
     * handles every rotation and flip, and regions that a packer rotated. With {@code texels}, for texel lighting, each
     * axis is scaled to the length that the whole texture would have.
     */
    public void addQuad(float[] in, int at, @Null StretchedTexels texels) {
        boolean toScale = texels != null;
        float x1 = in[at + Batch.X2] - in[at + Batch.X1], y1 = in[at + Batch.Y2] - in[at + Batch.Y1];
        float x2 = in[at + Batch.X4] - in[at + Batch.X1], y2 = in[at + Batch.Y4] - in[at + Batch.Y1];
        float u1 = in[at + Batch.U2] - in[at + Batch.U1], v1 = in[at + Batch.V1] - in[at + Batch.V2];
        float u2 = in[at + Batch.U4] - in[at + Batch.U1], v2 = in[at + Batch.V1] - in[at + Batch.V4];
        float across = toScale ? inverse(u1 * u1 + u2 * u2) : 1, upwards = toScale ? inverse(v1 * v1 + v2 * v2) : 1;
        float rightX = (x1 * u1 + x2 * u2) * across, rightY = (y1 * u1 + y2 * u2) * across;
        float upX = (x1 * v1 + x2 * v2) * upwards, upY = (y1 * v1 + y2 * v2) * upwards;

        if (hasMesh) addIndices(QUAD, 0, QUAD.length);
        indexCount += QUAD.length;
        for (int corner = 0; corner < 4; corner++) addVertex(in, at + corner * VERTEX_IN, rightX, rightY, upX, upY);
        finishSprite(used - 4 * stride, texels);
    }

    /**
     * Adds a triangle mesh. Each vertex gets the weighted mean of its triangles' tangent axes, so that a deformed mesh
     * is lit smoothly, even on a device without shader derivatives.
     */
    public void addMesh(
            float[] in,
            int at,
            int vertexCount,
            short[] triangles,
            int first,
            int count,
            @Null StretchedTexels texels) {
        if (vertexCount > 0 && (at < 0 || at + vertexCount * VERTEX_IN > in.length)) {
            throw new IllegalArgumentException("The mesh's vertices reach past the end of their array.");
        }
        for (int i = first; i < first + count; i++) {
            if (triangles[i] >= 0 && triangles[i] < vertexCount) continue;
            throw new IllegalArgumentException(
                    "A mesh of " + vertexCount + " vertices has the index " + triangles[i] + ".");
        }
        hasMesh = true;
        addIndices(triangles, first, count);
        indexCount += count;
        int start = used;
        for (int i = 0; i < vertexCount; i++) {
            addVertex(in, at + i * VERTEX_IN, 0, 0, 0, 0);
            // Until the axes are averaged below, the glow's slot holds the sum of the triangles' weights.
            vertices[used - stride + AXES + 4] = 0;
        }
        for (int i = first; i + 2 < first + count; i += 3) {
            addAxes(
                    start + triangles[i] * stride,
                    start + triangles[i + 1] * stride,
                    start + triangles[i + 2] * stride);
        }
        for (int vertex = start; vertex < used; vertex += stride) {
            float scale = inverse(vertices[vertex + AXES + 4]);
            for (int i = AXES; i < AXES + 4; i++) vertices[vertex + i] *= scale;
            vertices[vertex + AXES + 4] = glow;
        }
        finishSprite(start, texels);
    }

    private void finishSprite(int start, @Null StretchedTexels texels) {
        if (texels != null) texels.shorten(vertices, start, used, stride);
        if (walls != null && feet != SpriteMaterial.FLAT) ownOccluder.write(walls, feet, vertices, start, used, stride);
    }

    public boolean hasRoomForOwnOccluders() {
        return ownOccluder != null;
    }

    /** Adds a triangle's tangent axes, dP/du and -dP/dv, to its three vertices, weighted by its area in UV space. */
    private void addAxes(int a, int b, int c) {
        float[] v = vertices;
        float x1 = v[b] - v[a], y1 = v[b + 1] - v[a + 1], u1 = v[b + 3] - v[a + 3], v1 = v[b + 4] - v[a + 4];
        float x2 = v[c] - v[a], y2 = v[c + 1] - v[a + 1], u2 = v[c + 3] - v[a + 3], v2 = v[c + 4] - v[a + 4];
        float area = u1 * v2 - u2 * v1, side = Math.signum(area);
        for (int corner = 0; corner < 3; corner++) {
            int to = (corner == 0 ? a : corner == 1 ? b : c) + AXES;
            v[to] += side * (x1 * v2 - x2 * v1);
            v[to + 1] += side * (y1 * v2 - y2 * v1);
            v[to + 2] += side * (x1 * u2 - x2 * u1);
            v[to + 3] += side * (y1 * u2 - y2 * u1);
            v[to + 4] += side * area;
        }
    }

    private void addVertex(float[] in, int from, float rightX, float rightY, float upX, float upY) {
        float[] out = vertices;
        int to = used;
        for (int i = 0; i < VERTEX_IN; i++) out[to + i] = in[from + i];
        out[to + AXES] = rightX;
        out[to + AXES + 1] = rightY;
        out[to + AXES + 2] = upX;
        out[to + AXES + 3] = upY;
        out[to + AXES + 4] = glow;
        out[to + AXES + 5] = feet;
        used = to + stride;
    }

    private void addIndices(short[] triangles, int first, int count) {
        for (int i = 0; i < count; i++) indices[indexCount + i] = (short) (used / stride + triangles[first + i]);
    }

    private void writeQuadIndices(int quads) {
        for (int i = 0; i < 6 * quads; i++) indices[i] = (short) (i / 6 * 4 + QUAD[i % 6]);
    }

    private static float inverse(float value) {
        return value > 0 ? 1 / value : 0;
    }

    public void render(ShaderProgram program) {
        mesh.setVertices(vertices, 0, used);
        if (hasMesh || hadMesh) mesh.setIndices(indices, 0, hasMesh ? indexCount : indices.length / 4);
        SpriteShader.render(mesh, program, indexCount);
        if (hasMesh) writeQuadIndices((indexCount + 5) / 6);
        hadMesh = hasMesh;
        hasMesh = false;
        used = indexCount = 0;
    }

    @Override
    public void dispose() {
        mesh.dispose();
    }
}
