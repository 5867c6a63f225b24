package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Null;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.ByteBufferBackedInputStream;
import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.GlTFProperty;
import de.javagl.jgltf.model.io.RawGltfData;
import de.javagl.jgltf.model.io.RawGltfDataReader;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.names.LfsPointer;
import gdx.normalmap.model.ModelDraft;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** A glTF or GLB file: its JSON, parsed into the JglTF library's classes, and access to its binary buffers. */
final class GltfFile {
    /**
     * Parses the JSON straight into the fields of JglTF's classes, bypassing their validating setters. JglTF's own
     * reader drops a slightly out-of-range value, such as a rotation of 1.0000001, and its limit on string length
     * rejects large Base64 buffers.
     */
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .setVisibility(PropertyAccessor.ALL, JsonAutoDetect.Visibility.NONE)
            .setVisibility(PropertyAccessor.FIELD, JsonAutoDetect.Visibility.ANY)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private static final int GLB_MAGIC = 0x46546C67, JSON_CHUNK = 0x4E4F534A, BINARY_CHUNK = 0x004E4942;

    final FileHandle handle;
    final GlTF json;
    final ModelDraft draft;
    private final @Null ByteBuffer binary;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>(), views = new HashMap<>();

    GltfFile(FileHandle handle, ModelDraft draft) {
        this.handle = handle;
        this.draft = draft;
        byte[] bytes = handle.readBytes();
        try {
            RawGltfData raw = isGlb(bytes) ? chunks(bytes) : RawGltfDataReader.read(new ByteArrayInputStream(bytes));
            binary = raw.getBinaryData();
            json = MAPPER.readValue(new ByteBufferBackedInputStream(raw.getJsonData()), GlTF.class);
        } catch (JsonProcessingException e) {
            String place = e.getLocation() == null
                    ? ""
                    : " at line " + e.getLocation().getLineNr() + ", column "
                            + e.getLocation().getColumnNr();
            throw error("its JSON is damaged, cut short or not glTF 2.0" + place);
        } catch (IOException e) {
            throw error("it is damaged or cut short: " + e.getMessage());
        }
    }

    /**
     * Returns the exception that reports a problem in the file. If the file requires an unsupported extension, the
     * exception blames that extension instead, since data in an unknown encoding looks like damage.
     */
    BadInputException error(String problem) {
        for (String extension : json == null ? List.<String>of() : all(json.getExtensionsRequired())) {
            if (GltfImporter.SUPPORTED_EXTENSIONS.contains(extension)
                    || extension.matches("\\w+_(materials|texture|lights)_.*")) {
                continue;
            }
            return new BadInputException(
                    handle.path(),
                    "it requires the extension " + extension + ", which is not read. Export it without that.");
        }
        return new BadInputException(handle.path(), problem + ". Export the model again.");
    }

    void warn(String problem) {
        draft.warn(handle.path() + ": " + problem);
    }

    /**
     * Returns an element of one of the file's JSON arrays, or throws if there is none at {@code index}. {@code what} is
     * the array's name, for the error message.
     */
    <T> T at(@Null List<T> list, @Null Integer index, String what) {
        if (index == null || index < 0 || index >= all(list).size() || list.get(index) == null) {
            throw error("it refers to " + what + "[" + index + "], which is not there");
        }
        return list.get(index);
    }

    static <T> List<T> all(@Null List<T> list) {
        return list != null ? list : List.of();
    }

    static <T> T or(@Null T value, T absent) {
        return value != null ? value : absent;
    }

    /** Returns the JSON object of the named glTF extension on {@code owner}, or null if that extension is absent. */
    static @Null Map<?, ?> extension(GlTFProperty owner, String name) {
        return owner.getExtensions() != null && owner.getExtensions().get(name) instanceof Map<?, ?> members
                ? members
                : null;
    }

    static float number(@Null Map<?, ?> members, String name, float absent) {
        return members != null && members.get(name) instanceof Number number ? number.floatValue() : absent;
    }

    static int integer(@Null Map<?, ?> members, String name, int absent) {
        return members != null && members.get(name) instanceof Number number ? number.intValue() : absent;
    }

    static float[] numbers(@Null Map<?, ?> members, String name, float... absent) {
        float[] values = absent.clone();
        if (members == null || !(members.get(name) instanceof List<?> list)) return values;
        for (int i = 0; i < Math.min(values.length, list.size()); i++) {
            if (list.get(i) instanceof Number number) values[i] = number.floatValue();
        }
        return values;
    }

