package gdx.normalmap;

/** A listener for a long task's progress, called on the task's thread. Throwing an exception aborts the task. */
public interface Progress {
    /** A listener that ignores all reports. */
    Progress NONE = fraction -> {};

    /** Reports how much of the task is done, from 0 to 1. */
    void report(float fraction);
}
