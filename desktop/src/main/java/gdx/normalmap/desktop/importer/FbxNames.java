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
 * Makes the node names in an FBX file unique before Assimp reads the file. FBX links nodes by numeric id, but Assimp
 * links bones and animations by name, and so would mix up two rigs with the same bone names.
 *
 * <p>Each stored name includes a seven-byte "Model" tag, which Assimp only strips off. A repeated name has that tag
 * replaced by a seven-byte numeric suffix, so that no offset in the file changes.
 */
final class FbxNames {
    /**
     * Matches the start of a node in binary FBX: the record name "Model", the node's 8-byte id, and the length of the
     * name string that follows, which is captured.
     */
    private static final Pattern BINARY = Pattern.compile("\\x05ModelL.{8}S(.{4})", Pattern.DOTALL);

    private static final Pattern TEXT = Pattern.compile("Model: *-?\\d+, *\"(Model::([^\"\\n]*))\"");
    private static final String BINARY_SUFFIX = "\0\1Model";

    private FbxNames() {}

    /** Renames the nodes with repeated names, modifying {@code fbx} in place, and returns the same array. */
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

    /**
     * Returns the node name that follows a match in binary FBX, or null if the match is other data that only resembles
     * a node.
     */
    private static @Null String binaryName(byte[] fbx, String file, Matcher node) {
        int length = ByteBuffer.wrap(fbx).order(ByteOrder.LITTLE_ENDIAN).getInt(node.start(1));
        int end = node.end() + length - BINARY_SUFFIX.length();
        return end >= node.end() && file.startsWith(BINARY_SUFFIX, end) ? file.substring(node.end(), end) : null;
    }
}
