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

/** Download sites often ship a model that names no texture, together with its maps. Their names tell the rest. */
final class UnlinkedMaps {
    private static final int MAX_LISTED = 8;

    /** A shorter name is found inside too many others. */
    private static final int SHORTEST_NAME = 4;

    /** Of no use here. Heights would turn on parallax, which does not suit the islands of an unwrapped model. */
    private static final Set<Kind> LEFT = EnumSet.of(Kind.HEIGHT, Kind.SPECULAR, Kind.UNUSED);

    private final Path model;
    private final ModelDraft draft;

    /** In a folder for textures. Where there are several models, those may be any other's, as may those beside it. */
    private final List<Path> own;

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
        own = alone ? inFolders : List.of();
        sort(Stream.concat(inFolders.stream(), neighbours.stream().filter(FileKinds::isPicture))
                .distinct()
                .filter(image -> !FileKinds.extension(image).equals("gif")) // which no set takes
                .toList());
    }

    /**
     * Does nothing to a model that names any map, or has no UVs.
     *
     * @param link whether to put the maps on the materials, or only to name them
     */
    static void find(Path model, ModelDraft draft, boolean link) {
        if (!isBare(draft)) return;
        UnlinkedMaps maps = new UnlinkedMaps(model, draft);
        if (link) draft.model.materials.forEach(maps::link);
        Map<Boolean, List<Path>> taken = Stream.concat(
                        maps.own.stream(), maps.sets.values().stream().flatMap(List::stream))
                .distinct()
                .collect(Collectors.partitioningBy(image -> draft.files.contains(FileKinds.handle(image), false)));
        taken.get(false).retainAll(maps.own);
        String said = listed(" These are taken for their names: ", taken.get(true))
                + listed(" These are not used: ", taken.get(false));
        if (!said.isEmpty()) draft.warn(model + ": it names no textures." + said);
    }

    private static boolean isBare(ModelDraft draft) {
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

    private void sort(List<Path> images) {
        for (Path image : images) {
            MapNames.Member member = MapNames.member(FileKinds.stem(image));
            if (member == null || LEFT.contains(member.kind) && !member.mayBeColor()) continue;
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
        // The maps are read as linked ones are: as the settings say, and with check's verdict.
        maps.remove(NormalMapAttribute.Type | TextureAttribute.Bump);
        if (maps.has(TextureAttribute.Diffuse)) material.remove(ColorAttribute.Diffuse);
        if (maps.has(TextureAttribute.Emissive)) material.remove(ColorAttribute.Emissive);
        if (maps.has(SurfaceMapAttribute.Roughness) || maps.has(SurfaceMapAttribute.Metalness)) {
            material.remove(ColorAttribute.Specular | SurfaceMapAttribute.Metalness);
        }
        material.set(maps);
    }

    /** Substance names a set for its material, after the model's name; Quixel, for the model. */
    private List<Path> setOf(Material material) {
        String name = plain(material.id.replaceAll("(?i)^(mi?|mat)_|_(mat|material)$", ""));
        String stem = plain(FileKinds.stem(model));
        List<String> owned = sets.keySet().stream()
                .filter(set -> own.containsAll(sets.get(set)))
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

    /** A set gives up the whole draft for one damaged image. */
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
