package gdx.normalmap.environment;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetLoaderParameters;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.AsynchronousAssetLoader;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.images.ImageFiles;
import gdx.normalmap.internal.platform.Browser;
import gdx.normalmap.internal.radiance.LinearSource;
import gdx.normalmap.internal.radiance.RadianceAtlas;
import java.util.Arrays;

/**
 * An image of the surroundings for image-based lighting, prefiltered for each roughness. An
 * {@link gdx.normalmap.attributes.EnvironmentMapAttribute} puts the map into a scene.
 *
 * <p>A map can be made on any thread, which takes about a second. Its texture of 2 MiB is uploaded when the map is
 * first drawn, and restored after a lost context. The caller disposes the map, on the rendering thread.
 *
 * <p>A panorama is equirectangular: its top row is +Y, its middle looks along -Z, and +X is to the right of the middle.
 */
public final class EnvironmentMap extends RadianceAtlas.Owner {
    /**
     * Reads one panorama, or the six faces of a cube in the order +X, -X, +Y, -Y, +Z, -Z, as for a {@link Cubemap}. A
     * file is Radiance HDR, or an sRGB image such as a PNG or a JPEG, of up to 16,384 pixels a side.
     *
     * @throws BadInputException if a file is missing or damaged
     */
    public EnvironmentMap(FileHandle... panoramaOrFaces) {
        this(panoramaOrFaces, false);
    }

    private EnvironmentMap(FileHandle[] panoramaOrFaces, boolean separateSun) {
        super(new RadianceAtlas(sources(panoramaOrFaces), separateSun));
        if (RadianceAtlas.of(this).stretched && Gdx.app != null) {
            Gdx.app.log(
                    "gdx-normalmap",
                    panoramaOrFaces[0].path() + " is stretched round the scene, though it is not twice as wide"
                            + " as it is high. If it is a cube's cross or strip, cut it into six faces.");
        }
    }

    /**
     * Makes a map from a panorama of linear light: red, green and blue for each pixel, row by row from the top. The map
     * keeps a copy of the panorama for drawing a sky, at four bytes a pixel and at most 4,096 pixels wide.
     */
    public EnvironmentMap(int width, int height, float[] rgb) {
        this(width, height, rgb, false);
    }

    private EnvironmentMap(int width, int height, float[] rgb, boolean separateSun) {
        super(new RadianceAtlas(sources(width, height, rgb), separateSun));
    }

    /**
     * Reads files as the constructor does, but removes the sun from the map's lighting. The sun is the brightest source
     * of up to 5 degrees in radius, if it is much brighter than its surroundings. A
     * {@link gdx.normalmap.attributes.SunShadowLight} adds the removed light back, with shadows. A panorama with no
     * sun, such as an overcast one, is not changed.
     */
    public static EnvironmentMap withSeparateSun(FileHandle... panoramaOrFaces) {
        return new EnvironmentMap(panoramaOrFaces, true);
    }

    /** As {@link #withSeparateSun(FileHandle...)}, for a panorama of linear RGB floats, row by row from the top. */
    public static EnvironmentMap withSeparateSun(int width, int height, float[] rgb) {
        return new EnvironmentMap(width, height, rgb, true);
    }

    /**
     * Whether a sun was found and removed from the map's lighting. If none was, a game need not render the sun's shadow
     * map.
     */
    public boolean hasSeparateSun() {
        RadianceAtlas atlas = RadianceAtlas.of(this);
        return atlas.separateSun && atlas.sun.exists();
    }

    private static LinearSource[] sources(FileHandle[] files) {
        if (files.length != 1 && files.length != 6) {
            throw new IllegalArgumentException(
                    "An environment map needs one panorama or six faces, not " + files.length + " files.");
        }
        LinearSource[] images = new LinearSource[files.length];
        for (int i = 0; i < files.length; i++) images[i] = LinearSource.of(files[i]);
        return images;
    }

    private static LinearSource[] sources(int width, int height, float[] rgb) {
        if (Math.min(width, height) < 1
                || Math.max(width, height) > ImageFiles.MAX_SIDE
                || rgb.length != 3 * width * height) {
            throw new IllegalArgumentException(
                    "A panorama needs three floats for each pixel, and sides from 1 to " + ImageFiles.MAX_SIDE + ".");
        }
        return new LinearSource[] {LinearSource.of(width, height, rgb)};
    }

    /**
     * Options for the {@link Loader}: whether to separate the sun, and the names of six cube faces if the asset's name
     * is that of their folder.
     */
    public static final class Parameters extends AssetLoaderParameters<EnvironmentMap> {
        /** Loads the map as {@link EnvironmentMap#withSeparateSun(FileHandle...)} does. */
        public boolean separateSun;

        private final String[] faces;

        /**
         * Takes the file names of six cube faces, relative to their folder, in the order +X, -X, +Y, -Y, +Z, -Z. Pass
         * no names for a panorama.
         */
        public Parameters(String... faces) {
            this.faces = Arrays.copyOf(faces, faces.length);
        }
    }

    /** Loads and prefilters environment maps on the loading thread of an {@link AssetManager}, which then owns them. */
    public static final class Loader extends AsynchronousAssetLoader<EnvironmentMap, Parameters> {
        private @Null EnvironmentMap pending;

        public Loader(FileHandleResolver resolver) {
            super(resolver);
        }

        @Override
        public void loadAsync(AssetManager manager, String name, FileHandle file, @Null Parameters parameters) {
            pending = new EnvironmentMap(files(file, parameters), parameters != null && parameters.separateSun);
        }

        @Override
        public EnvironmentMap loadSync(
                AssetManager manager, String name, FileHandle file, @Null Parameters parameters) {
            EnvironmentMap map = pending;
            pending = null;
            Browser.releasePixmaps(manager, name);
            return map;
        }

        @Override
        @SuppressWarnings("rawtypes") // libGDX declares this method with a raw type
        public Array<AssetDescriptor> getDependencies(String name, FileHandle file, @Null Parameters parameters) {
            Array<AssetDescriptor> wanted = new Array<>();
            for (FileHandle face : files(file, parameters)) {
                if (face != file) Browser.fetch(face, Pixmap.class, wanted);
            }
            return wanted;
        }

        private static FileHandle[] files(FileHandle file, @Null Parameters parameters) {
            if (parameters == null || parameters.faces.length == 0) return new FileHandle[] {file};
            FileHandle[] faces = new FileHandle[parameters.faces.length];
            for (int i = 0; i < faces.length; i++) faces[i] = file.child(parameters.faces[i]);
            return faces;
        }
    }
}
