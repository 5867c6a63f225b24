package gdx.normalmap.internal.settings;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.config.Setting;
import java.util.Locale;

/** One setting's name, type, range and default, from which its parser, help text and manual test are derived. */
public final class Key<T> {
    /** The setting's name, with dots for nesting, such as {@code normalMap.strength}. */
    public final String name;

    /** The default, as a config file would spell it. Null if the setting has no value until it is given one. */
    public final @Null String defaultText;

    /** The allowed choices or range, as a short text for the help. */
    public final String values;

    private final Reader<T> reader;
    private final @Null T[] choices;

    /** Parses a setting's text into its value, or throws a BadInputException that names the setting's place. */
    public interface Reader<T> {
        T read(Setting setting);
    }

    private Key(String name, @Null String defaultText, String values, Reader<T> reader, @Null T[] choices) {
        this.name = name;
        this.defaultText = defaultText;
        this.values = values;
        this.reader = reader;
        this.choices = choices;
    }

    public static <T> Key<T> of(String name, @Null String defaultText, String values, Reader<T> reader) {
        return new Key<>(name, defaultText, values, reader, null);
    }

    public static <E extends Enum<E>> Key<E> choice(String name, @Null E defaultText, E[] choices) {
        StringBuilder words = new StringBuilder();
        for (E choice : choices) words.append(words.length() > 0 ? ", " : "").append(spelling(choice));
        return new Key<>(
                name,
                defaultText == null ? null : spelling(defaultText),
                words.toString(),
                s -> s.asChoice(choices),
                choices);
    }

    public static Key<Boolean> flag(String name, @Null Boolean defaultText) {
        return of(name, defaultText == null ? null : defaultText.toString(), "true, false", Setting::asBoolean);
    }

    public static Key<Float> number(String name, float defaultText, float min, float max) {
        return of(name, plain(defaultText), plain(min) + " to " + plain(max), setting -> setting.asFloat(min, max));
    }

    /** Declares a numeric setting whose default is the word "auto", which is read as NaN. */
    public static Key<Float> numberOrAuto(String name, float min, float max) {
        return of(
                name,
                "auto",
                "auto, or " + plain(min) + " to " + plain(max),
                setting -> "auto".equalsIgnoreCase(setting.asText()) ? Float.NaN : setting.asFloat(min, max));
    }

    public static Key<Integer> whole(String name, int defaultText, int min, int max) {
        return of(name, plain(defaultText), min + " to " + max, setting -> setting.asInt(min, max));
    }

    /** Returns a constant's name as config files spell it: {@code GRAM_SCHMIDT} is {@code gram-schmidt}. */
    public static String spelling(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** @throws BadInputException if the value is of another type, or out of range */
    public T read(Setting setting) {
        return reader.read(setting);
    }

    /** Returns the default value, parsed anew at each call; or null if there is no default. */
    public @Null T defaultValue() {
        return defaultText == null ? null : read(new Setting(name, defaultText, "default"));
    }

    T choiceAt(int ordinal) {
        return choices[ordinal];
    }

    private static String plain(float number) {
        return number == (int) number ? Integer.toString((int) number) : Float.toString(number);
    }
}
