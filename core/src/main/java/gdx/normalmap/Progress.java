package gdx.normalmap;

/** Hears how far a long task has come, on the thread that runs it. An exception thrown from here ends the task. */
public interface Progress {
    /** Hears nothing. */
    Progress NONE = fraction -> {};

    /** {@code fraction} runs from 0 to 1. */
    void report(float fraction);
}
