package gdx.normalmap.desktop.loading;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Progress;
import gdx.normalmap.desktop.diagnosis.ColorTags;
import gdx.normalmap.desktop.diagnosis.Finding;
import gdx.normalmap.desktop.diagnosis.MapCheck;
import gdx.normalmap.desktop.diagnosis.ModelCheck;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.hall.HallModel;
import gdx.normalmap.desktop.hall.HallScene;
import gdx.normalmap.desktop.importer.HeightAndDetailMaps;
import gdx.normalmap.desktop.importer.MapReplacement;
import gdx.normalmap.desktop.importer.ModelFiles;
import gdx.normalmap.desktop.scene.DemoModels;
import gdx.normalmap.desktop.scene.ModelScene;
import gdx.normalmap.desktop.scene.Scene;
import gdx.normalmap.desktop.scene.SpriteScene;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.snake.SnakeModel;
import gdx.normalmap.desktop.snake.SnakeScene;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.model.TextureSet;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A scene that has been read from disk but not yet uploaded to the GPU. It can be constructed on any thread. Call
 * either {@link #upload} or {@link #dispose}.
 */
public final class LoadedScene implements Disposable {
    /** The fraction of the progress bar given to reading the model file. Generating tangents takes the rest. */
    private static final float READING_SHARE = 0.7f;

    public final Settings.Source source;

    /** The environment map, or null. The caller disposes the map; this object and the uploaded scene do not. */
    public final @Null Panorama panorama;

    /** Messages about non-fatal problems in loading, such as a missing texture. */
    public final List<String> warnings = new ArrayList<>();

    /** The files that the scene was read from, including those that the model names but that were not found. */
    public final List<Path> files = new ArrayList<>();

    /**
     * For a texture set, its folders and all their images. The viewer watches these paths too, since a change to any of
     * them may alter which files make up the set.
     */
    public final List<Path> candidates = new ArrayList<>();
    /** When the reading began, in milliseconds since 1970. */
    public final long started = System.currentTimeMillis();

    public boolean hasNormalMap;
    /** For a texture set, a text that says which file was used for which map. Empty for other scenes. */
    public String report = "";

    private final @Null ModelDraft draft;
    private final List<Finding> meshFindings = new ArrayList<>();
    private final List<FileHandle> maps = new ArrayList<>();

    public LoadedScene(Settings.Source source, boolean examine, Progress progress) {
        this(source, null, examine, progress);
    }

    /**
     * Reads the model and the environment map, and generates tangents.
     *
     * @param known the panorama of an earlier load, which is reused if it is still up to date
     * @param examine whether to collect the data that {@link #findings} needs
     * @throws BadInputException if a file is missing or damaged
     */
    public LoadedScene(Settings.Source source, @Null Panorama known, boolean examine, Progress progress) {
        this.source = source;
        draft = source.demo() == null
                ? read(source.model(), progress)
                : switch (source.demo()) {
                    case SNAKE -> SnakeModel.draft(source.snakeReflections());
                    case CUBE -> DemoModels.cube();
                    case HALL -> HallModel.draft();
                    case SPRITES -> null;
                };
        // The model is read first, so that a damaged one is reported without waiting for the slow prefiltering here.
        try {
            panorama = source.surroundings() == null ? null : Panorama.of(source.surroundings(), known);
        } catch (RuntimeException e) {
            dispose();
            throw e;
        }
        if (panorama != null && panorama.source().file() != null) {
            files.add(panorama.source().file());
        }
        if (draft == null) {
            if (source.map() != null) {
                warnings.add(source.map() + ": the sprites keep their own maps. Try it on the cube.");
            }
            if (source.heights() != null || source.detail() != null) {
                warnings.add("Sprites take no height map and no detail map. Try them on the cube.");
            }
            return;
        }
        try {
            if (source.map() != null) MapReplacement.apply(draft, source.map());
            for (Material material : draft.model.materials) hasNormalMap |= material.has(TextureAttribute.Normal);
            if (source.heights() != null) HeightAndDetailMaps.addHeights(draft, source.heights());
            if (source.detail() != null) HeightAndDetailMaps.addDetail(draft, source.detail());
            if (examine && source.model() != null) {
                meshFindings.addAll(ModelCheck.meshes(source.model().toString(), draft));
            }
            // Skip the maps of a texture set: its report already says which green convention was detected.
            if (examine && report.isEmpty() && (source.model() != null || source.map() != null)) {
                maps.addAll(ModelCheck.maps(draft));
            }
            // Every mesh gets tangents, so that the user can switch to any tangent-frame variant without a reload.
            for (int i = 0; i < draft.meshes.size; i++) {
                progress.report(MathUtils.lerp(READING_SHARE, 1, (i + 0.5f) / draft.meshes.size));
                draft.meshes.get(i).generateTangents(source.tangents());
                if (source.exactSkinning()) draft.meshes.get(i).addWeightGradients(draft.model);
            }
        } catch (RuntimeException e) {
            dispose();
            throw e;
        }
        draft.warnings.forEach(warnings::add);
        draft.files.forEach(file -> addFile(file.file()));
    }

    /** The normal map files that {@link #findings} checks. */
    public List<FileHandle> maps() {
        return List.copyOf(maps);
    }

    /**
     * Checks the normal maps and the meshes for faults. Decodes the maps again, so call it on a background thread. May
     * be called after {@link #upload}.
     */
    public List<Finding> findings(NormalMapConfig settings) {
        List<Finding> findings = new ArrayList<>();
        for (FileHandle map : maps) {
            findings.add(MapCheck.examine(map.path(), Pictures.read(map), settings));
            findings.addAll(ColorTags.examine(map.path(), map));
        }
        findings.addAll(meshFindings);
        ModelCheck.cancelFlips(findings);
        return findings;
    }

    /** Uploads the model to the GPU. Call once, on the rendering thread. The caller disposes the returned scene. */
    public Scene upload() {
        Scene scene = createScene();
        if (panorama != null) scene.environmentMap = panorama.map();
        return scene;
    }

    private Scene createScene() {
        if (draft == null) return new SpriteScene();
        Model model = draft.upload();
        if (source.demo() == Settings.Demo.HALL) return new HallScene(model);
        return source.demo() == Settings.Demo.SNAKE ? new SnakeScene(model, source.deform()) : new ModelScene(model);
    }

    @Override
    public void dispose() {
        if (draft != null) draft.dispose();
    }

    private ModelDraft read(Path model, Progress progress) {
        if (!Files.isDirectory(model)) return ModelFiles.read(model, done -> progress.report(READING_SHARE * done));
        ModelDraft cube = new ModelDraft(new Model());
        TextureSet set = TextureSet.read(cube, FileKinds.handle(model));
        DemoModels.addCube(cube, set.material);
        report = set.report;
        for (Path folder : List.of(model, model.resolve("textures"))) {
            candidates.add(folder);
            candidates.addAll(FileKinds.picturesBeside(folder.resolve("any")));
        }
        return cube;
    }

    private void addFile(File file) {
        try {
            files.add(file.toPath());
        } catch (InvalidPathException e) {
            warnings.add(Failures.describe(e));
        }
    }
}