    /** Returns the bytes of a buffer view in little-endian order, decompressed if the view uses meshopt compression. */
    ByteBuffer view(@Null Integer index) {
        BufferView view = at(json.getBufferViews(), index, "bufferViews");
        Map<?, ?> packed = extension(view, "EXT_meshopt_compression");
        return views.computeIfAbsent(
                        index,
                        key -> packed != null
                                ? unpack(packed, index)
                                : slice(
                                        view.getBuffer(),
                                        or(view.getByteOffset(), 0),
                                        or(view.getByteLength(), -1),
                                        index))
                .duplicate()
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    ByteBuffer buffer(@Null Integer index) {
        Buffer buffer = at(json.getBuffers(), index, "buffers");
        return buffers.computeIfAbsent(index, key -> {
            if (buffer.getUri() == null && binary == null) throw error("buffers[" + index + "] has no data");
            if (buffer.getUri() == null) return binary;
            if (isInline(buffer.getUri())) return ByteBuffer.wrap(inline(buffer.getUri()));
            FileHandle found = locate(buffer.getUri());
            if (found == null) {
                throw new BadInputException(
                        handle.path(), "cannot find \"" + buffer.getUri() + "\". Put that file beside the model.");
            }
            if (found.length() > (long) ModelFiles.MAX_MEBIBYTES << 20) {
                throw new BadInputException(
                        found.path(),
                        "the file is larger than the limit of " + ModelFiles.MAX_MEBIBYTES
                                + " MiB. Decimate the model.");
            }
            LfsPointer.throwIfPointer(found);
            return ByteBuffer.wrap(found.readBytes());
        });
    }

    static boolean isInline(String uri) {
        return uri.regionMatches(true, 0, "data:", 0, 5);
    }

    byte[] inline(String uri) {
        try {
            return Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1));
        } catch (IllegalArgumentException e) {
            throw error("an embedded file is not valid Base64");
        }
    }

    /**
     * Finds the file that a URI refers to, or warns and returns null. Not every exporter percent-encodes its URIs, so
     * the URI is decoded only if it is validly encoded and no file has the literal name.
     */
    @Null
    FileHandle locate(String uri) {
        boolean escaped =
                uri.matches("([^%]|%\\p{XDigit}{2})*+") && !handle.sibling(uri).exists();
        return draft.locate(handle, escaped ? URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8) : uri);
    }

    private ByteBuffer slice(@Null Integer index, int offset, int length, int view) {
        ByteBuffer bytes = buffer(index);
        if (offset < 0 || length < 0 || (long) offset + length > bytes.limit()) {
            throw error("bufferViews[" + view + "] reaches past the end of its buffer, which may be cut short");
        }
        return bytes.slice(offset, length);
    }

    /**
     * Decompresses an EXT_meshopt_compression buffer view. The count and stride are validated here, because the native
     * decoder checks only the compressed stream.
     */
    private ByteBuffer unpack(Map<?, ?> packed, int view) {
        ByteBuffer source = slice(
                integer(packed, "buffer", -1),
                integer(packed, "byteOffset", 0),
                integer(packed, "byteLength", -1),
                view);
        int count = integer(packed, "count", 0), stride = integer(packed, "byteStride", 0);
        String mode = String.valueOf(packed.get("mode")), filter = String.valueOf(packed.get("filter"));
        boolean fits =
                switch (mode) {
                            case "ATTRIBUTES" -> stride % 4 == 0 && stride <= 256;
                            case "TRIANGLES" -> count % 3 == 0 && (stride == 2 || stride == 4);
                            default -> mode.equals("INDICES") && (stride == 2 || stride == 4);
                        }
                        && switch (filter) {
                            case "OCTAHEDRAL" -> stride == 4 || stride == 8;
                            case "QUATERNION" -> stride == 8;
                            default -> !filter.equals("EXPONENTIAL") || stride % 4 == 0;
                        };
        if (!fits || count <= 0 || stride <= 0 || (long) count * stride > (long) ModelFiles.MAX_MEBIBYTES << 20) {
            throw error("bufferViews[" + view + "] has sizes that meshopt does not allow");
        }
        ByteBuffer
                in = ByteBuffer.allocateDirect(source.remaining()).put(source).flip(),
                out = ByteBuffer.allocateDirect(count * stride);
        int status =
                switch (mode) {
                    case "ATTRIBUTES" -> MeshOptimizer.meshopt_decodeVertexBuffer(out, count, stride, in);
                    case "TRIANGLES" -> MeshOptimizer.meshopt_decodeIndexBuffer(out, count, stride, in);
                    default -> MeshOptimizer.meshopt_decodeIndexSequence(out, count, stride, in);
                };
        if (status != 0) throw error("bufferViews[" + view + "] is damaged, or packed by a newer meshopt");
        if (filter.equals("OCTAHEDRAL")) MeshOptimizer.meshopt_decodeFilterOct(out, count, stride);
        if (filter.equals("QUATERNION")) MeshOptimizer.meshopt_decodeFilterQuat(out, count, stride);
        if (filter.equals("EXPONENTIAL")) MeshOptimizer.meshopt_decodeFilterExp(out, count, stride);
        return out;
    }

    private static boolean isGlb(byte[] bytes) {
        ByteBuffer glb = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return bytes.length >= 12 && glb.getInt(0) == GLB_MAGIC && glb.getInt(4) == 2;
    }

    /**
     * Splits a GLB file into its JSON and binary chunks. JglTF's own reader would allocate whatever length a damaged
     * file declares, and rejects unknown chunks, which the specification says to ignore.
     */
    private RawGltfData chunks(byte[] bytes) {
        ByteBuffer glb = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        Map<Integer, ByteBuffer> chunks = new HashMap<>();
        long end = Integer.toUnsignedLong(glb.getInt(8)), at = 12;
        while (at + 8 <= Math.min(end, bytes.length)) {
            int start = (int) at + 8, length = glb.getInt(start - 8);
            at = start + Integer.toUnsignedLong(length);
            if (at <= bytes.length) chunks.putIfAbsent(glb.getInt(start - 4), glb.slice(start, length));
        }
        if (Math.max(end, at) > bytes.length || !chunks.containsKey(JSON_CHUNK)) {
            throw error("the file is damaged or cut short, at " + bytes.length + " bytes");
        }
        return new RawGltfData(chunks.get(JSON_CHUNK), chunks.get(BINARY_CHUNK));
    }
}
