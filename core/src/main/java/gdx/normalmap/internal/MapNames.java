package gdx.normalmap.internal;

import com.badlogic.gdx.utils.Null;
import java.util.Locale;

/** How people name their maps. Every loader and tool asks here. A stem is a file's name without its extension. */
public final class MapNames {
    /** Ends the stem of the normal map that the tools write beside a picture, and that an atlas is paired with. */
    public static final String NORMAL_SUFFIX = "_n";

    private MapNames() {}

    /** The stem of the picture that this is the paired normal map of, or null. */
    public static @Null String pairedWith(String stem) {
        boolean paired = stem.toLowerCase(Locale.ROOT).endsWith(NORMAL_SUFFIX);
        return paired ? stem.substring(0, stem.length() - NORMAL_SUFFIX.length()) : null;
    }

    /** Whether the name says that the picture is a normal map, in any of the usual ways. */
    public static boolean suggestsNormalMap(String stem) {
        return stem.toLowerCase(Locale.ROOT)
                .matches(".*(_n|normal|nrm|[-_]norm)([-_ ]?(s|map|gl|dx|opengl|directx|\\dk))*");
    }
}
