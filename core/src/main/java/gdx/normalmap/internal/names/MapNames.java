package gdx.normalmap.internal.names;

import com.badlogic.gdx.utils.Null;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How people name their maps. Every loader and tool asks here. A stem is a file's name without its extension. */
public final class MapNames {
    /** Ends the stem of the normal map that the tools write beside an image, and that an atlas is paired with. */
    public static final String NORMAL_SUFFIX = "_n";

    /** Words that may follow a map's kind: a size, a tile's or a variation's number, a format. */
    static final String TRAILER = "\\d+(k|px|bits?)?|\\d+x\\d+|var\\d+|map|texture|jpg|png|hq|hires";

    /** In a texture set, also Quixel's level of detail. */
    private static final String SET_TRAILER = TRAILER + "|lod\\d*";

    /** The kinds of image in a texture set, each with the ways that its name may end. */
    public enum Kind {
        COLOR("color colour basecolor basecolour albedo albedotransparency diffuse diff col col1 col2"),
        NORMAL_GL("normalmapgl normalgl normalopengl normalogl norgl nrmgl"),
        NORMAL_DX("normalmapdx normaldx normaldirectx nordx nrmdx"),
        NORMAL("normal normalmap nmap nml normals nor norm nrm nrm16 n"),
        /** Several grey maps, one in each channel. */
        PACKED("arm orm occlusionroughnessmetallic metallicroughness metallicsmoothness"),
        ROUGHNESS("roughness rough rgh"),
        GLOSS("gloss glossiness smoothness"),
        OCCLUSION("ao mixedao ambientocclusion occlusion occ"),
        HEIGHT("height displacement disp disp16 depth"),
        BUMP("bump bump16"),
        OPACITY("opacity alpha"),
        EMISSION("emission emissive"),
        SPECULAR("specular spec"),
        METALNESS("metal metallic metalness met"),
        UNUSED("specularlevel refl roughao");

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

        /** Whether the ending is one such as _D or _H, which may as well be part of any other name. */
        public final boolean abbreviated;

        private final String ending;

        private Member(String set, Kind kind, String ending) {
            this.set = set;
            this.kind = kind;
            this.ending = ending;
            abbreviated = kind(ending) == null && ending.length() <= 2;
        }

        /** Whether the name is as often the colour's: _A, _B and _D also stand for albedo, base colour and diffuse. */
        public boolean mayBeColor() {
            return ending.matches("[abd]");
        }

        /** Which channel of a packed map holds a kind: 0 for red, 1 for green, 2 for blue, 3 for alpha, or -1. */
        public int channelOf(Kind wanted) {
            return kind == Kind.PACKED ? SetEndings.channels(ending).indexOf(wanted) : -1;
        }

        private boolean isNormalMap() {
            return kind == Kind.NORMAL || kind == Kind.NORMAL_GL || kind == Kind.NORMAL_DX;
        }
    }

    private MapNames() {}

    /** Reads a name from its end, since a material's own may hold any word, as rough_plaster does. Null if unknown. */
    public static @Null Member member(String stem) {
        String[] words = words(stem);
        // Poliigon ends each name with the workflow, as in Bricks_COL_2K_METALNESS. Quixel's Rock_2K_Specular is a map.
        boolean workflow = stem.matches(".*_(\\d+[kK]|HIRES|hires)_(METALNESS|SPECULAR|metalness|specular)");
        Member member = workflow ? member(words, words.length - 1) : null;
        return member != null && !member.abbreviated ? member : member(words, words.length);
    }

    /** The sets whose colour this name would be if it has no ending, as wall_2k is beside wall_normal_2k. */
    public static List<String> setsNamedBy(String stem) {
        String[] words = words(stem);
        List<String> sets = new ArrayList<>();
        for (int end = words.length; end > 0; end--) {
            sets.add(join(words, 0, end));
            if (!words[end - 1].matches(SET_TRAILER)) break;
        }
        return sets;
    }

    /** The kind that a name ends in, or null. */
    public static @Null Kind kindOf(String stem) {
        Member member = member(stem);
        return member == null ? null : member.kind;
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
        while (end > 0 && words[end - 1].matches(SET_TRAILER)) end--;
        for (int start = 0; start < end; start++) {
            String ending = join(words, start, end);
            Kind kind = kind(ending);
            // The A of Rock_A_ORM tells it from Rock_B, and is no part of the ending AORM.
            boolean letterApart = words[start].length() == 1 && start < end - 1;
            if (kind == null && !letterApart && (start > 0 || ending.length() > 2)) kind = SetEndings.kind(ending);
            if (kind == null) continue;
            // The command heightmap adds its word to the whole name of a normal map.
            Member source = kind == Kind.HEIGHT ? member(words, start) : null;
            return new Member(
                    source != null && source.isNormalMap() ? source.set : join(words, 0, start), kind, ending);
        }
        return null;
    }

    private static String join(String[] words, int start, int end) {
        StringBuilder joined = new StringBuilder();
        for (int i = start; i < end; i++) joined.append(words[i]);
        return joined.toString();
    }

    /** The stem of the image that this is the paired normal map of, or null. */
    public static @Null String pairedWith(String stem) {
        boolean paired = stem.toLowerCase(Locale.ROOT).endsWith(NORMAL_SUFFIX);
        return paired ? stem.substring(0, stem.length() - NORMAL_SUFFIX.length()) : null;
    }

    /** Whether the name says that the image has the occlusion in its red. */
    public static boolean suggestsOcclusion(String stem) {
        Member member = member(stem);
        return member != null && (member.kind == Kind.OCCLUSION || member.channelOf(Kind.OCCLUSION) == 0);
    }

    /** Whether the name says that the image is a normal map, in any of the usual ways. */
    public static boolean suggestsNormalMap(String stem) {
        Member member = member(stem);
        return member != null && member.isNormalMap()
                || stem.toLowerCase(Locale.ROOT)
                        .matches(".*(_n|normal|nrm|[-_]norm)([-_ ]?(s|map|gl|dx|opengl|directx|\\dk))*");
    }
}
