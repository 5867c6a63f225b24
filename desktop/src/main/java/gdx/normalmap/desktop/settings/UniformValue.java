package gdx.normalmap.desktop.settings;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.config.Setting;
import gdx.normalmap.internal.settings.LauncherNames;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;

/**
 * The value that the settings give one uniform of the effect: an image file, or else numbers.
 *
 * @param setting the original setting, which has the uniform's name and the location for error messages
 */
public record UniformValue(Setting setting, @Null Path image, float[] numbers) {
    /** Whether the setting's key names an effect uniform (effect.uniforms.NAME). */
    static boolean isUniform(Setting setting) {
        return setting.key().startsWith(LauncherNames.UNIFORMS);
    }

    static boolean namesImage(Setting setting) {
        return isUniform(setting) && setting.asText().matches("(?s).*\\.[a-zA-Z]{2,}");
    }

    /** @throws BadInputException if the value is not an image, a boolean or a list of numbers */
    static UniformValue read(Setting setting, Path folder) {
        if (namesImage(setting)) return new UniformValue(setting, Values.path(setting, folder), new float[0]);
        String text = setting.asText();
        if (text.matches("(?i)true|false")) {
            return new UniformValue(setting, null, new float[] {setting.asBoolean() ? 1 : 0});
        }
        return new UniformValue(setting, null, setting.asFloats(text.split(",", -1).length));
    }

    public String name() {
        return setting.key().substring(LauncherNames.UNIFORMS.length());
    }

    /** Compares the name and the value, and ignores where the setting was given (file, line or flag). */
    @Override
    public boolean equals(@Null Object other) {
        return other instanceof UniformValue that
                && name().equals(that.name())
                && Objects.equals(image, that.image)
                && Arrays.equals(numbers, that.numbers);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name(), image, Arrays.hashCode(numbers));
    }
}
