package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.math.MathUtils;
import gdx.normalmap.maps.Picture;
import java.util.Arrays;
import java.util.Map;

/**
 * Converts a specular-glossiness material to a base colour, a metalness and a roughness. In the specular-glossiness
 * model, a metal has a black diffuse colour, and its visible colour is the specular colour.
 *
 * <p>A metalness m and a base colour b give the specular colour mix(0.04, b, m), and the diffuse colour b (1 - m) as
 * seen through the specular layer. Eliminating b leaves a quadratic in m, which is solved using the brightness of the
 * diffuse and specular colours.
 */
final class SpecularGlossiness {
    private static final float DIELECTRIC = 0.04f;
    private static final int ENCODING_STEPS = 16_384;

    private final float[] diffuseFactor, specularFactor;
    private final float glossFactor;

    SpecularGlossiness(Map<?, ?> extension) {
        diffuseFactor = GltfFile.numbers(extension, "diffuseFactor", 1, 1, 1, 1);
        specularFactor = GltfFile.numbers(extension, "specularFactor", 1, 1, 1);
        glossFactor = GltfFile.number(extension, "glossinessFactor", 1);
    }

    /** The converted images: the base colour, and a packed map with roughness in green and metalness in blue. */
    record Maps(Picture color, Picture packed) {}

    static Picture white() {
        Picture white = new Picture(1, 1);
        white.pixels[0] = -1;
        return white;
    }

    /** Returns a 1 x 1 image that holds the mean of each of the image's channels. */
    static Picture mean(Picture image) {
        Picture mean = new Picture(1, 1);
        for (int shift = 0; shift < 32; shift += 8) {
            long sum = 0;
            for (int pixel : image.pixels) sum += pixel >>> shift & 0xFF;
            mean.pixels[0] |= (int) (sum / image.pixels.length) << shift;
        }
        return mean;
    }

    void assumeDielectric() {
        for (int k = 0; k < 3; k++) specularFactor[k] = Math.min(specularFactor[k], DIELECTRIC);
    }

    /**
     * Returns the maximum linear specular colour over the map, for each of R, G and B. The values include the specular
     * factor, and are multiples of the 4% that a non-metal reflects.
     */
    float[] brightestSpecular(Picture map) {
        float[] brightest = new float[3];
        for (int k = 0; k < 3; k++) {
            int level = 0;
            for (int pixel : map.pixels) level = Math.max(level, pixel >>> 24 - 8 * k & 0xFF);
            brightest[k] = specularFactor[k] * (float) Math.pow(level / 255.0, 2.2) / DIELECTRIC;
        }
        return brightest;
    }

    /**
     * Whether a specular colour, given in multiples of a non-metal's 4%, is bright enough to need a metalness above 0.
     */
    static boolean isMetal(float[] specular) {
        return brightness(specular) > 1.001f;
    }

    float roughness() {
        return 1 - glossFactor;
    }

    /**
     * Converts the factors of a material without maps. Writes the linear base colour to {@code out}, and returns the
     * metalness.
     */
    float convert(float[] out) {
        return solve(diffuseFactor, specularFactor, out);
    }

    /**
     * Converts a diffuse map and a specular-glossiness map, which must use the same UVs. The results have the larger
     * width and height of the two maps, and have the material's factors multiplied in.
     */
    Maps convert(Picture diffuse, Picture specularAndGloss) {
        int width = Math.max(diffuse.width, specularAndGloss.width),
                height = Math.max(diffuse.height, specularAndGloss.height);
        Maps maps = new Maps(new Picture(width, height), new Picture(width, height));
        float[] decoded = new float[256],
                diffuseColor = new float[3],
                specularColor = new float[3],
                base = new float[3];
        for (int i = 0; i < decoded.length; i++) decoded[i] = (float) Math.pow(i / 255.0, 2.2);
        int[] encoded = new int[ENCODING_STEPS + 1];
        Arrays.setAll(encoded, i -> level(GltfMaterials.gammaEncode(i / (float) ENCODING_STEPS)));
        for (int i = 0; i < width * height; i++) {
            int first = nearest(diffuse, i, width, height), second = nearest(specularAndGloss, i, width, height);
            for (int k = 0; k < 3; k++) {
                diffuseColor[k] = diffuseFactor[k] * decoded[first >>> 24 - 8 * k & 0xFF];
                specularColor[k] = specularFactor[k] * decoded[second >>> 24 - 8 * k & 0xFF];
            }
            float metalness = solve(diffuseColor, specularColor, base);
            int color = first & 0xFF;
            for (int k = 0; k < 3; k++) color |= encoded[Math.round(ENCODING_STEPS * base[k])] << 24 - 8 * k;
            maps.color.pixels[i] = color;
            maps.packed.pixels[i] = level(1 - glossFactor * (second & 0xFF) / 255) << 16 | level(metalness) << 8 | 0xFF;
        }
        return maps;
    }

    private static float solve(float[] diffuse, float[] specular, float[] base) {
        float unreflected = (1 - Math.max(specular[0], Math.max(specular[1], specular[2]))) / (1 - DIELECTRIC);
        float b = brightness(diffuse) * unreflected + brightness(specular) - 2 * DIELECTRIC;
        float c = DIELECTRIC - brightness(specular);
        float metalness =
                c >= 0 ? 0 : Math.min(1, ((float) Math.sqrt(b * b - 4 * DIELECTRIC * c) - b) / (2 * DIELECTRIC));
        // Get the base colour by adding the diffuse and the specular equation. Solving either alone would divide by the
        // metalness or by 1 - metalness, and those may be 0.
        for (int k = 0; k < 3; k++) {
            float tint = Math.max(0, specular[k] - DIELECTRIC * (1 - metalness));
            base[k] = MathUtils.clamp(metalness > 0 ? diffuse[k] * unreflected + tint : diffuse[k], 0, 1);
        }
        return metalness;
    }

    private static float brightness(float[] rgb) {
        return 0.299f * rgb[0] + 0.587f * rgb[1] + 0.114f * rgb[2];
    }

    private static int nearest(Picture image, int index, int width, int height) {
        return image.pixels[index / width * image.height / height * image.width + index % width * image.width / width];
    }

    private static int level(float value) {
        return MathUtils.clamp(Math.round(255 * value), 0, 255);
    }
}
