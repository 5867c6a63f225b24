package gdx.normalmap.internal.names;

import com.badlogic.gdx.files.FileHandle;
import gdx.normalmap.BadInputException;

/**
 * Detects Git LFS pointer files. In a clone made without Git LFS, each large file is replaced by such a pointer, which
 * is a few lines of text.
 */
public final class LfsPointer {
    private static final int MAX_BYTES = 1024;

    private LfsPointer() {}

    /** @throws BadInputException if the file is a Git LFS pointer */
    public static void throwIfPointer(FileHandle file) {
        if (file.length() <= MAX_BYTES) throwIfPointer(file, file.readString("UTF-8"));
    }

    /** As {@link #throwIfPointer(FileHandle)}, for a file whose {@code text} has already been read. */
    public static void throwIfPointer(FileHandle file, String text) {
        if (text.startsWith("version https://git-lfs")) {
            throw new BadInputException(
                    file.path(), "this is only Git LFS's pointer to the file. Run git lfs pull to fetch it.");
        }
    }
}
