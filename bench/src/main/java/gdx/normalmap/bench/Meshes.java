package gdx.normalmap.bench;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.Outputs;
import gdx.normalmap.tangents.Triangles;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The meshes that the CPU rows work on. */
final class Meshes {
    private Meshes() {}

    /** Indexed, with 2 * around * along triangles. */
    static Triangles torus(int around, int along) {
        FloatArray positions = new FloatArray(), normals = new FloatArray(), uvs = new FloatArray();
        IntArray indices = new IntArray();
        for (int i = 0; i <= along; i++) {
            for (int j = 0; j <= around; j++) {
                double a = 2 * Math.PI * i / along, b = 2 * Math.PI * j / around;
                float x = (float) (Math.cos(a) * Math.cos(b)),
                        y = (float) Math.sin(b),
                        z = (float) (Math.sin(a) * Math.cos(b));
                positions.add((float) (3 * Math.cos(a)) + x, y, (float) (3 * Math.sin(a)) + z);
                normals.add(x, y, z);
                uvs.add((float) i / along, (float) j / around);
                int here = i * (around + 1) + j, next = here + around + 1;
                if (i < along && j < around) indices.addAll(here, here + 1, next + 1, here, next + 1, next);
            }
        }
        return new Triangles(positions.toArray(), normals.toArray(), uvs.toArray(), indices.toArray());
    }

    static Triangles unindexed(Triangles mesh) {
        FloatArray positions = new FloatArray(), normals = new FloatArray(), uvs = new FloatArray();
        for (int corner = 0; corner < mesh.cornerCount(); corner++) {
            positions.addAll(mesh.positions, 3 * mesh.vertexAt(corner), 3);
            normals.addAll(mesh.normals, 3 * mesh.vertexAt(corner), 3);
            uvs.addAll(mesh.uvs, 2 * mesh.vertexAt(corner), 2);
        }
        return new Triangles(positions.toArray(), normals.toArray(), uvs.toArray(), null);
    }

    static Triangles fan(int triangles) {
        FloatArray positions = FloatArray.with(0, 0, 0),
                normals = FloatArray.with(0, 0, 1),
                uvs = FloatArray.with(0, 0);
        IntArray indices = new IntArray();
        for (int i = 0; i < triangles; i++) {
            float x = (float) Math.cos(2 * Math.PI * i / triangles), y = (float) Math.sin(2 * Math.PI * i / triangles);
            positions.add(x, y, 0);
            normals.add(0, 0, 1);
            uvs.add(x, -y);
            indices.add(0, 1 + i, 1 + (i + 1) % triangles);
        }
        return new Triangles(positions.toArray(), normals.toArray(), uvs.toArray(), indices.toArray());
    }

    /** Every position the same, while normals and UVs still differ: the worst case for a hash of positions. */
    static Triangles coincident(Triangles mesh) {
        Arrays.fill(mesh.positions, 1);
        return mesh;
    }

    static int[] indices(Triangles mesh) {
        return IntStream.range(0, mesh.cornerCount()).map(mesh::vertexAt).toArray();
    }

    /** Writes the mesh once, as Blender would, and returns the file. */
    static FileHandle obj(Triangles mesh) {
        Path file = Path.of("torus-" + mesh.cornerCount() / 3 + ".obj");
        if (Files.exists(file)) return FileKinds.handle(file);
        Outputs.write(file, stream -> {
            try (PrintWriter out = new PrintWriter(stream, false, StandardCharsets.UTF_8)) {
                list(out, "v", mesh.positions, 3);
                list(out, "vt", mesh.uvs, 2);
                list(out, "vn", mesh.normals, 3);
                for (int corner = 0; corner < mesh.cornerCount(); corner++) {
                    int index = mesh.vertexAt(corner) + 1;
                    out.print((corner % 3 == 0 ? "f " : " ") + index + "/" + index + "/" + index
                            + (corner % 3 == 2 ? "\n" : ""));
                }
            }
        });
        return FileKinds.handle(file);
    }

    private static void list(PrintWriter out, String keyword, float[] values, int size) {
        for (int i = 0; i < values.length; i++) {
            out.print((i % size == 0 ? keyword : "") + " "
                    + BigDecimal.valueOf(Math.round(values[i] * 1e6), 6).toPlainString()
                    + (i % size == size - 1 ? "\n" : ""));
        }
    }
}
