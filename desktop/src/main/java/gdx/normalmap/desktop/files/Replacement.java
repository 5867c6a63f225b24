package gdx.normalmap.desktop.files;

import gdx.normalmap.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Moves a set of temporary files onto their targets, and rolls back if a move fails. A move fails on Windows, for
 * example, when another program has the target open.
 */
final class Replacement {
    /** The backup copy of each overwritten file, keyed by the target's path. */
    private final Map<Path, Path> backups = new HashMap<>();

    private final List<Path> replaced = new ArrayList<>();

    private Replacement() {}

    /**
     * @param staged the target of each temporary file, in the order of their moves
     * @throws BadInputException with the name of the file that could not be replaced
     */
    static void moveAll(Map<Path, Path> staged) {
        Replacement replacement = new Replacement();
        try {
            staged.forEach((temporary, target) -> replacement.replace(temporary, target, staged.size()));
        } finally {
            replacement.backups.values().forEach(Temporaries::delete);
        }
    }

    private void replace(Path temporary, Path target, int count) {
        try {
            boolean last = replaced.size() == count - 1;
            if (!last && Files.exists(target)) {
                backups.put(target, temporary.resolveSibling(temporary.getFileName() + ".old"));
                Files.copy(target, backups.get(target), StandardCopyOption.COPY_ATTRIBUTES);
            }
            move(temporary, target);
            replaced.add(target);
        } catch (IOException e) {
            throw new BadInputException(
                    target.toString(),
                    "cannot be replaced" + Failures.reason(e) + ". If another program has it open, close it there. "
                            + undo());
        }
    }

    /**
     * Restores the files replaced so far, and returns a sentence on the outcome for the error message. A backup that
     * cannot be moved back is left on disk.
     */
    private String undo() {
        List<String> losses = new ArrayList<>();
        for (Path target : replaced) {
            Path copy = backups.remove(target);
            try {
                if (copy == null) Files.delete(target);
                if (copy != null) move(copy, target);
            } catch (IOException e) {
                losses.add(target + " is new" + (copy == null ? "." : "; the old one is " + copy + "."));
            }
        }
        return losses.isEmpty() ? "No file was changed." : String.join(" ", losses);
    }

    private static void move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }
}
