package gdx.normalmap.desktop.files;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import gdx.normalmap.BadInputException;
import gdx.normalmap.maps.Picture;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes files so that nothing is lost: whole or not at all, and never over an input. */
public final class Outputs {
    private Outputs() {}

    /** Fills a temporary file. */
    public interface Content {
        void writeTo(Path temporary) throws IOException;
    }

    /** @throws BadInputException if the target cannot be written */
    public static void write(Path target, Content content) {
        if (Files.isDirectory(target)) throw new BadInputException(target.toString(), "this is a folder. Name a file.");
        try {
            Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
            if (!Files.isDirectory(real.getParent())) Files.createDirectories(real.getParent());
            // Not createTempFile, whose permissions would let only the owner read the result.
            Path temporary = real.resolveSibling("." + UUID.randomUUID() + ".tmp");
            try {
                content.writeTo(temporary);
                if (Files.exists(real)
                        && real.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(real));
                }
                Files.move(temporary, real, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            String reason = e instanceof FileSystemException problem ? problem.getReason() : e.getMessage();
            throw new BadInputException(
                    target.toString(),
                    "cannot be written" + (reason == null ? "" : " (" + reason + ")")
                            + ". Check the folder and its permissions.");
        }
    }

    public static void writePng(Path target, Picture picture) {
        Pixmap pixmap = picture.toPixmap();
        PixmapIO.PNG encoder = new PixmapIO.PNG(1 << 16);
        encoder.setFlipY(false);
        try {
            write(target, temporary -> {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary))) {
                    encoder.write(out, pixmap);
                }
            });
        } finally {
            encoder.dispose();
            pixmap.dispose();
        }
    }

    /** @throws BadInputException if the name does not say PNG, which is all that is ever written */
    public static void requirePng(Path target) {
        if (!FileKinds.extension(target).equals("png")) {
            throw new BadInputException(target.toString(), "the output is a PNG picture. End its name with .png.");
        }
    }

    /** @throws BadInputException if the target is one of the inputs, under any name */
    public static void requireNotAnInput(Path target, Iterable<Path> inputs) {
        if (!Files.exists(target)) return; // asked once, rather than for each of a folder's files
        for (Path input : inputs) {
            if (isSameFile(target, input)) {
                throw new BadInputException(
                        target.toString(), "this is also an input, and is never overwritten. Choose another output.");
            }
        }
    }

    /** Whether both exist, and are one file. */
    public static boolean isSameFile(Path a, Path b) {
        try {
            return Files.exists(a) && Files.exists(b) && Files.isSameFile(a, b);
        } catch (IOException e) {
            throw new BadInputException(b.toString(), "cannot be read. Check its permissions.");
        }
    }
}
