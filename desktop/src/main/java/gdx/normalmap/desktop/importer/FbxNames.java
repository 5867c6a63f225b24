package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.utils.Null;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An FBX links its nodes by number, but Assimp links bones and animations by name, and so mixes up two rigs that name
 * their bones alike. This renames the repeats before Assimp sees them.
 *
 * <p>A name is stored with seven bytes that say "Model", which Assimp only strips off. A number of seven bytes takes
 * their place, so nothing in the file moves.
 */
final class FbxNames {
    /** A record named Model, its number, and the length of the string that follows. */
    private static final Pattern BINARY = Pattern.compile("\\x05ModelL.{8}S(.{4})", Pattern.DOTALL);

    private static final Pattern TEXT = Pattern.compile("Model: *-?\\d+, *\"(Model::([^\"\\n]*))\"");
    private static final String BINARY_SUFFIX = "\0\1Model";

    private FbxNames() {}

    /** Changes the file in place, and returns it. */
    static byte[] makeDistinct(byte[] fbx) {
        String file = new String(fbx, StandardCharsets.ISO_8859_1);
        boolean binary = file.startsWith("Kaydara FBX Binary");
        Set<String> seen = new HashSet<>();
        int repeats = 0;
        for (Matcher node = (binary ? BINARY : TEXT).matcher(file); node.find(); ) {
            String name = binary ? binaryName(fbx, file, node) : node.group(2);
            if (name == null || seen.add(name) || ++repeats > 999_999) continue;
            byte[] distinct =
                    String.format(Locale.ROOT, "%s.%06d", name, repeats).getBytes(StandardCharsets.ISO_8859_1);
            System.arraycopy(distinct, 0, fbx, binary ? node.end() : node.start(1), distinct.length);
        }
        return fbx;
    }

    /** Null if these bytes only look like a node's. */
    private static @Null String binaryName(byte[] fbx, String file, Matcher node) {
        int length = ByteBuffer.wrap(fbx).order(ByteOrder.LITTLE_ENDIAN).getInt(node.start(1));
        int end = node.end() + length - BINARY_SUFFIX.length();
        return end >= node.end() && file.startsWith(BINARY_SUFFIX, end) ? file.substring(node.end(), end) : null;
    }
}
