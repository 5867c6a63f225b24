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

/** Tells which of some images are maps of which others: by their names, and for normal maps by their pixels too. */
final class SpriteFolder {
    /** Each image's path without the extension, in lower case. */
    private final Set<String> names = new HashSet<>();

    /** The images that are named as maps, by the folder and the subject that they claim. */
    private final Map<List<Object>, List<Path>> claims = new HashMap<>();

    private final Map<Path, Boolean> confirmed = new HashMap<>();

    SpriteFolder(List<Path> pictures) {
        for (Path file : pictures) {
            names.add(name(file, stem(file)));
            Claim claim = SpriteNames.claim(stem(file));
            if (claim != null) {
                claims.computeIfAbsent(key(file, claim.subject), key -> new ArrayList<>())
                        .add(file);
            }
        }
    }

    /** Without a nine-patch's mark, which may stand before or after a map's word. */
    static String stem(Path file) {
        return FileKinds.stem(file).replaceFirst("\\.9(?=$|[-_])", "");
    }

    /** What its name says that it is; or null. */
    static @Null Kind kind(Path file) {
        Claim claim = SpriteNames.claim(stem(file));
        return claim == null ? null : claim.kind;
    }

    boolean isNormalMap(Path file) {
        Claim claim = SpriteNames.claim(stem(file));
        return claim != null
                && claim.isNormalMap()
                && !facesNorth(file)
                && confirmed.computeIfAbsent(file, SpriteFolder::looksLikeOne);
    }

    /** All that it has, with name_n first and a DirectX map last. */
    List<Path> normalMapsOf(Path picture) {
        return claimants(picture)
                .filter(this::isNormalMap)
                .sorted(Comparator.comparing((Path map) -> !stem(picture).equals(MapNames.pairedWith(stem(map))))
                        .thenComparing(map -> kind(map) == Kind.NORMAL_DX))
                .toList();
    }

    @Null
    Path mapOf(Path picture, Kind kind) {
        return claimants(picture).filter(map -> kind(map) == kind).findFirst().orElse(null);
    }

    /** The images whose names say that they are maps of this one. */
    Stream<Path> claimants(Path picture) {
        return SpriteNames.subjects(stem(picture)).stream()
                .flatMap(subject -> claims.getOrDefault(key(picture, subject), List.of()).stream());
    }

    private boolean has(Path beside, String stem) {
        return names.contains(name(beside, stem));
    }

    /** Blue water could pass for a map, but not among the other three points of the compass. */
    private boolean facesNorth(Path file) {
        String rest = MapNames.pairedWith(stem(file));
        return rest != null && Stream.of("_e", "_s", "_w").allMatch(point -> has(file, rest + point));
    }

    /** One that cannot be read is taken at its word. Whoever needs its pixels will say what is wrong. */
    private static boolean looksLikeOne(Path file) {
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
