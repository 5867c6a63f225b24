package gdx.normalmap.desktop.viewer;

/** The clock of the motion. */
final class Playback {
    double seconds;
    boolean paused;

    void advance(float delta) {
        if (!paused) seconds += delta;
    }

    /** Where it stands in a motion that repeats after {@code duration}. */
    float within(float duration) {
        return (float) (seconds > duration ? seconds % duration : seconds);
    }

    void scrub(float to) {
        seconds = to;
        paused = true;
    }
}
