package gdx.normalmap.desktop.diagnosis;

/** One result of checking a map or a mesh: a harmless note, or a problem whose text includes the fix. */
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
