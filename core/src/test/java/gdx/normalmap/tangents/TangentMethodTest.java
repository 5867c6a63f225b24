package gdx.normalmap.tangents;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import gdx.normalmap.testkit.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The generators against Blender, and against meshes that can be worked out by hand. */
class TangentMethodTest {
    /** Each row is x, y, u and v of a vertex that faces +z. */
    private static Triangles flat(int[] indices, float[]... rows) {
        FloatArray positions = new FloatArray(), normals = new FloatArray(), uvs = new FloatArray();
        for (float[] row : rows) {
            positions.add(row[0], row[1], 0);
            normals.add(0, 0, 1);
            uvs.add(row[2], row[3]);
        }
        return new Triangles(positions.toArray(), normals.toArray(), uvs.toArray(), indices);
    }

    private static float[] row(float... values) {
        return values;
    }

    private static float[] generate(TangentMethod method, Triangles mesh) {
        float[] out = new float[4 * mesh.cornerCount()];
        Arrays.fill(out, Float.NaN);
        method.generate(mesh, out);
        return out;
    }

    private static void assertCorner(float[] out, int corner, float... expected) {
        assertArrayEquals(expected, Arrays.copyOfRange(out, 4 * corner, 4 * corner + 4), 1e-4f, "corner " + corner);
    }

    @ParameterizedTest
    @ValueSource(strings = {"box", "mask", "tiles", "tube"})
    void mikktspaceMatchesBlenderOnEveryCorner(String scene) throws IOException {
        List<String> lines = Files.readAllLines(Pixels.TESTDATA.resolve(scene).resolve("tangents.csv"));
        FloatArray positions = new FloatArray(),
                normals = new FloatArray(),
                uvs = new FloatArray(),
                expected = new FloatArray();
        for (String line : lines.subList(1, lines.size())) {
            FloatArray values = new FloatArray();
            for (String cell : line.split(",")) values.add(Float.parseFloat(cell));
            positions.addAll(values, 0, 3);
            normals.addAll(values, 3, 3);
            uvs.add(values.get(6), 1 - values.get(7));
            expected.addAll(values, 8, 4);
        }
        float[] out = generate(
                TangentMethod.MIKKTSPACE, new Triangles(positions.toArray(), normals.toArray(), uvs.toArray(), null));
        double worst = 0;
        for (int at = 0; at < out.length; at += 4) {
            Vector3 tangent = new Vector3(out[at], out[at + 1], out[at + 2]);
            assertEquals(1, tangent.len(), 1e-5);
            assertEquals(expected.get(at + 3), out[at + 3]);
            worst = Math.max(
                    worst,
                    Pixels.degrees(new Vector3(expected.get(at), expected.get(at + 1), expected.get(at + 2)), tangent));
        }
        System.out.printf(Locale.ROOT, "%s: the worst tangent is %.4f degrees from Blender's%n", scene, worst);
        assertTrue(worst < 0.1);
    }

    @ParameterizedTest
    @EnumSource
    void mirroredHalvesKeepTheirOwnTangents(TangentMethod method) {
        float[] out = generate(
                method,
                flat(
                        new int[] {0, 1, 2, 0, 2, 3},
                        row(0, 0, 0, 1),
                        row(1, 0, 1, 1),
                        row(0, 1, 0, 0),
                        row(-1, 0, 1, 1)));
        assertCorner(out, 0, 1, 0, 0, 1);
        assertCorner(out, 3, -1, 0, 0, -1);
    }

    @Test
    void mikktspaceWeighsByAngleAndAveragedByLength() {
        // At vertex 0, a right angle with dP/du = (1, 0) meets half a right angle with dP/du = (2, -2).
        Triangles mesh = flat(
                new int[] {0, 1, 2, 0, 2, 3}, row(0, 0, 0, 0), row(1, 0, 1, 0), row(0, 1, 0, -1), row(-2, 2, -1, 0));
        Vector2 byAngle = new Vector2(2, 0).add(0.70711f, -0.70711f).nor(), byLength = new Vector2(3, -2).nor();
        assertCorner(generate(TangentMethod.MIKKTSPACE, mesh), 0, byAngle.x, byAngle.y, 0, 1);
        assertCorner(generate(TangentMethod.AVERAGED, mesh), 0, byLength.x, byLength.y, 0, 1);
    }

    @Test
    void trianglesThatShareOnlyAVertexAreNotBlended() {
        Triangles bowTie = flat(
                new int[] {0, 1, 2, 0, 3, 4},
                row(0, 0, 0, 0),
                row(1, 0, 1, 0),
                row(0, 1, 0, -1),
                row(-1, 0, 0, -1),
                row(0, -1, -1, 0));
        float[] out = generate(TangentMethod.MIKKTSPACE, bowTie);
        assertCorner(out, 0, 1, 0, 0, 1);
        assertCorner(out, 3, 0, 1, 0, 1);
    }

    @ParameterizedTest
    @EnumSource
    void triangleWithoutUvAreaTakesItsNeighboursTangent(TangentMethod method) {
        float[] out = generate(
                method,
                flat(
                        new int[] {0, 2, 3, 0, 1, 2},
                        row(0, 0, 0, 0),
                        row(1, 0, -1, 0),
                        row(0, 1, 0, -1),
                        row(-1, 0, 0, 0)));
        assertCorner(out, 0, -1, 0, 0, -1);
        assertCorner(out, 1, -1, 0, 0, -1);
        assertCorner(out, 2, 0, 0, 0, 1);
    }

    @ParameterizedTest
    @EnumSource
    void anySoupGivesUnitOrZeroTangentsWhetherIndexedOrNot(TangentMethod method) {
        Random random = new Random(7);
        float[] pool = {0, -0f, 1, -1, 0.5f, 2, 1e-20f, 1e20f, Float.NaN};
        for (int round = 0; round < 300; round++) {
            float[][] rows = new float[6][4];
            for (float[] row : rows) {
                for (int i = 0; i < 4; i++) row[i] = pool[random.nextInt(round < 200 ? 6 : pool.length)];
            }
            int[] indices = random.ints(24, 0, rows.length).toArray();
            float[] out = generate(method, flat(indices, rows));
            assertArrayEquals(
                    out,
                    generate(
                            method,
                            flat(
                                    null,
                                    Arrays.stream(indices)
                                            .mapToObj(i -> rows[i])
                                            .toArray(float[][]::new))),
                    0f);
            for (int at = 0; at < out.length; at += 4) {
                float length = Vector3.len(out[at], out[at + 1], out[at + 2]);
                assertTrue(
                        (length == 0 || Math.abs(length - 1) < 1e-5) && Math.abs(out[at + 3]) == 1, "round " + round);
            }
        }
    }

    @Test
    void indexOutOfRangeIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> flat(new int[] {0, 0, 1}, row(0, 0, 0, 0)));
    }
}
