package gdx.normalmap.desktop.settings;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.config.Setting;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/** Reads the kinds of value that only the launcher's settings have, and spells choices as config files do. */
public final class Values {
    private Values() {}

    public static String spelling(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Vector3 vector(Setting setting) {
        return new Vector3(setting.asFloats(3));
    }

    static Vector3 direction(Setting setting) {
        Vector3 direction = vector(setting);
        if (direction.isZero()) throw setting.error(setting.key() + " has no direction. Try [0, 1, 0].");
        return direction;
    }

    static Vector3 scale(Setting setting) {
        Vector3 scale = vector(setting);
        if (scale.x == 0 || scale.y == 0 || scale.z == 0) {
            throw setting.error(setting.key() + " has a 0, which leaves nothing to see. 1 is the natural size.");
        }
        return scale;
    }

    /** "#rrggbb", or three numbers, which may be over 1 for a bright light. */
    static void color(Setting setting, Color out) {
        String text = setting.asText();
        if (text.matches("#?\\p{XDigit}{6}")) {
            out.set(Color.valueOf(text));
            return;
        }
        if (!text.contains(",")) {
            throw setting.error(setting.key() + " needs a colour, as \"#ffeedd\" or [1, 0.9, 0.8].");
        }
        float[] rgb = setting.asFloats(3);
        for (float channel : rgb) {
            if (channel < 0 || channel > 16) {
                throw setting.error(setting.key() + " needs numbers from 0 to 16, where 1 is white.");
            }
        }
        out.r = rgb[0]; // not Color.set, which would clamp
        out.g = rgb[1];
        out.b = rgb[2];
    }

    /** A bare word names a demo, and anything with a dot or a slash names a file. */
    static boolean namesFile(Setting setting) {
        return setting.asText().matches("(?s).*[./\\\\].*");
    }

    static Path path(Setting setting, Path folder) {
        try {
            return folder.resolve(setting.asText().replace('\\', '/'))
                    .toAbsolutePath()
                    .normalize();
        } catch (InvalidPathException e) {
            throw setting.error(setting.key() + " is not a path that this system allows: " + e.getReason() + ".");
        }
    }
}
