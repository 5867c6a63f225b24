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
import gdx.normalmap.desktop.importer.MapReplacement;
import gdx.normalmap.desktop.importer.ModelFiles;
import gdx.normalmap.desktop.importer.ReliefMaps;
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

/** A scene that has been read and examined, on any thread, and waits for GL. Dispose it if it is not uploaded. */
public final class LoadedScene implements Disposable {
    /** The share of the progress that reading the file takes. */
    private static final float READING = 0.7f;

    public final Settings.Source source;

    /** Neither this nor the uploaded scene disposes it. */
    public final @Null Panorama panorama;

    /** Such as a missing texture. */
    public final List<String> warnings = new ArrayList<>();

    /** The files that it was read from, and those that it missed. */
    public final List<Path> files = new ArrayList<>();

    /** The images in a texture set's folder and the folder itself, any of which may yet change the set. */
    public final List<Path> candidates = new ArrayList<>();
    /** When the reading began, in milliseconds since 1970. */
    public final long started = System.currentTimeMillis();

    public boolean hasNormalMap;
    /** Which file of a texture set was taken for what. Empty for other scenes. */
    public String report = "";

    private final @Null ModelDraft draft;
    private final List<Finding> meshFindings = new ArrayList<>();
    private final List<FileHandle> maps = new ArrayList<>();

    public LoadedScene(Settings.Source source, boolean examine, Progress progress) {
        this(source, null, examine, progress);
    }

    /**
     * @param known an earlier load's panorama, which is used again if it is the right one
     * @param examine whether {@link #findings} will be asked for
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
        try { // after the model, so that a damaged one is refused before a second of filtering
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
            if (source.heights() != null) ReliefMaps.addHeights(draft, source.heights());
            if (source.detail() != null) ReliefMaps.addDetail(draft, source.detail());
            if (examine && source.model() != null) {
                meshFindings.addAll(ModelCheck.meshes(source.model().toString(), draft));
            }
            // A texture set has said how it reads its normal map.
            if (examine && report.isEmpty() && (source.model() != null || source.map() != null)) {
                maps.addAll(ModelCheck.maps(draft));
            }
            // Every mesh gets tangents, so that the variant can change without a reload.
            for (int i = 0; i < draft.meshes.size; i++) {
                progress.report(MathUtils.lerp(READING, 1, (i + 0.5f) / draft.meshes.size));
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

    /** The normal maps that {@link #findings} judges. */
    public List<FileHandle> maps() {
        return List.copyOf(maps);
    }

    /** Reads the maps again, and so belongs on a loading thread. It may be called after the upload. */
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

    /** Once, on the rendering thread. The caller disposes the scene. */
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
        if (!Files.isDirectory(model)) return ModelFiles.read(model, done -> progress.report(READING * done));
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
