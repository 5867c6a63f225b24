package gdx.normalmap.bench;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.BufferUtils;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import gdx.normalmap.tangents.TangentMethod;
import gdx.normalmap.tangents.Triangles;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;

/** Other people's ways to do the same work. Each method sets up, and returns the part that is timed. */
final class Peers {
    /** The binding has no constant for this option. {@link #requireAgreement} shows that it is the right one. */
    private static final int MESHOPT_COMPATIBLE = 1;

    private Peers() {}

    /** A race means nothing unless both compute the same, on a mesh rough enough to tell weightings apart. */
    static void requireAgreement() throws Exception {
        Triangles mesh = Meshes.torus(20, 30);
        Random random = new Random(1);
        for (int i = 0; i < mesh.positions.length; i++) mesh.positions[i] += 0.1f * random.nextFloat();
        for (int i = 0; i < mesh.uvs.length; i++) {
            mesh.uvs[i] = Math.abs(mesh.uvs[i] - 0.5f + 0.01f * random.nextFloat());
        }
        float[] ours = new float[4 * mesh.cornerCount()];
        TangentMethod.MIKKTSPACE.generate(mesh, ours);
        FloatBuffer theirs = (FloatBuffer) meshoptimizer(mesh).call();
        for (int i = 0; i < ours.length; i++) {
            float expected = i % 4 == 3 ? -theirs.get(i) : theirs.get(i); // it takes v to point up
            if (Math.abs(ours[i] - expected) > 0.002f) {
                throw new IllegalStateException("Corner " + i / 4 + " differs: " + ours[i] + ", " + expected);
            }
        }
    }

    /** The native generator in its MikkTSpace-compatible mode, on buffers that are already native. */
    static Callable<Object> meshoptimizer(Triangles mesh) throws IOException, ReflectiveOperationException {
        List<URL> jars = new ArrayList<>();
        for (File jar : new File("meshoptimizer").listFiles()) {
            jars.add(jar.toURI().toURL());
        }
        Class<?> library = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
                .loadClass("org.lwjgl.util.meshoptimizer.MeshOptimizer");
        Method generate = Arrays.stream(library.getMethods())
                .filter(method -> method.getName().equals("meshopt_generateTangents"))
                .findFirst()
                .orElseThrow();
        Class.forName(library.getName(), true, library.getClassLoader()); // loading the library is not part of a call
        Object[] arguments = {
            direct(new float[4 * mesh.cornerCount()]),
            BufferUtils.newIntBuffer(mesh.cornerCount())
                    .put(Meshes.indices(mesh))
                    .flip(),
            mesh.cornerCount(),
            direct(mesh.positions),
            mesh.vertexCount(),
            12,
            direct(mesh.normals),
            12,
            direct(mesh.uvs),
            8,
            MESHOPT_COMPATIBLE
        };
        return () -> {
            generate.invoke(null, arguments);
            return arguments[0];
        };
    }

    static Callable<Object> jMonkeyEngine(Triangles mesh) {
        com.jme3.scene.Mesh copy = new com.jme3.scene.Mesh();
        copy.setBuffer(VertexBuffer.Type.Position, 3, mesh.positions);
        copy.setBuffer(VertexBuffer.Type.Normal, 3, mesh.normals);
        copy.setBuffer(VertexBuffer.Type.TexCoord, 2, mesh.uvs);
        copy.setBuffer(VertexBuffer.Type.Index, 3, Meshes.indices(mesh));
        return () -> {
            MikktspaceTangentGenerator.generate(copy);
            return copy;
        };
    }

    /** A Sobel filter as a game would first write it, with getPixel and drawPixel. */
    static Pixmap pixmapLoop(Pixmap heights, float depth) {
        Pixmap out = new Pixmap(heights.getWidth(), heights.getHeight(), Format.RGBA8888);
        out.setBlending(Pixmap.Blending.None);
        Vector3 normal = new Vector3();
        for (int y = 0; y < out.getHeight(); y++) {
            for (int x = 0; x < out.getWidth(); x++) {
                int topLeft = level(heights, x - 1, y - 1), topRight = level(heights, x + 1, y - 1);
                int bottomLeft = level(heights, x - 1, y + 1), bottomRight = level(heights, x + 1, y + 1);
                int dx = topLeft
                        + bottomLeft
                        - topRight
                        - bottomRight
                        + 2 * (level(heights, x - 1, y) - level(heights, x + 1, y));
                int dy = bottomLeft
                        + bottomRight
                        - topLeft
                        - topRight
                        + 2 * (level(heights, x, y + 1) - level(heights, x, y - 1));
                normal.set(dx * depth / (8 * 255), dy * depth / (8 * 255), 1)
                        .nor()
                        .scl(0.5f)
                        .add(0.5f);
                out.drawPixel(x, y, Color.rgba8888(normal.x, normal.y, normal.z, 1));
            }
        }
        return out;
    }

    private static int level(Pixmap heights, int x, int y) {
        return heights.getPixel(
                        MathUtils.clamp(x, 0, heights.getWidth() - 1), MathUtils.clamp(y, 0, heights.getHeight() - 1))
                >>> 24;
    }

    private static FloatBuffer direct(float[] values) {
        return BufferUtils.newFloatBuffer(values.length).put(values).flip();
    }
}
