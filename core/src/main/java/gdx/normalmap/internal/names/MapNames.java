package gdx.normalmap.internal.names;

import com.badlogic.gdx.utils.Null;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Recognises the kind of a texture map from its file name, for every loader and tool. A stem is a file's name without
 * its extension. An ending is the part of a stem that names the kind, such as "normal" or "ao".
 */
public final class MapNames {
    /** The suffix of a paired normal map, as in hero_n.png. The tools write it, and the sprite loaders look for it. */
    public static final String NORMAL_SUFFIX = "_n";

    /**
     * A pattern of the words that may follow the kind in a name: a resolution, a tile or variation number, a format.
     */
    static final String TRAILER = "\\d+(k|px|bits?)?|\\d+x\\d+|var\\d+|map|texture|jpg|png|hq|hires";

    /** {@link #TRAILER}, plus Quixel's level-of-detail words such as lod0, which occur only in texture sets. */
    private static final String SET_TRAILER = TRAILER + "|lod\\d*";

    /** The kinds of map in a texture set, each with the name endings that stand for it. */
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

    /** The parsed name of one file of a texture set. */
    public static final class Member {
        /** The part of the name that all files of the set share, in lower case and without separators. */
        public final String set;

        public final Kind kind;

        /**
         * Whether the ending is an abbreviation such as _D or _H. Those are weak evidence, since unrelated names have
         * them too.
         */
        public final boolean abbreviated;

        private final String ending;

        private Member(String set, Kind kind, String ending) {
            this.set = set;
            this.kind = kind;
            this.ending = ending;
            abbreviated = kind(ending) == null && ending.length() <= 2;
        }

        /**
         * Whether the file may be a colour map despite its {@link #kind}: the endings _A, _B and _D also stand for
         * albedo, base colour and diffuse.
         */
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

    /**
     * Parses a stem into its set and its kind of map, or returns null if it has no known ending. Only the end of the
     * stem decides the kind, since the material's own name may contain a kind's word, as rough_plaster does.
     */
    public static @Null Member member(String stem) {
        String[] words = words(stem);
        // In Poliigon's names, such as Bricks_COL_2K_METALNESS, the last word is the PBR workflow and not the kind of
        // map, so it is dropped. In Quixel's Rock_2K_Specular, the last word is the kind.
        boolean workflow = stem.matches(".*_(\\d+[kK]|HIRES|hires)_(METALNESS|SPECULAR|metalness|specular)");
        Member member = workflow ? member(words, words.length - 1) : null;
        return member != null && !member.abbreviated ? member : member(words, words.length);
    }

    /**
     * Returns the names of the sets whose colour map this stem could be, if it has no ending for a kind. For example,
     * wall_2k gives "wall2k" and "wall", and so matches the set of wall_normal_2k.
     */
    public static List<String> setsNamedBy(String stem) {
        String[] words = words(stem);
        List<String> sets = new ArrayList<>();
        for (int end = words.length; end > 0; end--) {
            sets.add(join(words, 0, end));
            if (!words[end - 1].matches(SET_TRAILER)) break;
        }
        return sets;
    }

    /** Returns the kind of map that a stem's ending stands for, or null. */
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

    /**
     * Returns the kind for an ending, or null. The ending is in lower case and without separators, as in "basecolor".
     */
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
            // Do not join a lone letter to the ending: in Rock_A_ORM, the A names a variant, and the ending is not
            // AORM.
            boolean letterApart = words[start].length() == 1 && start < end - 1;
            if (kind == null && !letterApart && (start > 0 || ending.length() > 2)) kind = SetEndings.kind(ending);
            if (kind == null) continue;
            // The heightmap command appends its ending to a normal map's whole stem, as in wall_normal_height. Such a
            // height map belongs to the normal map's set.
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

    /** Returns the stem without its _n suffix ("hero" for "hero_n"), or null if it has no such suffix. */
    public static @Null String pairedWith(String stem) {
        boolean paired = stem.toLowerCase(Locale.ROOT).endsWith(NORMAL_SUFFIX);
        return paired ? stem.substring(0, stem.length() - NORMAL_SUFFIX.length()) : null;
    }

    /** Whether the name says that the image has ambient occlusion in its red channel. */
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
