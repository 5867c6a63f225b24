package gdx.normalmap.desktop.importer;

import static org.lwjgl.assimp.Assimp.aiGetMaterialString;
import static org.lwjgl.assimp.Assimp.aiPTI_Buffer;
import static org.lwjgl.assimp.Assimp.aiPTI_Double;
import static org.lwjgl.assimp.Assimp.aiPTI_Float;
import static org.lwjgl.assimp.Assimp.aiReturn_SUCCESS;
import static org.lwjgl.assimp.Assimp.aiTextureType_NONE;

import com.badlogic.gdx.graphics.Color;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMaterialProperty;
import org.lwjgl.assimp.AIString;
import org.lwjgl.system.MemoryStack;

/** Reads the properties of one of Assimp's materials. */
record AssimpProperties(AIMaterial source) {
    /** The keys of all properties that the material has. */
    List<String> keys() {
        return IntStream.range(0, source.mNumProperties())
                .mapToObj(i -> AIMaterialProperty.create(source.mProperties().get(i))
                        .mKey()
                        .dataString())
                .toList();
    }

    Color color(String key, float absent) {
        float[] rgb = numbers(key, aiTextureType_NONE, absent, absent, absent);
        return new Color(rgb[0], rgb[1], rgb[2], 1);
    }

    float number(String key, float absent) {
        return numbers(key, aiTextureType_NONE, absent)[0];
    }

    String text(String key) {
        return text(key, aiTextureType_NONE);
    }

    String text(String key, int slot) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            AIString text = AIString.calloc(stack);
            return aiGetMaterialString(source, key, slot, 0, text) == aiReturn_SUCCESS ? text.dataString() : "";
        }
    }

    /**
     * Reads a numeric property of any storage type as floats, or returns {@code absent} if it is missing. The raw data
     * is decoded here because Assimp's own getters misread flags and enums that are stored as bytes.
     */
    float[] numbers(String key, int slot, float... absent) {
        for (int i = 0; i < source.mNumProperties(); i++) {
            AIMaterialProperty property =
                    AIMaterialProperty.create(source.mProperties().get(i));
            if (property.mSemantic() != slot
                    || property.mIndex() != 0
                    || !property.mKey().dataString().equals(key)) continue;
            ByteBuffer data = property.mData();
            if (data.remaining() == 1) return new float[] {data.get(0)};
            boolean floats =
                    property.mType() == aiPTI_Float || data.remaining() > 4 && property.mType() == aiPTI_Buffer;
            float[] values = absent.clone();
            for (int k = 0; k < values.length && data.remaining() >= 4; k++) {
                values[k] = property.mType() == aiPTI_Double
                        ? (float) data.getDouble()
                        : floats ? data.getFloat() : data.getInt();
            }
            return values;
        }
        return absent;
    }
}
