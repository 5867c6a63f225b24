package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.internal.names.MapContents;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.internal.names.MapNames.Kind;
import gdx.normalmap.internal.names.SpriteNames;
import gdx.normalmap.internal.names.SpriteNames.Claim;
import gdx.normalmap.model.Pictures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Matches sprite images with their maps by file name. A normal map is also confirmed by its pixels. */
final class SpriteFolder {
    /** Each image's path without the extension, in lower case. */
    private final Set<String> names = new HashSet<>();

    /** The images whose names mark them as maps, keyed by their folder and the name of the sprite they belong to. */
    private final Map<List<Object>, List<Path>> mapsBySprite = new HashMap<>();

    private final Map<Path, Boolean> confirmed = new HashMap<>();

    SpriteFolder(List<Path> pictures) {
        for (Path file : pictures) {
            names.add(name(file, stem(file)));
            Claim claim = SpriteNames.claim(stem(file));
            if (claim != null) {
                mapsBySprite
                        .computeIfAbsent(key(file, claim.subject), key -> new ArrayList<>())
                        .add(file);
            }
        }
    }

    /** The file's name without the extension and without the nine-patch marker ".9", which may precede a map suffix. */
    static String stem(Path file) {
        return FileKinds.stem(file).replaceFirst("\\.9(?=$|[-_])", "");
    }

    /** The kind of map that the file's name indicates, or null if the name is not that of a map. */
    static @Null Kind kind(Path file) {
        Claim claim = SpriteNames.claim(stem(file));
        return claim == null ? null : claim.kind;
    }

    boolean isNormalMap(Path file) {
        Claim claim = SpriteNames.claim(stem(file));
        return claim != null
                && claim.isNormalMap()
                && !suffixMeansNorth(file)
                && confirmed.computeIfAbsent(file, SpriteFolder::looksLikeNormalMap);
    }

    /** All normal maps of the sprite, in order of preference: name_n first, and a DirectX map last. */
    List<Path> normalMapsOf(Path picture) {
        return namedAsMapsOf(picture)
                .filter(this::isNormalMap)
                .sorted(Comparator.comparing((Path map) -> !stem(picture).equals(MapNames.pairedWith(stem(map))))
                        .thenComparing(map -> kind(map) == Kind.NORMAL_DX))
                .toList();
    }

    @Null
    Path mapOf(Path picture, Kind kind) {
        return namedAsMapsOf(picture)
                .filter(map -> kind(map) == kind)
                .findFirst()
                .orElse(null);
    }

    /** The images whose file names mark them as maps of {@code picture}. */
    Stream<Path> namedAsMapsOf(Path picture) {
        return SpriteNames.subjects(stem(picture)).stream()
                .flatMap(subject -> mapsBySprite.getOrDefault(key(picture, subject), List.of()).stream());
    }

    private boolean has(Path beside, String stem) {
        return names.contains(name(beside, stem));
    }

    /**
     * Whether the suffix _n means "north", because files ending in _e, _s and _w exist too. The pixels alone cannot
     * decide this, since a tile of blue water looks like a normal map.
     */
    private boolean suffixMeansNorth(Path file) {
        String rest = MapNames.pairedWith(stem(file));
        return rest != null && Stream.of("_e", "_s", "_w").allMatch(point -> has(file, rest + point));
    }

    /**
     * Whether the pixels could be those of a normal map. An unreadable file counts as a normal map, as its name says;
     * the error is reported later, when the pixels are needed.
     */
    private static boolean looksLikeNormalMap(Path file) {
        try {
            return MapContents.couldBeNormalMap(Pictures.read(FileKinds.handle(file)));
        } catch (BadInputException | OutOfMemoryError e) {
            return true;
        }
    }

    private static List<Object> key(Path beside, String subject) {
        return List.of(beside.toAbsolutePath().getParent(), subject);
    }

    private static String name(Path beside, String stem) {
        return beside.toAbsolutePath().getParent() + "/" + stem.toLowerCase(Locale.ROOT);
    }
}
