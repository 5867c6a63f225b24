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

/** What the window has to say: the answer to the last action, what is wrong now, and what is odd in the model. */
final class Status {
    /** What can fail. An action's error lasts until the next action, and a file's until the file is mended. */
    enum Step {
        ACTION,
        READ_MODEL,
        SHOW_MODEL,
        READ_CONFIG
    }

    String notice = "";
    List<Finding> findings = List.of();
    /** Grows with every change that the interface shows. */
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

    /** Runs a step, and keeps its error in place of throwing it. Returns whether it went well. */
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

    /** With nothing to show yet, there is no good state to keep: the launcher ends, and reports it. */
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

    /** All that is wrong now, the last action's error first. */
    List<String> errors() {
        String effectError = view.scene == null ? null : view.scene.effectFile.error();
        return Stream.concat(errors.values().stream(), Stream.ofNullable(effectError))
                .distinct()
                .toList();
    }
}
