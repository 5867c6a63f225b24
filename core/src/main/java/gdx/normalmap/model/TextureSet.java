package gdx.normalmap.model;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetLoaderParameters;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.AsynchronousAssetLoader;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.platform.Browser;
import java.util.Arrays;

/**
 * A material loaded from a folder of images, each recognised by the file name that the usual texture libraries and
 * tools give it. If there is a height map, the material has parallax, at the depth that the normal map implies. The set
 * owns its textures.
 */
public final class TextureSet implements Disposable {
    public final Material material;

    /** A line of text for each file: which map the file was used as, or why the file was skipped. */
    public final String report;

    private final ModelDraft draft;

    private TextureSet(ModelDraft draft, FileHandle... sources) {
        this.draft = draft;
        if (sources.length == 0) throw new IllegalArgumentException("A texture set needs a folder, or its files.");
        material = new Material(sources[0].nameWithoutExtension());
        SetFiles files;
        try {
            files = new SetFiles(draft, sources);
            new SetReader(files, draft, material).read();
        } catch (RuntimeException e) {
            draft.dispose();
            throw e;
        }
        report = files.report();
        if (files.taken().isEmpty()) {
            throw new BadInputException(
                    sources[0].path(),
                    "found no readable image named as a map is, such as wall_Color.jpg or wall_nor_gl_1k.png."
                            + " Check the path; where a folder cannot be listed, as in a jar, name its files.");
        }
        draft.files.addAll(files.taken());
    }

    /**
     * Loads a texture set and logs its {@link #report}. Pass the folder, or the image files themselves on a back end
     * that cannot list folders. Rendering thread only.
     *
     * @throws BadInputException if no file is recognised as a map, or a map is damaged
     */
    public static TextureSet load(FileHandle... folderOrFiles) {
        return read(new ModelDraft(new Model()), folderOrFiles).upload();
    }

    /**
     * Reads and decodes a texture set without GL, on any thread. The textures are created when {@code draft} is
     * uploaded, and belong to the draft's model.
     */
    public static TextureSet read(ModelDraft draft, FileHandle... folderOrFiles) {
        return new TextureSet(draft, folderOrFiles);
    }

    @Override
    public void dispose() {
        draft.dispose();
        draft.model.dispose();
    }

    private TextureSet upload() {
        draft.upload();
        Gdx.app.log("gdx-normalmap", "Texture set " + material.id + ":\n" + report);
        return this;
    }

    /** Names the image files of a set, for a folder that cannot be listed or that a web page has not preloaded. */
    public static final class Parameters extends AssetLoaderParameters<TextureSet> {
        private final String[] names;

        /** Each name is relative to the folder. */
        public Parameters(String... names) {
            this.names = Arrays.copyOf(names, names.length);
        }
    }

    /** Loads texture sets through an {@link AssetManager}. The asset name of a set is the path of its folder. */
    public static final class Loader extends AsynchronousAssetLoader<TextureSet, Parameters> {
        private @Null TextureSet pending;

        public Loader(FileHandleResolver resolver) {
            super(resolver);
        }

        @Override
        public void loadAsync(AssetManager manager, String name, FileHandle folder, @Null Parameters parameters) {
            pending = read(new ModelDraft(new Model()), sources(folder, parameters));
        }

        @Override
        public TextureSet loadSync(AssetManager manager, String name, FileHandle folder, @Null Parameters parameters) {
            TextureSet set = pending;
            pending = null;
            Browser.releasePixmaps(manager, name);
            return set.upload();
        }

        @Override
        public void unloadAsync(AssetManager manager, String name, FileHandle folder, @Null Parameters parameters) {
            if (pending != null) pending.draft.dispose();
            pending = null;
        }

        @Override
        @SuppressWarnings("rawtypes") // the overridden libGDX method uses the raw type
        public Array<AssetDescriptor> getDependencies(String name, FileHandle folder, @Null Parameters parameters) {
            Array<AssetDescriptor> wanted = new Array<>();
            for (FileHandle file : sources(folder, parameters)) {
                if (file != folder) Browser.fetch(file, Pixmap.class, wanted);
            }
            return wanted;
        }

        private static FileHandle[] sources(FileHandle folder, @Null Parameters parameters) {
            if (parameters == null) return new FileHandle[] {folder};
            FileHandle[] files = new FileHandle[parameters.names.length];
            for (int i = 0; i < files.length; i++) files[i] = folder.child(parameters.names[i]);
            return files;
        }
    }
}
