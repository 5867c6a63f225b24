package gdx.normalmap.internal.names;

import com.badlogic.gdx.files.FileHandle;
import gdx.normalmap.BadInputException;

/** In a clone that was made without Git LFS, a few lines of text have the name of each large file. */
public final class LfsPointer {
    private static final int MAX_BYTES = 1024;

    private LfsPointer() {}

    /** @throws BadInputException if the file is such a pointer */
    public static void refuse(FileHandle file) {
        if (file.length() <= MAX_BYTES) refuse(file, file.readString("UTF-8"));
    }

    /** The same for a file that has been read. */
    public static void refuse(FileHandle file, String text) {
        if (text.startsWith("version https://git-lfs")) {
            throw new BadInputException(
                    file.path(), "this is only Git LFS's pointer to the file. Run git lfs pull to fetch it.");
        }
    }
}
