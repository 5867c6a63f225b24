package gdx.normalmap.config;

import gdx.normalmap.BadInputException;

/**
 * One key with its value, and the place where it was written. Each {@code as} method parses the value as one type, and
 * throws a {@link BadInputException} that names the place if the value is not of that type.
 */
public final class Setting {
    private final String key;
    private final String value;
    private final String place;

    /**
     * @param key with dots for nesting, such as {@code normalMap.strength}
     * @param value without quotes or brackets; a list has commas between its items
     * @param place how a message names the source, such as {@code config.json:4}
     */
    public Setting(String key, String value, String place) {
        this.key = key;
        this.value = value;
        this.place = place;
    }

    public String key() {
        return key;
    }

    public String asText() {
        if (value.trim().isEmpty()) throw error(key + " is empty. Give it a value, or leave it out.");
        return value.trim();
    }

    public boolean asBoolean() {
        return choose(new String[] {"false", "true"}) == 1;
    }

    /** Returns the enum constant that the value names, ignoring letter case and accepting hyphens for underscores. */
    public <E extends Enum<E>> E asChoice(E[] choices) {
        String[] words = new String[choices.length];
        for (int i = 0; i < words.length; i++) words[i] = Words.spelling(choices[i].name());
        return choices[choose(words)];
    }

    public float asFloat(float min, float max) {
        float number = asFloats(1)[0];
        if (number < min || number > max) {
            throw error(key + " is " + value.trim() + ", but must be from " + plain(min) + " to " + plain(max) + ".");
        }
        return number;
    }

    public int asInt(int min, int max) {
        float number = asFloat(min, max);
        if (number != (int) number) throw error(key + " is " + value.trim() + ", but must be a whole number.");
        return (int) number;
    }

    public float[] asFloats(int count) {
        String[] items = value.split(",", -1);
        if (items.length != count) {
            throw error(key + " needs " + (count == 1 ? "one number" : count + " numbers") + ", but is "
                    + Words.quote(value) + (items.length > count ? ". Write decimals with a point, as in 0.5." : "."));
        }
        float[] numbers = new float[count];
        for (int i = 0; i < count; i++) numbers[i] = number(items[i].trim());
        return numbers;
    }

    /** @throws BadInputException if the key is not one of {@code known}; the message suggests the closest known key */
    public void requireKeyAmong(String[] known) {
        for (String candidate : known) {
            if (candidate.equals(key)) return;
            if (candidate.startsWith(key + ".")) {
                throw error(Words.quote(key) + " is a group of settings. Name one of them, such as " + candidate + ".");
            }
        }
        String suggestion = Words.suggestion(key, known);
        throw error("unknown key " + Words.quote(key) + "."
                + (suggestion.isEmpty() ? " Keys: " + Words.list(known) : suggestion));
    }

    /** Returns an exception that names this setting's place, for the caller to throw. */
    public BadInputException error(String problem) {
        return new BadInputException(place, problem);
    }

    private int choose(String[] words) {
        String typed = Words.spelling(value);
        for (int i = 0; i < words.length; i++) {
            if (words[i].equals(typed)) return i;
        }
        throw error("unknown " + key + " " + Words.quote(value) + "." + Words.suggestion(value, words) + " Choices: "
                + Words.list(words));
    }

    private float number(String text) {
        // The syntax is checked first because Java's parser would also accept "NaN", "1f" and hexadecimal.
        boolean decimal = text.length() < 100 && text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
        if (!decimal || Math.abs(Double.parseDouble(text)) > Float.MAX_VALUE) {
            throw error(key + " needs a number such as 0.5, but has " + Words.quote(text) + ".");
        }
        return Float.parseFloat(text);
    }

    private static String plain(float number) {
        return number == (int) number ? Integer.toString((int) number) : Float.toString(number);
    }
}
