package gdx.normalmap.desktop.importer;

import static org.lwjgl.assimp.Assimp.AI_AISTRING;
import static org.lwjgl.assimp.Assimp.AI_INT32;

import java.util.Optional;
import org.lwjgl.assimp.AIMetaData;
import org.lwjgl.assimp.AIMetaDataEntry;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.system.MemoryUtil;

/** Reads the metadata of an Assimp scene, such as its up axis and the program that exported it. */
final class AssimpMetadata {
    private AssimpMetadata() {}

    static int number(AIScene scene, String key, int absent) {
        return find(scene, key, AI_INT32).map(entry -> entry.mData(4).getInt(0)).orElse(absent);
    }

    /** Returns the string stored under {@code key}, or an empty string if there is none. */
    static String text(AIScene scene, String key) {
        return find(scene, key, AI_AISTRING)
                .map(entry ->
                        AIString.create(MemoryUtil.memAddress(entry.mData(4))).dataString())
                .orElse("");
    }

    private static Optional<AIMetaDataEntry> find(AIScene scene, String key, int type) {
        AIMetaData data = scene.mMetaData();
        for (int i = 0; data != null && i < data.mNumProperties(); i++) {
            AIMetaDataEntry entry = data.mValues().get(i);
            if (entry.mType() == type && data.mKeys().get(i).dataString().equals(key)) return Optional.of(entry);
        }
        return Optional.empty();
    }

    static boolean isFromBlender(AIScene scene) {
        return text(scene, "SourceAsset_Generator").contains("Blender");
    }
}
