package gdx.normalmap.bench;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.graphics.g3d.loader.ObjLoader;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.GdxNativesLoader;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.internal.images.ImageFiles;
import gdx.normalmap.maps.HeightToNormal;
import gdx.normalmap.maps.NormalMaps;
import gdx.normalmap.maps.NormalToHeight;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.obj.NormalMapObjLoader;
import gdx.normalmap.tangents.TangentMethod;
import gdx.normalmap.tangents.Triangles;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark. Its parameter names kinds of work, and each call does the next of them in turn. */
@State(Scope.Benchmark)
public class CpuJob {
    /** What is timed. */
    public enum Work {
        TORUS,
        TORUS_MESHOPTIMIZER,
        TORUS_JME,
        TORUS_TENFOLD,
        UNINDEXED,
        FAN,
        COINCIDENT,
        OBJ,
        OBJ_LIBGDX,
        OBJ_WITH_TANGENTS,
        OBJ_MILLION_WITH_TANGENTS,
        GENERATE,
        GENERATE_PIXMAP_LOOP,
        HEIGHTS,
        HEIGHTS_QUARTER,
        HEIGHTS_ODD,
        PANORAMA,
        PANORAMA_QUARTER,
        PNG,
        PNG_LIBGDX
    }

    @Param("TORUS")
    public String works;

    private final List<Callable<Object>> jobs = new ArrayList<>();
    private int calls;

    static Triangles torus() {
        return Meshes.torus(250, 250);
    }

    @Setup
    public void setUp() throws IOException, ReflectiveOperationException {
        GdxNativesLoader.load();
        for (String work : works.split(" ")) jobs.add(job(Work.valueOf(work)));
    }

    @Benchmark
    public Object run() throws Exception {
        return jobs.get(calls++ % jobs.size()).call();
    }

    private static Callable<Object> job(Work work) throws IOException, ReflectiveOperationException {
        return switch (work) {
            case TORUS -> tangents(torus());
            case TORUS_MESHOPTIMIZER -> Peers.meshoptimizer(torus());
            case TORUS_JME -> Peers.jMonkeyEngine(torus());
            case TORUS_TENFOLD -> tangents(Meshes.torus(625, 1000));
            case UNINDEXED -> tangents(Meshes.unindexed(torus()));
            case FAN -> tangents(Meshes.fan(50_000));
            case COINCIDENT -> tangents(Meshes.coincident(torus()));
            case OBJ -> obj(200, 250, file -> NormalMapObjLoader.read(file, new NormalMapObjLoader.Parameters()));
            case OBJ_LIBGDX -> obj(200, 250, file -> new ObjLoader().loadModelData(file));
            case OBJ_WITH_TANGENTS -> obj(200, 250, CpuJob::readWithTangents);
            case OBJ_MILLION_WITH_TANGENTS -> obj(500, 1000, CpuJob::readWithTangents);
            case GENERATE ->
                heights(pixmap ->
                        new HeightToNormal(8).convert(Picture.of(pixmap)).toPixmap());
            case HEIGHTS -> integration(2048);
            case HEIGHTS_QUARTER -> integration(1024);
            case HEIGHTS_ODD -> integration(2039);
            case PANORAMA -> panorama(2048);
            case PANORAMA_QUARTER -> panorama(1024);
            case PNG -> png(ImageFiles::pixmap);
            case PNG_LIBGDX -> png(Pixmap::new);
            case GENERATE_PIXMAP_LOOP -> heights(pixmap -> Peers.pixmapLoop(pixmap, 8));
        };
    }

    private static Callable<Object> tangents(Triangles mesh) {
        float[] out = new float[4 * mesh.cornerCount()];
        return () -> {
            TangentMethod.MIKKTSPACE.generate(mesh, out);
            return out;
        };
    }

    private static Callable<Object> obj(int around, int along, Function<FileHandle, Object> reader) {
        FileHandle file = Meshes.obj(Meshes.torus(around, along));
        return () -> reader.apply(file);
    }

    private static Object readWithTangents(FileHandle file) {
        return NormalMapObjLoader.read(file, new NormalMapObjLoader.Parameters())
                .meshes
                .first()
                .generateTangents(TangentMethod.MIKKTSPACE);
    }

    private static Callable<Object> integration(int side) {
        Picture map = new Picture(side, side);
        Arrays.setAll(map.pixels, i -> NormalMaps.encode(0.5f * MathUtils.sin(i % side / 9f), 0, 0.8f, 255));
        float[] heights = new float[map.pixels.length];
        return () -> new NormalToHeight().convert(map, heights);
    }

    private static Callable<Object> panorama(int width) {
        float[] radiance = Props.panorama(width);
        return () -> new EnvironmentMap(width, width / 2, radiance);
    }

    /** A grainy normal map, which compresses about as badly as a scanned one. */
    private static Callable<Object> png(Function<FileHandle, Pixmap> decoder) throws IOException {
        Picture map = new Picture(2048, 2048);
        Random grain = new Random(1);
        Arrays.setAll(
                map.pixels,
                i -> NormalMaps.encode(
                        0.5f * MathUtils.sin(i % 2048 / 9f) + 0.1f * grain.nextFloat(),
                        0.1f * grain.nextFloat(),
                        0.8f,
                        255));
        FileHandle file = new FileHandle(File.createTempFile("bench", ".png"));
        file.file().deleteOnExit();
        Pixmap written = map.toPixmap();
        PixmapIO.writePNG(file, written);
        written.dispose();
        return () -> {
            Pixmap pixmap = decoder.apply(file);
            pixmap.dispose();
            return pixmap;
        };
    }

    /** Both contestants start from a pixmap and end with one. */
    private static Callable<Object> heights(UnaryOperator<Pixmap> converter) {
        Picture picture = new Picture(4096, 4096);
        Arrays.setAll(
                picture.pixels,
                i -> (int) (127.5 + 127 * MathUtils.sin(i % 4096 / 9f) * MathUtils.sin(i / 4096 / 7f)) * 0x01010100
                        | 0xFF);
        Pixmap pixmap = picture.toPixmap();
        return () -> {
            Pixmap map = converter.apply(pixmap);
            int sample = map.getPixel(9, 9);
            map.dispose();
            return sample;
        };
    }
}
