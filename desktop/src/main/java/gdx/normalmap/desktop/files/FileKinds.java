package gdx.normalmap.desktop.files;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3FileHandle;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.files.FileHandleStream;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.names.MapNames;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells files apart by their names, and lists those of a kind. */
public final class FileKinds {
    private static final Set<String> PICTURES = Set.of("png", "jpg", "jpeg", "bmp", "tga", "gif");
    private static final Set<String> UNREADABLE =
            Set.of("dds", "ktx", "ktx2", "psd", "avif", "hdr", "basis", "heic", "jxl");
    /** Where a download has a model in several formats, the first of these is read best. */
    static final List<String> MODELS = List.of("glb", "gltf", "fbx", "obj", "g3db", "g3dj");

    private FileKinds() {}

    /** In lower case, without the dot. */
    public static String extension(Path file) {
        return handle(file).extension().toLowerCase(Locale.ROOT);
    }

    /** The name without its extension. */
    public static String stem(Path file) {
        return handle(file).nameWithoutExtension();
    }

    public static boolean isPicture(Path file) {
        return PICTURES.contains(extension(file)) || ForeignPictures.reads(extension(file));
    }

    /** An EXR may as well be a material's map, so its shape and its name must agree. */
    public static boolean isPanorama(Path file) {
        if (!extension(file).equals("exr")) return extension(file).equals("hdr");
        MapNames.Member member = MapNames.member(stem(file));
        boolean map = MapNames.suggestsNormalMap(stem(file)) || member != null && !member.abbreviated;
        try {
            ExrFile exr = new ExrFile(new FileHandle(file.toFile()));
            return !map && (exr.width() == 2 * exr.height() || exr.isCube());
        } catch (BadInputException e) {
            return false; // whoever reads it as an image says what is wrong
        }
    }

    public static boolean isModel(Path file) {
        return MODELS.contains(extension(file));
    }

    public static FileHandle handle(Path source) {
        if (isSpeltRight(source)) return new ViewerFile(source.toFile());
        return new FileHandleStream(text(source)) {
            @Override
            public InputStream read() {
                try {
                    return Files.newInputStream(source);
                } catch (IOException e) {
                    throw new BadInputException(path(), "cannot be read. Check its permissions.");
                }
            }
        };
    }

    /** A path as text. In the POSIX locale Java cannot spell accents; its URI still has their bytes, as UTF-8. */
    public static String text(Path file) {
        if (isSpeltRight(file)) return file.toString();
        String whole = file.toUri().getPath().replaceFirst("/$", "");
        List<String> names = List.of(whole.split("/"));
        return file.isAbsolute()
                ? whole
                : String.join("/", names.subList(names.size() - file.getNameCount(), names.size()));
    }

    /** As resolveSibling, in any locale. */
    public static Path sibling(Path file, String name) {
        try {
            return file.resolveSibling(name);
        } catch (InvalidPathException e) {
            if (File.separatorChar != '/') throw e;
            String escaped = URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
            return file.resolveSibling(Path.of(URI.create("file:///" + escaped)).getFileName());
        }
    }

    private static boolean isSpeltRight(Path file) {
        return file.toString().indexOf(0xFFFD) < 0;
    }

    /** An image inside a model. */
    public static FileHandle embedded(String name, byte[] bytes) {
        boolean webp = bytes.length > 12 && new String(bytes, 8, 4, StandardCharsets.ISO_8859_1).equals("WEBP");
        FileHandle stored = new FileHandleStream(name) {
            @Override
            public InputStream read() {
                return new ByteArrayInputStream(bytes);
            }
        };
        return !webp
                ? stored
                : new FileHandleStream(name) {
                    @Override
                    public InputStream read() {
                        return new ByteArrayInputStream(ForeignPictures.asPng(stored));
                    }
                };
    }

    /** A file or folder of the demo's, inside the jar. */
    public static FileHandle asset(String name) {
        return new Lwjgl3FileHandle("assets/" + name, FileType.Classpath);
    }

    /**
     * A file stands for itself, and a folder for all of the wanted files below it that are not hidden, sorted.
     *
     * @param what names the wanted kind in an error
     */
    public static List<Path> expand(Path input, Predicate<Path> wanted, String what) {
        if (!Files.exists(input)) {
            throw new BadInputException(input.toString(), "there is no such file or folder. Check the path.");
        }
        if (!Files.isDirectory(input)) return List.of(input);
        try (Stream<Path> below = Files.walk(input, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = below.filter(Files::isRegularFile)
                    .filter(file -> !isHidden(input.relativize(file)))
                    .peek(FileKinds::nameIfUnreadablePicture)
                    .filter(wanted)
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException(input.toString(), "this folder holds no " + what + ". Check the path.");
            }
            return files;
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    input.toString(), "this folder cannot be listed. Check its permissions and links.");
        }
    }

    /** Those in the file's own folder; none if that cannot be listed. */
    public static List<Path> picturesBeside(Path file) {
        return beside(file).stream().filter(FileKinds::isPicture).toList();
    }

    /** All that is in the file's own folder, sorted; nothing if that cannot be listed. */
    public static List<Path> beside(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null) return List.of();
        try (Stream<Path> all = Files.list(folder)) {
            return all.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static void nameIfUnreadablePicture(Path file) {
        if (UNREADABLE.contains(extension(file))) {
            Failures.warn(file + ": skipped, as this kind of image cannot be read. Save it as PNG.");
        }
    }

    private static boolean isHidden(Path relative) {
        for (Path name : relative) {
            if (name.toString().startsWith(".")) return true;
        }
        return false;
    }
}
