package gdx.normalmap.internal.names;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.names.MapNames.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Which image a map belongs to, by the words of {@link MapNames}. Unlike in a texture set, numbers are frames. */
public final class SpriteNames {
    public static final String EMISSIVE_SUFFIX = "_emissive", SPECULAR_SUFFIX = "_specular";

    private SpriteNames() {}

    /** What a name says that an image is. Only its pixels can confirm that. */
    public static final class Claim {
        public final Kind kind;

        /** One of the {@link #subjects} of the image that it is the map of. */
        public final String subject;

        private Claim(Kind kind, String subject) {
            this.kind = kind;
            this.subject = subject;
        }

        public boolean isNormalMap() {
            return kind == Kind.NORMAL || kind == Kind.NORMAL_GL || kind == Kind.NORMAL_DX;
        }

        public boolean isFor(String stem) {
            return subjects(stem).contains(subject);
        }
    }

    /** Reads wall_n, wall-normal, wallNormalMap, n_wall, walk_normal_01 and their like. Null if it names no map. */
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

    /** What a map may call this image: its whole name, and then its name without a word such as albedo. */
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
