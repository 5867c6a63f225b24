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

/** Classifies files as images, models or panoramas, mainly by name, and lists and opens them. */
public final class FileKinds {
    private static final Set<String> PICTURES = Set.of("png", "jpg", "jpeg", "bmp", "tga", "gif");
    private static final Set<String> UNREADABLE =
            Set.of("dds", "ktx", "ktx2", "psd", "avif", "hdr", "basis", "heic", "jxl");
    /** The extensions of model files, in order of preference for a folder that has one model in several formats. */
    static final List<String> MODELS = List.of("glb", "gltf", "fbx", "obj", "g3db", "g3dj");

    private FileKinds() {}

    /** The file's extension, in lower case and without the dot. */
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

    /**
     * Whether the file is an environment panorama: any HDR file, or an EXR that is 2:1 or a cube map. An EXR that is
     * named like a material's texture (a normal map, say) does not count.
     */
    public static boolean isPanorama(Path file) {
        if (!extension(file).equals("exr")) return extension(file).equals("hdr");
        MapNames.Member member = MapNames.member(stem(file));
        boolean map = MapNames.suggestsNormalMap(stem(file)) || member != null && !member.abbreviated;
        try {
            ExrFile exr = new ExrFile(new FileHandle(file.toFile()));
            return !map && (exr.width() == 2 * exr.height() || exr.isCube());
        } catch (BadInputException e) {
            return false; // the error is reported later, when the file is loaded as an ordinary image
        }
    }

    public static boolean isModel(Path file) {
        return MODELS.contains(extension(file));
    }

    public static FileHandle handle(Path source) {
        if (isEncodable(source)) return new ViewerFile(source.toFile());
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

    /**
     * Returns the path as a string with its non-ASCII characters intact. In the POSIX locale {@code Path.toString}
     * loses those characters, so they are recovered from the UTF-8 bytes in the path's URI.
     */
    public static String text(Path file) {
        if (isEncodable(file)) return file.toString();
        String whole = file.toUri().getPath().replaceFirst("/$", "");
        List<String> names = List.of(whole.split("/"));
        return file.isAbsolute()
                ? whole
                : String.join("/", names.subList(names.size() - file.getNameCount(), names.size()));
    }

    /** Like {@link Path#resolveSibling}, but also works for a name that the system's locale cannot encode. */
    public static Path sibling(Path file, String name) {
        try {
            return file.resolveSibling(name);
        } catch (InvalidPathException e) {
            if (File.separatorChar != '/') throw e;
            String escaped = URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
            return file.resolveSibling(Path.of(URI.create("file:///" + escaped)).getFileName());
        }
    }

    private static boolean isEncodable(Path file) {
        return file.toString().indexOf(0xFFFD) < 0;
    }

    /** Wraps the bytes of an image, such as one embedded in a model, as a file handle. WebP is converted to PNG. */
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

    /** Returns one of the demo's asset files or folders, which are on the class path. */
    public static FileHandle asset(String name) {
        return new Lwjgl3FileHandle("assets/" + name, FileType.Classpath);
    }

    /**
     * Expands a command-line argument into files. A file gives just that file. A folder gives, sorted, every file at
     * any depth that is not hidden and that {@code wanted} accepts.
     *
     * @param what the name of the wanted kind of file, for the error message when there is none
     */
    public static List<Path> expand(Path input, Predicate<Path> wanted, String what) {
        if (!Files.exists(input)) {
            throw new BadInputException(input.toString(), "there is no such file or folder. Check the path.");
        }
        if (!Files.isDirectory(input)) return List.of(input);
        try (Stream<Path> below = Files.walk(input, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = below.filter(Files::isRegularFile)
                    .filter(file -> !isHidden(input.relativize(file)))
                    .peek(FileKinds::warnIfUnreadablePicture)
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

    /** Returns the images in the same folder as {@code file}; none if the folder cannot be listed. */
    public static List<Path> picturesBeside(Path file) {
        return beside(file).stream().filter(FileKinds::isPicture).toList();
    }

    /** Returns every entry in the same folder as {@code file}, sorted; none if the folder cannot be listed. */
    public static List<Path> beside(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null) return List.of();
        try (Stream<Path> all = Files.list(folder)) {
            return all.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static void warnIfUnreadablePicture(Path file) {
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
