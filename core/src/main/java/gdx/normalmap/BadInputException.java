package gdx.normalmap;

import com.badlogic.gdx.utils.GdxRuntimeException;

/** A file or setting that cannot be used. The message is for the user: it names the place, the cause and the cure. */
public final class BadInputException extends GdxRuntimeException {
    private static final long serialVersionUID = 1;

    /** {@code place} is a file, {@code file:line} or a flag. */
    public BadInputException(String place, String problem) {
        super(place + ": " + problem);
    }
}
