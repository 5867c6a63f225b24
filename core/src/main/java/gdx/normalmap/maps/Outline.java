package gdx.normalmap.maps;

import com.badlogic.gdx.math.MathUtils;
import gdx.normalmap.Progress;

/** Adjusts a height field to an image's alpha outline, which is the border between visible and transparent texels. */
final class Outline {
    private Outline() {}

    /**
     * Gives each fully transparent texel the height of the nearest visible texel. Otherwise the arbitrary colour of
     * transparent texels would make a false step in height along the outline.
     */
    static void extendHeights(HeightField field, Picture outline) {
        int lowest = 0xFF;
        for (int pixel : outline.pixels) lowest = Math.min(lowest, pixel & 0xFF);
        if (lowest > 0) return;

        boolean[] visible = new boolean[outline.pixels.length];
        for (int i = 0; i < visible.length; i++) visible[i] = (outline.pixels[i] & 0xFF) > 0;
        NearestTexels nearest = new NearestTexels(visible, field.width, field.height, field.wrap);
        for (int i = 0; i < visible.length; i++) {
            if (nearest.of(i) != NearestTexels.NONE) field.values[i] = field.values[nearest.of(i)];
        }
    }

    /**
     * Returns the heights, in pixels, of a rounded bevel that rises inwards from the alpha outline in a quarter circle.
     * If {@code edges} is true, the borders of the image are bevelled too.
     */
    static HeightField bevel(Picture outline, float radius, boolean wrap, boolean edges) {
        int width = outline.width, height = outline.height;
        boolean[] outside = new boolean[outline.pixels.length];
        for (int i = 0; i < outside.length; i++) outside[i] = (outline.pixels[i] & 0xFF) < 128;
        NearestTexels nearest = new NearestTexels(outside, width, height, wrap);

        float[] heights = new float[outside.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                float distance = nearest.distance(x, y);
                if (edges) {
                    distance = Math.min(distance, Math.min(Math.min(x + 1, width - x), Math.min(y + 1, height - y)));
                }
                float inset = MathUtils.clamp(distance - 0.5f, 0, radius);
                heights[y * width + x] = (float) Math.sqrt(inset * (2 * radius - inset));
            }
        }
        // Blur the bevel: the distance to a pixelated edge has fine ridges, which would show as streaks in the normals.
        return new HeightField(width, height, wrap, heights)
                .blurred(MathUtils.clamp(radius / 8, 0.6f, 3), Progress.NONE);
    }
}
