package gdx.normalmap.desktop.files;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.tinyexr.TinyEXR;

/** The main class of the child process that decodes pixels for {@link ExrFile}. No other code calls tinyexr. */
public final class ExrDecoder {
    private ExrDecoder() {}

    /**
     * Decodes the EXR file whose UTF-8 path is on standard input. Writes to standard output, in native byte order, the
     * width, the height and the rows of RGBA floats from the top. Writes nothing if the file cannot be decoded.
     */
    public static void main(String[] arguments) throws IOException {
        String path = new String(System.in.readAllBytes(), StandardCharsets.UTF_8);
        PointerBuffer pixels = MemoryUtil.memCallocPointer(1);
        ByteBuffer size = MemoryUtil.memCalloc(8);
        long width = MemoryUtil.memAddress(size),
                height = width + 4,
                name = MemoryUtil.memAddress(MemoryUtil.memUTF8(path));
        if (TinyEXR.nLoadEXRWithLayer(pixels.address(), width, height, name, 0, MemoryUtil.nmemCalloc(1, 8)) != 0) {
            return;
        }
        try (FileChannel out = new FileOutputStream(FileDescriptor.out).getChannel()) {
            int rowBytes = 16 * size.getInt(0);
            out.write(size);
            for (long y = 0; y < size.getInt(4); y++) {
                ByteBuffer row = MemoryUtil.memByteBuffer(pixels.get(0) + y * rowBytes, rowBytes);
                while (row.hasRemaining()) out.write(row);
            }
        }
    }
}
