package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.Gdx;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.tinyfd.TinyFileDialogs;

/** The system's dialog for opening files. It waits on a thread of its own, so that the window lives on. */
final class FileDialog {
    private final Session session;
    private boolean open;

    FileDialog(Session session) {
        this.session = session;
    }

    void show() {
        if (open) return;
        open = true;
        Thread thread = new Thread(this::ask, "file dialog");
        thread.setDaemon(true);
        thread.start();
    }

    /** The library hands its arguments to a shell, so none of them may come from a file's name. */
    private void ask() {
        boolean available = isGraphical();
        String chosen = available
                ? TinyFileDialogs.tinyfd_openFileDialog("Open a model or its maps", null, null, null, true)
                : null;
        Gdx.app.postRunnable(() -> {
            open = false;
            if (!available) {
                session.status.tell("This system has no file dialog. Install zenity or kdialog, or drop the file.");
            }
            if (chosen != null) session.open(chosen.split("\\|"));
        });
    }

    /** Otherwise the library would ask in the terminal. It answers this title with 1 or 0 in place of a pointer. */
    private static boolean isGraphical() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long query = MemoryUtil.memAddress(stack.UTF8("tinyfd_query"));
            return TinyFileDialogs.ntinyfd_openFileDialog(query, 0, 0, 0, 0, 0) != 0;
        }
    }
}
