package gdx.normalmap.desktop.settings;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.config.Setting;

/** Reads the values that are more than one number. */
final class Readers {
    private Readers() {}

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
    static Color color(Setting setting) {
        String text = setting.asText();
        if (text.matches("#?[0-9a-fA-F]{6}")) return Color.valueOf(text);
        if (!text.contains(",")) {
            throw setting.error(setting.key() + " needs a colour, as \"#ffeedd\" or [1, 0.9, 0.8].");
        }
        float[] rgb = setting.asFloats(3);
        for (float channel : rgb) {
            if (channel < 0 || channel > 16) {
                throw setting.error(setting.key() + " needs numbers from 0 to 16, where 1 is white.");
            }
        }
        Color color = new Color(Color.WHITE);
        color.r = rgb[0]; // not Color.set, which would clamp
        color.g = rgb[1];
        color.b = rgb[2];
        return color;
    }
}
