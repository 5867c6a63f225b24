package gdx.normalmap.internal.radiance;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.images.ImageFiles;
import gdx.normalmap.internal.names.LfsPointer;
import java.io.IOException;
import java.io.InputStream;

/** Reads Radiance's RGBE format, uncompressed or with the old or new run-length encoding. Ward, "Real Pixels", 1991. */
final class RadianceFile {
    private static final int MAX_HEADER = 1 << 16;

    private final FileHandle file;
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int position, limit, headerBytes;

    private RadianceFile(FileHandle file, InputStream in) {
        this.file = file;
        this.in = in;
    }

    static void read(FileHandle file, Downsampler out) {
        if (!file.exists()) throw new BadInputException(file.path(), "there is no such file. Check the path.");
        try (InputStream in = file.read()) {
            new RadianceFile(file, in).readImage(out);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | GdxRuntimeException e) {
            throw new BadInputException(
                    file.path(), "the file cannot be read. Check that it is one, and its permissions.");
        }
    }

    private void readImage(Downsampler out) throws IOException {
        String size = readHeader();
        if (!size.matches("[-+]Y +\\d{1,9} +[-+]X +\\d{1,9}")) {
            throw error("its size must be given as in \"-Y 512 +X 1024\". Export it again.");
        }
        String[] words = size.split(" +");
        int height = Integer.parseInt(words[1]), width = Integer.parseInt(words[3]);
        if (Math.min(width, height) < 1 || Math.max(width, height) > ImageFiles.MAX_SIDE) {
            throw error("the image is " + width + " x " + height + ", but a side must have from 1 to "
                    + ImageFiles.MAX_SIDE + " pixels.");
        }
        float[] powers = new float[256];
        for (int exponent = 1; exponent < powers.length; exponent++) {
            powers[exponent] = (float) Math.pow(2, exponent - 136);
        }

        boolean downwards = words[0].startsWith("-"), rightwards = words[2].startsWith("+");
        int[] row = new int[4 * width];
        float[] rgb = new float[3 * width];
        out.begin(width, height);
        for (int y = 0; y < height; y++) {
            readRow(row);
            for (int x = 0; x < width; x++) {
                int at = 3 * (rightwards ? x : width - 1 - x);
                for (int k = 0; k < 3; k++) rgb[at + k] = row[4 * x + k] * powers[row[4 * x + 3]];
            }
            out.addRow(downwards ? y : height - 1 - y, rgb, 0);
        }
        out.flush();
    }

    /** Reads the header, and returns the resolution line that follows it, such as "-Y 512 +X 1024". */
    private String readHeader() throws IOException {
        if (next() != '#' || next() != '?') {
            LfsPointer.throwIfPointer(file);
            throw error("it does not start with #?, as a Radiance HDR file does. Export it as one.");
        }
        readLine();
        for (String line = readLine(); !line.isEmpty(); line = readLine()) {
            if (line.matches("FORMAT *=.*") && !line.endsWith("rgbe")) {
                throw error("its colours are not RGB. Export it as RGBE.");
            }
        }
        return readLine();
    }

    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = next(); c != '\n'; c = next()) {
            line.append((char) c);
            if (++headerBytes > MAX_HEADER) throw error("its header is longer than the limit of 64 KiB.");
        }
        return line.toString().trim();
    }

    private void readRow(int[] row) throws IOException {
        for (int i = 0; i < 4; i++) row[i] = next();
        int width = row.length / 4;
        if (width >= 8 && row[0] == 2 && row[1] == 2 && row[2] < 128) {
            if ((row[2] << 8 | row[3]) != width) throw damaged();
            for (int channel = 0; channel < 4; channel++) readChannelRuns(row, channel);
        } else {
            readPixelRuns(row);
        }
    }

    private void readChannelRuns(int[] row, int channel) throws IOException {
        for (int at = channel; at < row.length; ) {
            int code = next(), count = code > 128 ? code - 128 : code, repeated = code > 128 ? next() : -1;
            if (count == 0 || at + 4 * (count - 1) >= row.length) throw damaged();
            for (int i = 0; i < count; i++, at += 4) row[at] = repeated >= 0 ? repeated : next();
        }
    }

    /**
     * Reads the rest of a row that is uncompressed or in the old run-length encoding; the first pixel is already in
     * {@code row}. The pixel (1, 1, 1, n) means that the previous pixel repeats n times.
     */
    private void readPixelRuns(int[] row) throws IOException {
        for (int at = 4, shift = 0; at < row.length; ) {
            for (int i = 0; i < 4; i++) row[at + i] = next();
            boolean run = row[at] == 1 && row[at + 1] == 1 && row[at + 2] == 1;
            int end = at + 4 * (run ? row[at + 3] << shift : 1);
            if (end > row.length || run && shift > 8) throw damaged();
            for (int i = at; run && i < end; i++) row[i] = row[i - 4];
            shift = run ? shift + 8 : 0;
            at = end;
        }
    }

    private int next() throws IOException {
        while (position == limit) {
            position = 0;
            limit = in.read(buffer);
        }
        if (limit < 0) throw error("the file is cut short. Restore it, or export it again.");
        return buffer[position++] & 0xFF;
    }

    private BadInputException damaged() {
        return error("its pixels are damaged. Restore the file, or export it again.");
    }

    private BadInputException error(String problem) {
        return new BadInputException(file.path(), problem);
    }
}
