package gdx.normalmap.internal.names;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.names.MapNames.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Matches a sprite's maps to its image by file name, with the endings of {@link MapNames}. A number in a name is kept
 * as an animation's frame number, whereas a texture set ignores it.
 */
public final class SpriteNames {
    public static final String EMISSIVE_SUFFIX = "_emissive", SPECULAR_SUFFIX = "_specular";

    private SpriteNames() {}

    /**
     * What a file's name says about it: its kind of map, and the image that it belongs to. The name may be wrong, so
     * callers also check the pixels.
     */
    public static final class Claim {
        public final Kind kind;

        /** The name of the image that this map belongs to, in the form that {@link #subjects} returns. */
        public final String subject;

        private Claim(Kind kind, String subject) {
            this.kind = kind;
            this.subject = subject;
        }

        public boolean isNormalMap() {
            return kind == Kind.NORMAL || kind == Kind.NORMAL_GL || kind == Kind.NORMAL_DX;
        }
    }

    /**
     * Parses a map's stem, such as wall_n, wall-normal, wallNormalMap, n_wall or walk_normal_01. Returns null if the
     * stem names no kind of map.
     */
    public static @Null Claim claim(String stem) {
        List<String> words = Arrays.asList(MapNames.words(stem));
        for (int end = words.size(); end > 1; end--) {
            for (int start = Math.max(1, end - 3); start < end; start++) {
                Kind kind = MapNames.kind(join(words.subList(start, end), ""));
                if (kind == null) continue;
                List<String> rest = new ArrayList<>(words.subList(0, start));
                for (String word : words.subList(end, words.size())) {
                    if (!word.equals("map")) rest.add(word);
                }
                return new Claim(kind, join(rest, "_"));
            }
            if (!words.get(end - 1).matches(MapNames.TRAILER)) break;
        }
        boolean prefixed = words.size() > 1 && MapNames.kind(words.get(0)) == Kind.NORMAL;
        return prefixed ? new Claim(Kind.NORMAL, join(words.subList(1, words.size()), "_")) : null;
    }

    /**
     * Returns the names by which a map may refer to this image: its whole stem, and also the stem without a colour
     * ending such as "albedo" if it has one. Both are lower-case words joined by underscores.
     */
    public static List<String> subjects(String stem) {
        String whole = join(Arrays.asList(MapNames.words(stem)), "_");
        Claim claim = claim(stem);
        return claim != null && claim.kind == Kind.COLOR
                ? Arrays.asList(whole, claim.subject)
                : Collections.singletonList(whole);
    }

    private static String join(List<String> words, String separator) {
        StringBuilder joined = new StringBuilder();
        for (String word : words) {
            joined.append(joined.length() > 0 ? separator : "").append(word);
        }
        return joined.toString();
    }
}
