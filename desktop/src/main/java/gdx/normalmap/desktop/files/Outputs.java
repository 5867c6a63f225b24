package gdx.normalmap.desktop.files;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import gdx.normalmap.BadInputException;
import gdx.normalmap.maps.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Writes output files safely: atomically, and never over an input file or a read-only file. */
public final class Outputs {
    private Outputs() {}

    /** Writes the content of one output file to a stream, which leads to a temporary file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** @throws BadInputException if the target cannot be written */
    public static void write(Path target, Content content) {
        writeAll(Map.of(target, content));
    }

    /**
     * Writes a group of files, all or none. Every file is first written to a temporary file, and the targets are then
     * replaced in the map's order. If a target cannot be replaced, the earlier targets are restored.
     *
     * @throws BadInputException if a file cannot be written
     */
    public static void writeAll(Map<Path, Content> files) {
        Map<Path, Path> staged = new LinkedHashMap<>();
        Path current = null;
        try {
            for (Path target : files.keySet()) requireReplaceable(current = target);
            for (Path target : files.keySet()) stage(current = target, files.get(target), staged);
            Temporaries.uninterrupted(() -> Replacement.moveAll(staged));
        } catch (IOException e) {

            throw new BadInputException(
                    String.valueOf(current),
                    "cannot be written" + Failures.reason(e)
                            + ". Check the folder, its permissions and the free space.");
        } finally {
            staged.keySet().forEach(Temporaries::delete);
        }
    }

    private static void stage(Path target, Content content, Map<Path, Path> staged) throws IOException {
        Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
        if (!Files.isDirectory(real.getParent())) Files.createDirectories(real.getParent());
        // Files.createTempFile is avoided, because it would make the finished file readable only by its owner.
        Path temporary = real.resolveSibling("." + UUID.randomUUID() + ".tmp");
        staged.put(temporary, real);
        try (OutputStream out = Temporaries.open(temporary)) {
            content.writeTo(out);
        }
        if (Files.exists(real) && isPosix(real)) {
            Temporaries.uninterrupted(
                    () -> Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(real)));
        }
    }

    /**
     * Throws if the target is a folder or read-only, since a move would replace even a read-only file. The POSIX
     * permission is checked too, because {@code Files.isWritable} is always true for the root user.
     */
    private static void requireReplaceable(Path target) throws IOException {
        if (!Files.exists(target)) return;
        if (Files.isDirectory(target)) throw new BadInputException(target.toString(), "this is a folder. Name a file.");
        if (!Files.isWritable(target)
                || isPosix(target)
                        && !Files.getPosixFilePermissions(target).contains(PosixFilePermission.OWNER_WRITE)) {
            throw new BadInputException(
                    target.toString(),
                    "this file is read-only, and so is kept. Make it writable, or choose another output.");
        }
    }

    private static boolean isPosix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    public static void writePng(Path target, Picture picture) {
        write(target, out -> {
            Pixmap pixmap = picture.toPixmap();
            PixmapIO.PNG encoder = new PixmapIO.PNG(1 << 16);
            encoder.setFlipY(false);
            try {
                encoder.write(out, pixmap);
            } finally {
                encoder.dispose();
                pixmap.dispose();
            }
        });
    }

    /** @throws BadInputException if the name does not end in .png, the only image format that the tools write */
    public static void requirePng(Path target) {
        if (!FileKinds.extension(target).equals("png")) {
            throw new BadInputException(target.toString(), "the output is a PNG image. End its name with .png.");
        }
    }

    /** @throws BadInputException if a target is one of the inputs, under any name */
    public static void requireNoInputs(Collection<Path> targets, Collection<Path> inputs) {
        Set<Object> taken =
                inputs.stream().filter(Files::exists).map(Outputs::identity).collect(Collectors.toSet());
        for (Path target : targets) {
            if (Files.exists(target) && taken.contains(identity(target))) {
                throw new BadInputException(
                        target.toString(), "this is also an input, and is never overwritten. Choose another output.");
            }
        }
    }

    /** Returns the first path in the folder that does not exist: NAME.EXTENSION, NAME-2.EXTENSION, and so on. */
    public static Path unusedName(Path folder, String name, String extension) {
        Path file = folder.resolve(name + "." + extension);
        for (int number = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); number++) {
            file = folder.resolve(name + "-" + number + "." + extension);
        }
        return file;
    }

    /** Whether both paths exist and lead to the same file. */
    public static boolean isSameFile(Path a, Path b) {
        return Files.exists(a) && Files.exists(b) && identity(a).equals(identity(b));
    }

    private static Object identity(Path file) {
        try {
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            return key != null ? key : file.toRealPath();
        } catch (IOException e) {
            throw new BadInputException(file.toString(), "cannot be read. Check its permissions.");
        }
    }
}
