package gdx.normalmap.maps;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;

/** Reads, writes and converts the texels of normal maps. Needs no GL. */
public final class NormalMaps {
    private NormalMaps() {}

    /** Writes 2 * rgb - 1 to {@code out}, without normalising it, and returns {@code out}. */
    public static Vector3 decode(int rgba, Vector3 out) {
        return out.set(component(rgba >>> 24), component(rgba >> 16 & 0xFF), component(rgba >> 8 & 0xFF));
    }

    /** Packs a unit vector, and an alpha from 0 to 255, into a texel of the form 0xRRGGBBAA. */
    public static int encode(float x, float y, float z, int alpha) {
        return level(x) << 24 | level(y) << 16 | level(z) << 8 | alpha;
    }

    /** Turns an OpenGL map into a DirectX one, or the reverse, in place and without loss. */
    public static void flipGreen(Picture map) {
        for (int i = 0; i < map.pixels.length; i++) map.pixels[i] ^= 0x00FF0000;
    }

    /**
     * Guesses from the texels whether a normal map's green points up or down. Returns null if the map is flat, has only
     * straight ridges, or does not describe a height field.
     */
    public static @Null Convention guessConvention(Picture map) {
        return Curl.convention(map);
    }

    /** Fills in the blue of a two-channel map, in place: z = sqrt(max(0, 1 - x^2 - y^2)). */
    public static void rebuildZ(Picture map) {
        for (int i = 0; i < map.pixels.length; i++) {
            int pixel = map.pixels[i];
            float x = component(pixel >>> 24), y = component(pixel >> 16 & 0xFF);
            map.pixels[i] = pixel & 0xFFFF00FF | level((float) Math.sqrt(Math.max(0, 1 - x * x - y * y))) << 8;
        }
    }

    private static float component(int level) {
        return level / 127.5f - 1;
    }

    /**
     * Encodes a component from -1 to 1 as 8 bits. Zero falls exactly between 127 and 128, so an extra 0.001 keeps float
     * noise on a flat area from rounding some texels down to 127.
     */
    private static int level(float component) {
        return (int) (component * 127.5f + 128.001f);
    }
}
