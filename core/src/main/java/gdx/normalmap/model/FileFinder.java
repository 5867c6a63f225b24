package gdx.normalmap.model;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Null;

/** Finds a file that a model refers to by a path that may only have been valid on the artist's computer. */
final class FileFinder {
    private static final int MAX_FOLDERS = 64;

    private FileFinder() {}

    /**
     * Returns the file, or null if it is not found. Tries the path as written; then ever shorter suffixes of the path,
     * relative to the model's folder and ignoring case; then the folders in which exporters and download sites put
     * images.
     */
    static @Null FileHandle find(FileHandle model, String written) {
        String path = written.replace('\\', '/');
        String[] names = path.split("/+");
        if (names.length == 0 || names.length > MAX_FOLDERS) return null;
        boolean absolute = isAbsolute(path);
        if (!absolute && isFile(model.sibling(path))) return model.sibling(path);

        for (int first = 0; first < names.length; first++) {
            FileHandle found = walk(model.parent(), names, first);
            if (found != null) return found;
        }
        // Follow an absolute path only if the model itself was opened by one. Otherwise a game's packaged assets could
        // depend on a file that exists only on the developer's computer.
        if (absolute && model.type() == FileType.Absolute) {
            // Some FileHandle classes resolve absolute paths in sibling().
            if (isFile(model.sibling(path))) return model.sibling(path);
            if (Gdx.files != null && isFile(Gdx.files.absolute(path))) return Gdx.files.absolute(path);
        }
        for (String folder : new String[] {"textures", model.nameWithoutExtension() + ".fbm", "../textures"}) {
            FileHandle found = walk(model.parent(), (folder + "/" + names[names.length - 1]).split("/"), 0);
            if (found != null) return found;
        }
        return null;
    }

    /**
     * Returns the path at which a missing file was expected. Of an absolute path only the file name is kept, because a
     * path from the artist's computer may not even be legal on this system.
     */
    static FileHandle expected(FileHandle model, String written) {
        String path = written.replace('\\', '/');
        return model.sibling(isAbsolute(path) ? path.substring(path.lastIndexOf('/') + 1) : path);
    }

    private static boolean isAbsolute(String path) {
        return path.startsWith("/") || path.indexOf(':') == 1;
    }

    private static @Null FileHandle walk(FileHandle folder, String[] names, int first) {
        FileHandle at = folder;
        for (int i = first; i < names.length && at != null; i++) {
            if ("..".equals(names[i])) {
                at = at.parent();
            } else if (!".".equals(names[i]) && !names[i].isEmpty()) {
                at = child(at, names[i]);
            }
        }
        return at != null && isFile(at) ? at : null;
    }

    private static @Null FileHandle child(FileHandle folder, String name) {
        if (folder.child(name).exists()) return folder.child(name);
        // Search the folder, ignoring case. Class path folders cannot be listed. The root of the internal files can be
        // listed only as ".", and not by its empty path.
        if (folder.type() == FileType.Classpath) return null;
        FileHandle[] listed = folder.list();
        if (listed.length == 0 && folder.path().isEmpty()) {
            listed = folder.child(".").list();
        }
        for (FileHandle child : listed) {
            if (child.name().equalsIgnoreCase(name)) return child;
        }
        return null;
    }

    private static boolean isFile(FileHandle file) {
        return file.exists() && !file.isDirectory();
    }
}
