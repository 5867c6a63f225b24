package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.math.Vector3;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Formats numbers and vectors as the text of a setting. */
final class SettingFormat {
    private static final MathContext DIGITS = new MathContext(3);

    private SettingFormat() {}

    /** Formats a number to three significant digits. */
    static String of(float value) {
        return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
    }

    /** Formats a direction as "x,y,z", to four decimal places. */
    static String of(Vector3 direction) {
        return Stream.of(direction.x, direction.y, direction.z)
                .map(value -> BigDecimal.valueOf(Math.round(value * 1e4), 4)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(","));
    }

    static String exact(Vector3 point) {
        return point.x + "," + point.y + "," + point.z;
    }
}
