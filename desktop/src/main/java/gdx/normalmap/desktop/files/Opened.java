package gdx.normalmap.desktop.files;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.names.MapNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The model and the images picked out of the files and folders that the user dropped or opened together.
 *
 * @param model a model file, or the folder of a texture set; null if only one image was opened
 * @param pictures the images that were opened with the model, or the single image
 * @param notice a message that says which of several models was chosen; otherwise empty
 */
public record Opened(@Null Path model, List<Path> pictures, String notice) {

    /** How many folder levels are searched for a model. Downloads often put it in a subfolder such as "source". */
    private static final int MAX_DEPTH = 2;

    public static Opened of(List<Path> files) {
        List<Path> pictures = files.stream().filter(FileKinds::isPicture).toList();
        List<Path> models = files.stream()
                .flatMap(Opened::modelsOf)
                .distinct()
                .sorted(Comparator.comparing(Path::getNameCount)
                        .thenComparing(model -> FileKinds.MODELS.indexOf(FileKinds.extension(model)))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        if (!models.isEmpty()) {
            String notice = "Opened " + models.get(0).getFileName() + ", one of " + models.size() + " models.";
            return new Opened(models.get(0), pictures, models.size() > 1 ? notice : "");
        }
        Optional<Path> folder = files.stream().filter(Files::isDirectory).findFirst();
        if (folder.isEmpty() && pictures.size() == 1) return new Opened(null, pictures, "");
        // A file of an unknown type is passed on as the model, so that the reader's error lists the supported formats.
        Path other = pictures.isEmpty()
                ? files.get(0)
                : pictures.get(0).toAbsolutePath().getParent();
        return new Opened(folder.orElse(other), List.of(), "");
    }

    /**
     * Returns the opened image that should replace the model's normal map. Returns null if no image looks meant for
     * that, as when the images are the model's own textures.
     *
     * @param used the files that were read to load the model
     */
    public @Null Path replacementMap(List<Path> used, boolean modelHasMap) {
        List<Path> spare = pictures.stream()
                .filter(picture -> used.stream().noneMatch(file -> Outputs.isSameFile(file, picture)))
                .toList();
        if (modelHasMap && spare.size() < pictures.size()) return null;
        return spare.stream()
                .filter(picture -> MapNames.suggestsNormalMap(FileKinds.stem(picture))
                        || pictures.size() == 1 && !isNamedAsAMap(picture))
                .findFirst()
                .orElse(null);
    }

    private static boolean isNamedAsAMap(Path picture) {
        MapNames.Member member = MapNames.member(FileKinds.stem(picture));
        return member != null && !member.abbreviated;
    }

    /** The models that a path stands for: a model file, the models in a folder, or the owner of an MTL or BIN file. */
    private static Stream<Path> modelsOf(Path file) {
        if (!Files.isDirectory(file)) {
            if (FileKinds.isModel(file)) return Stream.of(file);
            String owner = Map.of("mtl", ".obj", "bin", ".gltf").get(FileKinds.extension(file));
            return Stream.ofNullable(owner)
                    .map(extension -> FileKinds.sibling(file, FileKinds.stem(file) + extension))
                    .filter(Files::exists);
        }
        return modelsIn(file, MAX_DEPTH).stream();
    }

    private static List<Path> modelsIn(Path folder, int depth) {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(file -> !file.getFileName().toString().startsWith("."))
                    .flatMap(file -> !Files.isDirectory(file)
                            ? Stream.of(file).filter(FileKinds::isModel)
                            : depth > 1 ? modelsIn(file, depth - 1).stream() : Stream.empty())
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of(); // the texture set reader reports the unreadable folder later
        }
    }
}
