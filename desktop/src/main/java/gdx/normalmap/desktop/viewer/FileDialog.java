package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.Gdx;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.tinyfd.TinyFileDialogs;

/** The system's dialog for opening files. The dialog blocks, so it runs on its own thread while the viewer draws. */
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

    /**
     * Shows the dialog, and opens the chosen files. tinyfiledialogs passes its arguments to a shell, so never give it a
     * file name as an argument: the name could inject a command.
     */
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

    /**
     * Whether a graphical dialog is available; without one, tinyfiledialogs would prompt in the terminal. The special
     * title "tinyfd_query" shows no dialog, and makes the call return 1 or 0 in place of a pointer.
     */
    private static boolean isGraphical() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long query = MemoryUtil.memAddress(stack.UTF8("tinyfd_query"));
            return TinyFileDialogs.ntinyfd_openFileDialog(query, 0, 0, 0, 0, 0) != 0;
        }
    }
}
