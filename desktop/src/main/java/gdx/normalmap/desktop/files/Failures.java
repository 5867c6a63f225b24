package gdx.normalmap.desktop.files;

import com.badlogic.gdx.utils.GdxRuntimeException;
import gdx.normalmap.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;

/** Turns an exception into a one-line message for the user, and an exit status. */
public final class Failures {
    public static final int BAD_INPUT = 2;
    public static final int OTHER = 1;

    /**
     * The error text for a path with characters that the system's code page or locale cannot encode. Java loses such
     * characters when it reads the command line.
     */
    public static final String UNENCODABLE_PATH = "this system cannot spell that path. "
            + (File.separatorChar == '/'
                    ? "If it has accents, run Java in a UTF-8 locale, such as LC_ALL=C.UTF-8."
                    : "Leave out < > | ? * and quotes. If it has letters of another language, rename it, or turn"
                            + " on UTF-8 in the region settings of Windows.");

    private Failures() {}

    public static void warn(String message) {
        System.err.println("warning: " + message);
    }

    public static String describe(Throwable failure) {
        Throwable cause = cause(failure);
        if (cause instanceof OutOfMemoryError) {
            return "Java ran out of memory. Give it more, as in: java -Xmx8g -jar ...";
        }
        if (cause instanceof InvalidPathException path) {
            return path.getInput() + ": " + UNENCODABLE_PATH;
        }
        return cause instanceof GdxRuntimeException && cause.getMessage() != null
                ? cause.getMessage()
                : cause.toString();
    }

    /** Returns the operating system's reason for the failure as " (reason)", or "" if there is none. */
    static String reason(IOException failure) {
        String reason = failure instanceof FileSystemException problem ? problem.getReason() : failure.getMessage();
        return reason == null ? "" : " (" + reason.strip().replaceAll("\\.$", "") + ")";
    }

    /** Prints the failure, and returns the exit status. Only an unexpected exception (a bug) gets a stack trace. */
    public static int report(Throwable failure) {
        Throwable cause = cause(failure);
        System.err.println(describe(cause));
        if (cause instanceof BadInputException || cause instanceof InvalidPathException) return BAD_INPUT;
        if (!(cause instanceof OutOfMemoryError || cause instanceof GdxRuntimeException)) failure.printStackTrace();
        return OTHER;
    }

    /** Returns the root cause, without the exceptions that worker threads and libGDX's main loop wrap around it. */
    private static Throwable cause(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) cause = cause.getCause();
        return cause;
    }
}
