package gdx.normalmap;

import com.badlogic.gdx.utils.GdxRuntimeException;

/**
 * Reports a file or setting that cannot be used. The message is meant for the user: it says where the fault is, what is
 * wrong, and how to fix it.
 */
public final class BadInputException extends GdxRuntimeException {
    private static final long serialVersionUID = 1;

    /** @param place where the fault is: a file, {@code file:line} or a command-line flag */
    public BadInputException(String place, String problem) {
        super(place + ": " + problem);
    }
}
