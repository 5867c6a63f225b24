package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.Null;
import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.AccessorSparse;
import java.nio.ByteBuffer;
import java.util.Map;

/** The elements of one glTF accessor, of any component type, as floats. */
record GltfArray(int count, int width, float[] values) {
    private static final Map<String, Integer> WIDTHS = Map.of("SCALAR", 1, "VEC2", 2, "VEC3", 3, "VEC4", 4, "MAT4", 16);
    private static final int MAX_VALUES = 12 * ModelFiles.MAX_TRIANGLES;

    /**
     * Receives one component and its index in the flat output array. The value is a double, since a float cannot hold
     * every 32-bit vertex index exactly.
     */
    private interface Sink {
        void put(int place, double value);
    }

    /** @param least the fewest components that an element may have */
    static GltfArray read(GltfFile file, @Null Integer index, int least) {
        Accessor accessor = checked(file, index, least);
        int width = WIDTHS.get(accessor.getType());
        float[] values = new float[accessor.getCount() * width];
        fill(file, accessor, index, (place, value) -> values[place] = (float) value);
        return new GltfArray(accessor.getCount(), width, values);
    }

    static int[] indices(GltfFile file, int index) {
        Accessor accessor = checked(file, index, 1);
        int[] values = new int[accessor.getCount() * WIDTHS.get(accessor.getType())];
        fill(file, accessor, index, (place, value) -> values[place] = (int) value);
        return values;
    }

    float get(int element, int component) {
        return values[element * width + component];
    }

    private static Accessor checked(GltfFile file, @Null Integer index, int least) {
        Accessor accessor = file.at(file.json.getAccessors(), index, "accessors");
        int width = WIDTHS.getOrDefault(GltfFile.or(accessor.getType(), ""), 0),
                count = GltfFile.or(accessor.getCount(), 0);
        int type = GltfFile.or(accessor.getComponentType(), 0);
        if (width < least || count < 1 || type < GL20.GL_BYTE || type > GL20.GL_FLOAT || type == GL20.GL_INT) {
            throw file.error("accessors[" + index + "] has a type or a count that does not suit its use");
        }
        if ((long) count * width > MAX_VALUES) throw ModelFiles.tooLarge(file.handle);
        return accessor;
    }

    private static void fill(GltfFile file, Accessor accessor, int index, Sink out) {
        int width = WIDTHS.get(accessor.getType()), type = GltfFile.or(accessor.getComponentType(), 0);
        boolean normalized = GltfFile.or(accessor.isNormalized(), false);
        try {
            if (accessor.getBufferView() != null) {
                ByteBuffer bytes = file.view(accessor.getBufferView());
                int stride = Math.max(
                        width * size(type),
                        GltfFile.or(
                                file.json
                                        .getBufferViews()
                                        .get(accessor.getBufferView())
                                        .getByteStride(),
                                0));
                for (int i = 0, at = GltfFile.or(accessor.getByteOffset(), 0);
                        i < accessor.getCount();
                        i++, at += stride) {
                    for (int k = 0; k < width; k++) {
                        out.put(i * width + k, component(bytes, at + k * size(type), type, normalized));
                    }
                }
            }
            AccessorSparse sparse = accessor.getSparse();
            if (sparse == null) return;
            ByteBuffer places = file.view(sparse.getIndices().getBufferView()),
                    bytes = file.view(sparse.getValues().getBufferView());
            int placeType = sparse.getIndices().getComponentType(),
                    at = GltfFile.or(sparse.getValues().getByteOffset(), 0);
            for (int i = 0; i < sparse.getCount(); i++) {
                int place = (int) component(
                        places,
                        GltfFile.or(sparse.getIndices().getByteOffset(), 0) + i * size(placeType),
                        placeType,
                        false);
                for (int k = 0; k < width; k++, at += size(type)) {
                    out.put(place * width + k, component(bytes, at, type, normalized));
                }
            }
        } catch (IndexOutOfBoundsException e) {
            throw file.error("accessors[" + index + "] reaches past the end of its data");
        }
    }

    private static int size(int type) {
        return type <= GL20.GL_UNSIGNED_BYTE ? 1 : type <= GL20.GL_UNSIGNED_SHORT ? 2 : 4;
    }

    private static double component(ByteBuffer bytes, int at, int type, boolean normalized) {
        return switch (type) {
            case GL20.GL_BYTE -> normalized ? Math.max(-1, bytes.get(at) / 127.0) : bytes.get(at);
            case GL20.GL_UNSIGNED_BYTE -> (bytes.get(at) & 0xFF) / (normalized ? 255.0 : 1);
            case GL20.GL_SHORT -> normalized ? Math.max(-1, bytes.getShort(at) / 32767.0) : bytes.getShort(at);
            case GL20.GL_UNSIGNED_SHORT -> (bytes.getShort(at) & 0xFFFF) / (normalized ? 65535.0 : 1);
            case GL20.GL_UNSIGNED_INT -> Integer.toUnsignedLong(bytes.getInt(at));
            default -> bytes.getFloat(at);
        };
    }
}
