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
 * What a person means by the files and folders that they open together.
 *
 * @param model a model file, or the folder of a texture set; null if only a map was opened
 * @param pictures those that came with the model, or the one map
 * @param notice says which of several models was taken; else empty
 */
public record Opened(@Null Path model, List<Path> pictures, String notice) {

    /** Downloads put the model in a folder such as source. */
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
        // A file of no known kind goes to the model reader, whose error lists the kinds.
        Path other = pictures.isEmpty()
                ? files.get(0)
                : pictures.get(0).toAbsolutePath().getParent();
        return new Opened(folder.orElse(other), List.of(), "");
    }

    /**
     * The image that was brought along to be the model's normal map, or null if they are the model's own textures.
     *
     * @param used the files that the model has read
     */
    public @Null Path spareMap(List<Path> used, boolean modelHasMap) {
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

    /** A model itself, those in a folder, or the one that a file such as an MTL belongs to. */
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
            return List.of(); // the reader of texture sets will name the folder
        }
    }
}
