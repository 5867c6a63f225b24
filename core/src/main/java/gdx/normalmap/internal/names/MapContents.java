package gdx.normalmap.internal.names;

import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.maps.Picture;

/** A name, or a slot of a model, only claims that an image is a map of some kind. Its pixels confirm that. */
public final class MapContents {
    private static final int SAMPLES = 1 << 14;

    private MapContents() {}

    /** Whether an image in a bump slot is taken as heights. */
    public static boolean isHeights(Picture picture) {
        return picture.isGrey() || isColorPicture(picture);
    }

    /** Whether an image is no normal map of any kind: not blue, not of two channels, and not of unit vectors. */
    public static boolean isColorPicture(Picture picture) {
        Vector3 normal = new Vector3();
        int balance = 0;
        for (int i = 0; i < picture.pixels.length; i += picture.pixels.length / SAMPLES | 1) {
            int pixel = picture.pixels[i], blue = pixel >> 8 & 0xFF;
            if (pixel >>> 8 == 0 || pixel >>> 8 == 0x808080) continue; // what a baker leaves empty
            normal.set(pixel >>> 24, pixel >> 16 & 0xFF, blue).scl(1 / 127.5f).sub(1);
            boolean bluish = blue > 160 && normal.z > Math.max(normal.x, normal.y);
            balance += bluish || blue < 4 || Math.abs(normal.len() - 1) < 0.06f ? -1 : 1;
        }
        return balance > 0;
    }

    /**
     * Whether an image that is named as a sprite's normal map can be one. Painted maps are seldom of unit length, so
     * this asks only that most texels face the viewer and are neither grey nor far from it, or have two channels.
     */
    public static boolean couldBeNormalMap(Picture picture) {
        Vector3 normal = new Vector3();
        int balance = 0;
        for (int i = 0; i < picture.pixels.length; i += picture.pixels.length / SAMPLES | 1) {
            int pixel = picture.pixels[i], blue = pixel >> 8 & 0xFF;
            if ((pixel & 0xFF) == 0 || pixel >>> 8 == 0 || pixel >>> 8 == 0x808080) continue; // left empty
            normal.set(pixel >>> 24, pixel >> 16 & 0xFF, blue).scl(1 / 127.5f).sub(1);
            float sideways = normal.x * normal.x + normal.y * normal.y, length = normal.len();
            boolean grey = Math.abs(normal.x - normal.z) < 0.06f && Math.abs(normal.y - normal.z) < 0.06f;
            boolean facing =
                    normal.z > -0.05f && !grey && sideways < 1.1f && length > 0.7f && (length < 1.15f || blue > 250);
            balance += facing || blue < 4 && sideways < 0.5f ? 1 : -2;
        }
        return balance >= 0;
    }

    /**
     * Whether a normal map has x in its alpha, as Unity stores one for DXT5. Green is y; red is full, or repeats green.
     */
    public static boolean hasXInAlpha(Picture map) {
        int count = 0, fitting = 0, sumX = 0, sumY = 0, varying = 0;
        for (int i = 0; i < map.pixels.length; i += map.pixels.length / SAMPLES | 1, count++) {
            int pixel = map.pixels[i], red = pixel >>> 24, x = (pixel & 0xFF) - 128, y = (pixel >> 16 & 0xFF) - 128;
            // In an ordinary map with heights in its alpha, red is also near green, but blue is not.
            boolean redIsSpare = red > 245 || Math.abs(red - 128 - y) <= 8 && Math.abs(red - (pixel >> 8 & 0xFF)) <= 8;
            if (redIsSpare && x * x + y * y < 125 * 125) fitting++;
            if (red > 245 || Math.abs(x - y) > 8) varying++; // else it is merely grey in all four
            sumX += x;
            sumY += y;
        }
        return fitting > 0.95f * count && varying > count / 20 && Math.max(Math.abs(sumX), Math.abs(sumY)) < 16 * count;
    }

    /** What a painter left transparent in an emissive or specular map adds no light: the pixel over black. */
    public static int onBlack(int rgba) {
        int alpha = rgba & 0xFF;
        return (rgba >>> 24) * alpha / 255 << 24
                | (rgba >> 16 & 0xFF) * alpha / 255 << 16
                | (rgba >> 8 & 0xFF) * alpha / 255 << 8
                | 0xFF;
    }
}
