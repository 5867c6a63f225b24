package gdx.normalmap.internal.names;

import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.maps.Picture;

/** Tells from an image's pixels what kind of map it is, since a file's name or a model's texture slot can be wrong. */
public final class MapContents {
    private static final int SAMPLES = 1 << 14;

    private MapContents() {}

    /** Whether an image in a material's bump slot should be read as a height map, and not as a normal map. */
    public static boolean isHeightMap(Picture picture) {
        return picture.isGrey() || isColorPicture(picture);
    }

    /**
     * Whether an image is an ordinary colour image and not a normal map. Most of its pixels must be neither bluish
     * (tangent space), nor without blue (two channels), nor unit vectors.
     */
    public static boolean isColorPicture(Picture picture) {
        Vector3 normal = new Vector3();
        int balance = 0;
        for (int i = 0; i < picture.pixels.length; i += picture.pixels.length / SAMPLES | 1) {
            int pixel = picture.pixels[i], blue = pixel >> 8 & 0xFF;
            if (pixel >>> 8 == 0 || pixel >>> 8 == 0x808080) continue; // bakers fill unused areas with black or grey
            normal.set(pixel >>> 24, pixel >> 16 & 0xFF, blue).scl(1 / 127.5f).sub(1);
            boolean bluish = blue > 160 && normal.z > Math.max(normal.x, normal.y);
            balance += bluish || blue < 4 || Math.abs(normal.len() - 1) < 0.06f ? -1 : 1;
        }
        return balance > 0;
    }

    /**
     * Whether an image that is named as a sprite's normal map plausibly is one. Painted normals are seldom of unit
     * length, so the test is loose. Two thirds of the texels must either face the viewer, not be grey and be roughly of
     * unit length, or have no blue, as in a two-channel map.
     */
    public static boolean couldBeNormalMap(Picture picture) {
        Vector3 normal = new Vector3();
        int balance = 0;
        for (int i = 0; i < picture.pixels.length; i += picture.pixels.length / SAMPLES | 1) {
            int pixel = picture.pixels[i], blue = pixel >> 8 & 0xFF;
            // Skip unused texels: transparent, black or mid grey.
            if ((pixel & 0xFF) == 0 || pixel >>> 8 == 0 || pixel >>> 8 == 0x808080) continue;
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
     * Whether a normal map has Unity's DXT5nm layout: x in alpha, y in green, and red either 255 or a copy of green.
     */
    public static boolean hasXInAlpha(Picture map) {
        int count = 0, fitting = 0, sumX = 0, sumY = 0, varying = 0;
        for (int i = 0; i < map.pixels.length; i += map.pixels.length / SAMPLES | 1, count++) {
            int pixel = map.pixels[i], red = pixel >>> 24, x = (pixel & 0xFF) - 128, y = (pixel >> 16 & 0xFF) - 128;
            // Blue is tested too: in an ordinary normal map with heights in alpha, red is also near green, but blue is
            // not.
            boolean redIsSpare = red > 245 || Math.abs(red - 128 - y) <= 8 && Math.abs(red - (pixel >> 8 & 0xFF)) <= 8;
            if (redIsSpare && x * x + y * y < 125 * 125) fitting++;
            if (red > 245 || Math.abs(x - y) > 8) varying++; // rules out an image whose four channels are equal
            sumX += x;
            sumY += y;
        }
        return fitting > 0.95f * count && varying > count / 20 && Math.max(Math.abs(sumX), Math.abs(sumY)) < 16 * count;
    }

    /**
     * Returns an RGBA8888 pixel composited over opaque black, so that the transparent parts of an emissive or specular
     * map add no light.
     */
    public static int overBlack(int rgba) {
        int alpha = rgba & 0xFF;
        return (rgba >>> 24) * alpha / 255 << 24
                | (rgba >> 16 & 0xFF) * alpha / 255 << 16
                | (rgba >> 8 & 0xFF) * alpha / 255 << 8
                | 0xFF;
    }
}
