package gdx.normalmap.maps;

import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.BadInputException;
import gdx.normalmap.Progress;
import gdx.normalmap.tangents.TangentMethod;
import gdx.normalmap.tangents.Triangles;

/**
 * Converts a mesh's normal map from one {@link MapFrame} to another, so that shading in the new frame gives the same
 * normals. Call {@link #add} for every mesh that uses the map, then {@link #finish}. Tangent-space maps have green up
 * (OpenGL) on both input and output. Needs no GL, and runs on any thread.
 */
public final class Retargeter {
    /** The cosine of the largest angle by which two overlapping triangles may disagree about a texel's normal. */
    private static final float MIN_AGREEMENT_COSINE = (float) Math.cos(Math.toRadians(3));

    /** The fraction of covered texels on which triangles may disagree without an error, as where UV islands touch. */
    private static final double MAX_CONFLICT_FRACTION = 0.002;

    /** The limit on a model's total UV area, in whole images, and on the UV extent of one triangle. */
    private static final int MAX_COVERAGE = 64;

    /**
     * A texel with a barycentric weight below this value lies on a triangle's edge. Adjacent triangles may need
     * different normals there, which does not count as an overlap.
     */
    private static final float EDGE_WEIGHT = 1e-3f;

    public Progress progress = Progress.NONE;

    private final String name;
    private final Picture source;
    private final MapFrame from;
    private final MapFrame to;

    private final Picture result;
    private final boolean[] covered;
    private final boolean[] conflicting;
    private final Vector3 normal = new Vector3(), earlier = new Vector3();
    private double coverage;

    /**
     * Starts a conversion of {@code map}, which is not changed. {@code name} identifies the model in error messages.
     */
    public Retargeter(String name, Picture map, MapFrame from, MapFrame to) {
        this.name = name;
        this.source = map;
        this.from = from;
        this.to = to;
        result = new Picture(map.width, map.height);
        covered = new boolean[map.pixels.length];
        conflicting = new boolean[map.pixels.length];
    }

    /**
     * Converts the texels that the mesh's UVs cover.
     *
     * @param tangents x, y, z, w for each corner, as {@link TangentMethod#generate} writes them
     * @throws BadInputException if the UVs repeat the image many times
     */
    public void add(Triangles mesh, float[] tangents) {
        requireFewRepeats(mesh);
        TriangleFrames frames = new TriangleFrames(mesh, tangents);
        UvRasterizer rasterizer = new UvRasterizer(source.width, source.height);
        UvRasterizer.Visitor rewrite = (texel, weights) -> rewrite(frames, texel, weights);
        for (int first = 0; first < mesh.cornerCount(); first += 3) {
            if (mesh.uvArea(first) == 0) continue;
            frames.setTriangle(first);
            rasterizer.rasterize(mesh, first, rewrite);
            progress.report((first + 3f) / mesh.cornerCount());
        }
    }

    /**
     * Returns the converted map. Each texel outside the UV islands copies the nearest covered texel, so that mipmaps do
     * not blend in empty texels.
     *
     * @throws BadInputException if overlapping triangles need different normals in the same texels, or no triangle
     *     covers any texel
     */
    public Picture finish() {
        requireAgreement();
        NearestTexels nearest = new NearestTexels(covered, source.width, source.height, false);
        for (int i = 0; i < covered.length; i++) {
            result.pixels[i] = result.pixels[nearest.of(i)] & ~0xFF | source.pixels[i] & 0xFF;
        }
        return result;
    }

    private void rewrite(TriangleFrames frames, int texel, float[] weights) {
        frames.convert(NormalMaps.decode(source.pixels[texel], normal), weights, from, to);
        if (!covered[texel]) {
            covered[texel] = true;
            result.pixels[texel] = NormalMaps.encode(normal.x, normal.y, normal.z, 0);
        } else if (Math.min(weights[0], Math.min(weights[1], weights[2])) > EDGE_WEIGHT) {
            conflicting[texel] |=
                    NormalMaps.decode(result.pixels[texel], earlier).nor().dot(normal) < MIN_AGREEMENT_COSINE;
        }
    }

    private void requireFewRepeats(Triangles mesh) {
        float span = 0;
        for (int corner = 0; corner < mesh.cornerCount(); corner++) {
            int first = corner - corner % 3, a = 2 * mesh.vertexAt(first), b = 2 * mesh.vertexAt(corner);
            if (corner == first) coverage += Math.abs(mesh.uvArea(first)) / 2;
            span = Math.max(
                    span, Math.max(Math.abs(mesh.uvs[a] - mesh.uvs[b]), Math.abs(mesh.uvs[a + 1] - mesh.uvs[b + 1])));
        }
        if (coverage > MAX_COVERAGE || span > MAX_COVERAGE) {
            throw new BadInputException(
                    name,
                    "the UVs overlap: they repeat the map more than " + MAX_COVERAGE
                            + " times. A tiling map was not baked for this mesh, and suits every variant as it is.");
        }
    }

    private void requireAgreement() {
        int used = 0, conflicts = 0, example = 0;
        for (int i = 0; i < covered.length; i++) {
            if (covered[i]) used++;
            if (conflicting[i] && conflicts++ == 0) example = i;
        }
        if (used == 0) throw new BadInputException(name, "the UVs cover no texel of the map. Unwrap the mesh.");
        if (conflicts > MAX_CONFLICT_FRACTION * used) {
            throw new BadInputException(
                    name,
                    "the UVs overlap: triangles that share " + conflicts + " of " + used
                            + " texels, such as pixel (" + example % source.width + ", " + example / source.width
                            + "), need different normals there. Give each triangle its own place in"
                            + " the map, and bake again.");
        }
    }
}
