package gdx.normalmap.desktop.diagnosis;

/** One thing to tell about a map or a mesh. A problem comes with its cure. */
public record Finding(boolean isProblem, String place, String text) {
    static Finding problem(String place, String cause, String cure) {
        return new Finding(true, place, cause + " Cure: " + cure);
    }

    static Finding note(String place, String text) {
        return new Finding(false, place, text);
    }

    @Override
    public String toString() {
        return place + ": " + (isProblem ? "problem: " : "note: ") + text;
    }
}
