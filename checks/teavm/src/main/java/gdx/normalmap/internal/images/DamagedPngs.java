package gdx.normalmap.internal.images;

import java.util.Arrays;
import java.util.Base64;

/** Reaches the validation of images without their decoder, which needs a back end. */
public final class DamagedPngs {
    /** Grey, 8 x 8, with its stream in two chunks. */
    private static final byte[] PNG = Base64.getDecoder()
            .decode("iVBORw0KGgoAAAANSUhEUgAAAAgAAAAICAAAAADhZOFXAAAADElEQVR4nHXKMQEAMBDCwMhUON0wAAAA"
                    + "HklEQVRBDnKQg9Qy/dYMNwUuOR3gKgOiekBjDf7zA8CfDenu8sgXAAAAAElFTkSuQmCC");

    private DamagedPngs() {}

    /** For each byte: whether the file passes if it ends after that byte, and whether it does with the byte changed. */
    public static String verdicts() {
        StringBuilder verdicts = new StringBuilder();
        for (int i = 0; i < PNG.length; i++) {
            byte[] changed = PNG.clone();
            changed[i] ^= 0x21;
            verdicts.append(ImageBody.isWhole(Arrays.copyOf(PNG, i + 1), false) ? 'y' : 'n');
            verdicts.append(ImageBody.isWhole(changed, false) ? 'y' : 'n');
        }
        return verdicts.toString();
    }
}
