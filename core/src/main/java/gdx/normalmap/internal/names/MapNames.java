package gdx.normalmap.internal.names;

import com.badlogic.gdx.utils.Null;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How people name their maps. Every loader and tool asks here. A stem is a file's name without its extension. */
public final class MapNames {
    /** Ends the stem of the normal map that the tools write beside a picture, and that an atlas is paired with. */
    public static final String NORMAL_SUFFIX = "_n";

    /** Words that may follow a map's kind: a size, a tile's or a variation's number, a format. */
    static final String TRAILER = "\\d+(k|px|bits?)?|\\d+x\\d+|var\\d+|map|texture|jpg|png|hq|hires";

    /** The kinds of picture in a texture set, each with the ways that its name may end. */
    public enum Kind {
        COLOR("color colour basecolor basecolour albedo albedotransparency diffuse diff col col1 col2"),
        NORMAL_GL("normalmapgl normalgl normalopengl normalogl norgl nrmgl"),
        NORMAL_DX("normalmapdx normaldx normaldirectx nordx nrmdx"),
        NORMAL("normal normalmap nmap nml normals nor norm nrm nrm16 n"),
        /** Occlusion in red, and roughness in green. */
        PACKED("arm orm occlusionroughnessmetallic"),
        ROUGHNESS("roughness rough rgh metallicroughness"),
        GLOSS("gloss glossiness smoothness"),
        OCCLUSION("ao mixedao ambientocclusion occlusion occ"),
        HEIGHT("height displacement disp disp16 depth"),
        BUMP("bump bump16"),
        OPACITY("opacity alpha"),
        EMISSION("emission emissive"),
        SPECULAR("specular spec"),
        UNUSED("metal metallic metalness met specularlevel refl roughao metallicsmoothness");

        private final List<String> endings;

        Kind(String endings) {
            this.endings = Arrays.asList(endings.split(" "));
        }
    }

    /** A name in a texture set, taken apart. */
    public static final class Member {
        /** What the set's names have in common, in lower case. */
        public final String set;

        public final Kind kind;

        private Member(String set, Kind kind) {
            this.set = set;
            this.kind = kind;
        }

        private boolean isNormalMap() {
            return kind == Kind.NORMAL || kind == Kind.NORMAL_GL || kind == Kind.NORMAL_DX;
        }
    }

    private MapNames() {}

    /** Reads a name from its end, since a material's own may hold any word, as rough_plaster does. Null if unknown. */
    public static @Null Member member(String stem) {
        String[] words = words(stem);
        return member(words, words.length);
    }

    static String[] words(String stem) {
        return stem.replaceAll("([a-z0-9])([A-Z][a-z])", "$1 $2")
                .replaceAll("([a-z])([A-Z])", "$1 $2")
                .toLowerCase(Locale.ROOT)
                .split("[-_. ()]+");
    }

    /** Of words in lower case that have been joined. */
    static @Null Kind kind(String ending) {
        for (Kind kind : Kind.values()) {
            if (kind.endings.contains(ending)) return kind;
        }
        return null;
    }

    private static @Null Member member(String[] words, int count) {
        int end = count;
        while (end > 0 && words[end - 1].matches(TRAILER)) end--;
        for (int start = 0; start < end; start++) {
            Kind kind = kind(join(words, start, end));
            if (kind == null) continue;
            // The command heightmap adds its word to the whole name of a normal map.
            Member source = kind == Kind.HEIGHT ? member(words, start) : null;
            return new Member(source != null && source.isNormalMap() ? source.set : join(words, 0, start), kind);
        }
        return null;
    }

    private static String join(String[] words, int start, int end) {
        StringBuilder joined = new StringBuilder();
        for (int i = start; i < end; i++) joined.append(words[i]);
        return joined.toString();
    }

    /** The stem of the picture that this is the paired normal map of, or null. */
    public static @Null String pairedWith(String stem) {
        boolean paired = stem.toLowerCase(Locale.ROOT).endsWith(NORMAL_SUFFIX);
        return paired ? stem.substring(0, stem.length() - NORMAL_SUFFIX.length()) : null;
    }

    /** Whether the name says that the picture is a normal map, in any of the usual ways. */
    public static boolean suggestsNormalMap(String stem) {
        Member member = member(stem);
        return member != null && member.isNormalMap()
                || stem.toLowerCase(Locale.ROOT)
                        .matches(".*(_n|normal|nrm|[-_]norm)([-_ ]?(s|map|gl|dx|opengl|directx|\\dk))*");
    }
}
