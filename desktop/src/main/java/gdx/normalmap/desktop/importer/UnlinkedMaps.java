package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import gdx.normalmap.BadInputException;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.internal.names.MapNames.Kind;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.model.TextureSet;
import gdx.normalmap.tangents.MeshData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds textures for a model that refers to none, by matching the names of nearby images to the model's materials.
 * Download sites often ship such a model together with its maps.
 */
final class UnlinkedMaps {
    private static final int MAX_LISTED = 8;

    /**
     * The shortest texture set name that is searched for inside the model's name. Shorter names would match by chance.
     */
    private static final int SHORTEST_NAME = 4;

    /**
     * The kinds of map that are ignored. A height map would turn on parallax, which does not suit the UV islands of an
     * unwrapped model.
     */
    private static final Set<Kind> IGNORED_KINDS = EnumSet.of(Kind.HEIGHT, Kind.SPECULAR, Kind.UNUSED);

    private final Path model;
    private final ModelDraft draft;

    /**
     * The images presumed to belong to this model: those in a "textures" folder or the model's ".fbm" folder. Empty if
     * another model is in the same folder, since the images could then be that model's.
     */
    private final List<Path> ownImages;

    private final Map<String, List<Path>> sets = new TreeMap<>();

    private UnlinkedMaps(Path model, ModelDraft draft) {
        this.model = model;
        this.draft = draft;
        Path absolute = model.toAbsolutePath().normalize(), folder = absolute.getParent();
        String stem = FileKinds.stem(model);
        List<Path> neighbours = FileKinds.beside(absolute);
        List<Path> inFolders = Stream.concat(neighbours.stream(), FileKinds.beside(folder).stream())
                .filter(child -> FileKinds.handle(child).name().equalsIgnoreCase("textures")
                        || FileKinds.handle(child).name().equals(stem + ".fbm"))
                .flatMap(child -> FileKinds.picturesBeside(child.resolve("any")).stream())
                .toList();
        boolean alone = neighbours.stream()
                .noneMatch(other ->
                        FileKinds.isModel(other) && !FileKinds.stem(other).equals(stem));
        ownImages = alone ? inFolders : List.of();
        groupIntoSets(Stream.concat(inFolders.stream(), neighbours.stream().filter(FileKinds::isPicture))
                .distinct()
                .filter(image -> !FileKinds.extension(image).equals("gif")) // TextureSet does not read GIF
                .toList());
    }

    /**
     * Looks for the model's maps, and adds a warning that lists them. Does nothing if the model refers to any map, or
     * has no UVs.
     *
     * @param link true to put the maps on the materials; false only to list them in the warning
     */
    static void find(Path model, ModelDraft draft, boolean link) {
        if (!hasUvsButNoMaps(draft)) return;
        UnlinkedMaps maps = new UnlinkedMaps(model, draft);
        if (link) draft.model.materials.forEach(maps::link);
        Map<Boolean, List<Path>> taken = Stream.concat(
                        maps.ownImages.stream(), maps.sets.values().stream().flatMap(List::stream))
                .distinct()
                .collect(Collectors.partitioningBy(image -> draft.files.contains(FileKinds.handle(image), false)));
        taken.get(false).retainAll(maps.ownImages);
        String message = listed(" These are taken for their names: ", taken.get(true))
                + listed(" These are not used: ", taken.get(false));
        if (!message.isEmpty()) draft.warn(model + ": it names no textures." + message);
    }

    private static boolean hasUvsButNoMaps(ModelDraft draft) {
        for (FileHandle named : draft.files) {
            if (!named.extension().equalsIgnoreCase("mtl")) return false;
        }
        for (Material material : draft.model.materials) {
            if (material.has(TextureAttribute.Diffuse) || material.has(TextureAttribute.Normal)) return false;
        }
        for (MeshData mesh : draft.meshes) {
            if (mesh.attribute(Usage.TextureCoordinates, 0, 2) != null) return true;
        }
        return false;
    }

    private void groupIntoSets(List<Path> images) {
        for (Path image : images) {
            MapNames.Member member = MapNames.member(FileKinds.stem(image));
            if (member == null || IGNORED_KINDS.contains(member.kind) && !member.mayBeColor()) continue;
            sets.computeIfAbsent(member.set, set -> new ArrayList<>()).add(image);
        }
        for (Path image : images) {
            for (String set : MapNames.setsNamedBy(FileKinds.stem(image))) {
                if (sets.containsKey(set)) sets.get(set).add(image);
            }
        }
    }

    private void link(Material material) {
        FileHandle[] files = setOf(material).stream()
                .map(FileKinds::handle)
                .filter(this::isReadable)
                .toArray(FileHandle[]::new);
        if (files.length == 0) return;
        Material maps = TextureSet.read(draft, files).material;
        // Drop what TextureSet guessed about the normal map, so that these maps are treated like maps that the model
        // refers to: the user's settings apply, and the "check" command examines them.
        maps.remove(NormalMapAttribute.Type | TextureAttribute.Bump);
        if (maps.has(TextureAttribute.Diffuse)) material.remove(ColorAttribute.Diffuse);
        if (maps.has(TextureAttribute.Emissive)) material.remove(ColorAttribute.Emissive);
        if (maps.has(SurfaceMapAttribute.Roughness) || maps.has(SurfaceMapAttribute.Metalness)) {
            material.remove(ColorAttribute.Specular | SurfaceMapAttribute.Metalness);
        }
        material.set(maps);
    }

    /**
     * Returns the images of the texture set that matches a material, or an empty list. Substance names a set after the
     * model and then the material. Quixel names a set after the model alone, which is tried if the model has only one
     * material.
     */
    private List<Path> setOf(Material material) {
        String name = plain(material.id.replaceAll("(?i)^(mi?|mat)_|_(mat|material)$", ""));
        String stem = plain(FileKinds.stem(model));
        List<String> owned = sets.keySet().stream()
                .filter(set -> ownImages.containsAll(sets.get(set)))
                .toList();
        Stream<String> named = sets.keySet().stream()
                .filter(set -> owned.contains(set)
                        ? !name.isEmpty() && withoutSize(set).endsWith(name)
                        : withoutSize(set).equals(stem + name))
                .sorted(Comparator.comparing(String::length));
        Stream<String> sole = sets.keySet().stream()
                .filter(set -> draft.model.materials.size == 1)
                .filter(set -> owned.equals(List.of(set))
                        || withoutSize(set).length() >= SHORTEST_NAME && stem.contains(withoutSize(set)))
                .sorted(Comparator.comparing(String::length).reversed());
        return Stream.concat(named, sole).findFirst().map(sets::get).orElse(List.of());
    }

    /**
     * Whether the image can be decoded; warns if not. Damaged images must be filtered out first, because TextureSet
     * throws and disposes the whole draft when it meets one.
     */
    private boolean isReadable(FileHandle image) {
        try {
            draft.read(image);
            return true;
        } catch (BadInputException e) {
            draft.warn(e.getMessage() + " The model is drawn without it.");
            return false;
        }
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_. ()]", "");
    }

    private static String withoutSize(String set) {
        return set.replaceAll("(16|\\d)k$", "");
    }

    private static String listed(String lead, List<Path> images) {
        if (images.isEmpty()) return "";
        String more = images.size() > MAX_LISTED ? " and " + (images.size() - MAX_LISTED) + " more." : ".";
        return images.stream()
                .limit(MAX_LISTED)
                .map(image -> FileKinds.handle(image).name())
                .collect(Collectors.joining(", ", lead, more));
    }
}
