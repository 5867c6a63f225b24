package gdx.normalmap.desktop.files;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.names.LfsPointer;
import gdx.normalmap.model.Pictures;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * An OpenEXR image. This class parses the header. The pixels are decoded in a child process, because the native decoder
 * does not validate its input and can crash on a damaged file.
 */
public final class ExrFile {
    private static final int MAGIC = 20_000_630, DEEP = 0x800, MULTIPART = 0x1000;

    /** The names of the compression methods, indexed by their code in the header. tinyexr decodes the first five. */
    private static final List<String> COMPRESSIONS =
            List.of("none", "RLE", "ZIPS", "ZIP", "PIZ", "PXR24", "B44", "B44A", "DWAA", "DWAB", "HTJ2K");

    private static final int READABLE_COMPRESSIONS = 5, MAX_HEADER_BYTES = 16 << 20;
    private static final int BASE_TIMEOUT_SECONDS = 20, PIXELS_PER_SECOND = 1 << 20;

    private final FileHandle file;
    private int width, height, compression;
    private boolean cube, subsampled, deepOrMultipart;

    /** The offset in the file of the line order, or 0 if that order is the usual one, from the top down. */
    private int unusualOrderAt;

    /** Receives each decoded row as linear RGBA floats. The array is reused for the next row. */
    public interface RowReader {
        void read(int y, float[] rgba);
    }

    /** @throws BadInputException if the header is damaged, or the image is too large */
    public ExrFile(FileHandle file) {
        this.file = file;
        LfsPointer.throwIfPointer(file);
        try (InputStream in = file.read()) {
            readHeader(ByteBuffer.wrap(in.readNBytes(MAX_HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN));
        } catch (IOException
                | BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | GdxRuntimeException e) {
            throw damaged();
        }
        if (width <= 0 || height <= 0) throw damaged();
        if (Math.max(width, height) > Pictures.MAX_SIDE) throw ForeignPictures.tooLarge(file);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Whether the image is a cube map, stored as six faces in a vertical strip. */
    public boolean isCube() {
        return cube;
    }

    /**
     * Decodes the image, and passes each row to {@code reader}, from the top down.
     *
     * @throws BadInputException if the file is damaged, or of a kind that cannot be decoded
     */
    public void read(RowReader reader) {
        refuseUnreadableKinds();
        Process decoder = null;
        Path folder = null;
        try {
            if (unusualOrderAt > 0) folder = Temporaries.folder();
            String path = pathToDecode(folder);
            decoder = ChildProcess.start(ExrDecoder.class);
            long timeoutSeconds = BASE_TIMEOUT_SECONDS + (long) width * height / PIXELS_PER_SECOND;
            CompletableFuture.delayedExecutor(timeoutSeconds, TimeUnit.SECONDS).execute(decoder::destroyForcibly);
            try (OutputStream out = decoder.getOutputStream()) {
                out.write(path.getBytes(StandardCharsets.UTF_8));
            }
            readRows(new DataInputStream(decoder.getInputStream()), reader);
        } catch (IOException e) {
            if (decoder != null) throw damaged();
            throw new BadInputException(file.path(), "the EXR decoder could not be started (" + e.getMessage() + ").");
        } finally {
            if (decoder != null) decoder.destroyForcibly();
            if (folder != null) Temporaries.delete(folder);
        }
    }

    /**
     * Returns the file's path or, given a folder, that of a copy there which claims the usual line order. The order
     * only says how rows or tiles are stored, and each has its own coordinates. But under any other order, tinyexr
     * turns the image, or each tile, upside down.
     */
    private String pathToDecode(@Null Path folder) throws IOException {
        if (folder == null) return file.path();
        Path copy = folder.resolve("copy.exr");
        try (InputStream in = file.read();
                OutputStream out = Files.newOutputStream(copy)) {
            byte[] head = in.readNBytes(unusualOrderAt + 1);
            head[head.length - 1] = 0;
            out.write(head);
            in.transferTo(out);
        }
        return copy.toString();
    }

    private void readRows(DataInputStream in, RowReader reader) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(16 * width).order(ByteOrder.nativeOrder());
        in.readFully(bytes.array(), 0, 8);
        if (bytes.getInt(0) != width || bytes.getInt(4) != height) throw damaged();
        float[] row = new float[4 * width];
        for (int y = 0; y < height; y++) {
            in.readFully(bytes.array());
            bytes.asFloatBuffer().get(row);
            reader.read(y, row);
        }
    }

    private void refuseUnreadableKinds() {
        if (compression >= COMPRESSIONS.size()) throw damaged();
        String kind = null;
        if (compression >= READABLE_COMPRESSIONS) kind = COMPRESSIONS.get(compression) + " compression";
        if (subsampled) kind = "subsampled chroma";
        if (deepOrMultipart) kind = "several parts, or deep pixels";
        if (kind == null) return;
        throw new BadInputException(
                file.path(),
                "this EXR has " + kind + ", which cannot be read. Save it as RGB with ZIP compression, or as PNG.");
    }

    /** Parses the header: a list of attributes (name, type, size, value) that ends with an empty name. */
    private void readHeader(ByteBuffer in) {
        if (in.getInt() != MAGIC) return;
        deepOrMultipart = (in.getInt() & (DEEP | MULTIPART)) != 0;
        for (String name = text(in); !name.isEmpty(); name = text(in)) {
            text(in);
            int size = in.getInt();
            ByteBuffer value = in.slice(in.position(), size).order(in.order());
            in.position(in.position() + size);
            switch (name) {
                case "compression" -> compression = value.get() & 0xFF;
                case "lineOrder" -> unusualOrderAt = value.get() == 0 ? 0 : in.position() - size;
                case "envmap" -> cube = value.get() == 1;
                case "channels" -> readChannels(value);
                case "dataWindow" -> {
                    width = value.getInt(8) - value.getInt(0) + 1;
                    height = value.getInt(12) - value.getInt(4) + 1;
                }
                default -> {} // other attributes matter only to the decoder
            }
        }
    }

    private void readChannels(ByteBuffer in) {
        while (!text(in).isEmpty()) {
            in.getLong(); // skips the channel's pixel type and flags
            subsampled |= in.getInt() * in.getInt() != 1;
        }
    }

    private static String text(ByteBuffer in) {
        StringBuilder text = new StringBuilder();
        for (byte next = in.get(); next != 0; next = in.get()) text.append((char) next);
        return text.toString();
    }

    private BadInputException damaged() {
        return new BadInputException(
                file.path(), "this EXR is damaged or cut short. Restore the file, or export it again.");
    }
}
