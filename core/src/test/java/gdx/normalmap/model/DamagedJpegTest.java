package gdx.normalmap.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxNativesLoader;
import gdx.normalmap.BadInputException;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Damage;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A damaged JPEG is decoded or refused. The native decoder aborts the process for some, and so would end this test. */
class DamagedJpegTest {
    @TempDir
    private Path folder;

    @BeforeAll
    static void loadNatives() {
        GdxNativesLoader.load();
    }

    /** Its sides are no multiples of a block's. */
    private static byte[] jpeg(boolean grey, boolean progressive, int restartInterval) throws IOException {
        BufferedImage image =
                new BufferedImage(41, 35, grey ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 41 * 35; i++) image.setRGB(i % 41, i / 41, (i % 41 / 3 + i / 41 / 4 * 9) * 0x3B1D57);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpg").next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        if (progressive) options.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        IIOMetadata segments = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), options);
        IIOMetadataNode tree = (IIOMetadataNode) segments.getAsTree(segments.getNativeMetadataFormatName());
        IIOMetadataNode restarts = new IIOMetadataNode("dri");
        restarts.setAttribute("interval", "" + restartInterval);
        tree.getLastChild().insertBefore(restarts, tree.getLastChild().getFirstChild());
        if (restartInterval > 0) segments.setFromTree(segments.getNativeMetadataFormatName(), tree);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, segments), options);
        }
        return bytes.toByteArray();
    }

    private Picture read(byte[] bytes) throws IOException {
        return Pictures.read(
                new FileHandle(Files.write(folder.resolve("wall_n.jpg"), bytes).toFile()));
    }

    @ParameterizedTest
    @CsvSource({
        "false, false, 0",
        "false, false, 2",
        "true, false, 0",
        "false, true, 0",
        "false, true, 2",
        "true, true, 3"
    })
    void thousandDamagedFilesAreEachDecodedOrRefusedByName(boolean grey, boolean progressive, int restartInterval)
            throws IOException {
        byte[] sound = jpeg(grey, progressive, restartInterval);
        assertEquals(41, read(sound).width);
        Random random = new Random(1);
        int refused = 0, files = Integer.getInteger("files", 1000);
        for (int i = 0; i < files; i++) {
            try {
                assertTrue(read(Damage.to(sound, random)).width > 0);
            } catch (BadInputException e) {
                assertTrue(e.getMessage().contains("wall_n.jpg: "), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > files / 10 && refused < files, refused + " were refused");
    }

    @Test
    void paddingBetweenSegmentsIsSkipped() throws IOException {
        byte[] sound = jpeg(false, false, 0);
        int afterFirst = 4 + ByteBuffer.wrap(sound).getShort(4);
        ByteBuffer padded =
                ByteBuffer.allocate(sound.length + 3).put(sound, 0, afterFirst).put(new byte[] {0, 7, -1});
        padded.put(sound, afterFirst, sound.length - afterFirst);
        assertArrayEquals(read(sound).pixels, read(padded.array()).pixels);
    }

    @Test
    void scanThatListsAComponentTwiceIsRefused() throws IOException {
        byte[] bytes = jpeg(false, true, 0);
        int scan = 0;
        while (bytes[scan] != -1 || bytes[scan + 1] != (byte) 0xDA) scan++;
        bytes[scan + 9] = bytes[scan + 7]; // the third component's identifier becomes the second's
        assertThrows(BadInputException.class, () -> read(bytes));
    }
}
