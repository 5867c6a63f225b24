package gdx.normalmap.desktop.viewer;

import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.diagnosis.Finding;
import gdx.normalmap.desktop.files.Failures;
import java.nio.file.InvalidPathException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;

/** The window's messages: the notice from the last action, the current errors, and the findings of the model check. */
final class Status {
    /**
     * The operations that can fail. An ACTION error lasts until the next action, the others until the file is fixed.
     */
    enum Step {
        ACTION,
        READ_MODEL,
        SHOW_MODEL,
        READ_CONFIG
    }

    String notice = "";
    List<Finding> findings = List.of();
    /** A counter that is incremented whenever the UI needs a refresh. */
    int revision;

    private final SceneView view;
    private final Map<Step, String> errors = new EnumMap<>(Step.class);

    Status(SceneView view) {
        this.view = view;
    }

    void tell(String text) {
        notice = text;
        revision++;
    }

    /** Runs the action, and records a bad-input error under {@code step} instead of throwing. True on success. */
    boolean attempt(Step step, Runnable action) {
        clear(Step.ACTION);
        tell("");
        try {
            action.run();
            return true;
        } catch (BadInputException | InvalidPathException e) {
            fail(step, e);
            return false;
        }
    }

    /**
     * Records and prints an error. If no scene has been shown yet, throws instead, so that the launcher reports the
     * error and exits.
     */
    void fail(Step step, Throwable cause) {
        if (view.scene == null) throw new CompletionException(cause);
        String error = Failures.describe(cause);
        if (!errors().contains(error)) System.err.println(error);
        errors.put(step, error);
        revision++;
    }

    boolean failed(Step step) {
        return errors.containsKey(step);
    }

    void clear(Step... steps) {
        errors.keySet().removeAll(List.of(steps));
    }

    /** All current error messages, starting with that of the last action. */
    List<String> errors() {
        String effectError = view.scene == null ? null : view.scene.effectFile.error();
        return Stream.concat(errors.values().stream(), Stream.ofNullable(effectError))
                .distinct()
                .toList();
    }
}
