package gdx.normalmap.maps;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.Progress;
import java.util.Arrays;

/**
 * Makes tangent-space normal maps from height maps. Set the fields, then call {@code convert}. Needs no GL, and runs on
 * any thread.
 */
public final class HeightToNormal {
    /** The height of white above black, in pixels. */
    public float depth;

    /** Whether the image tiles, so that each edge continues at the opposite one. */
    public boolean wrap;

    public SlopeFilter filter = SlopeFilter.SOBEL;

    /** The standard deviation, in pixels, of a Gaussian blur of the heights. */
    public float blur;

    /** Whether to invert the heights, so that black is high and white is low. */
    public boolean invert;

    /** The radius, in pixels, of a rounded bevel along the image's alpha outline; 0 for no bevel. */
    public float bevel;

    /**
     * Whether the bevel also rounds the borders of the image. If false, the slope across each border is set to zero
     * instead, so that adjacent tiles meet without a seam. Has no effect with {@link #wrap}.
     */
    public boolean bevelEdges = true;

    public Convention convention = Convention.OPENGL;
    public Progress progress = Progress.NONE;

    public HeightToNormal(float depth) {
        this.depth = depth;
    }

    /**
     * Returns the normal map of an image whose brightness is taken as height. The result has the image's alpha, and
     * fully transparent texels get the flat normal.
     */
    public Picture convert(Picture picture) {
        float[] heights = new float[picture.pixels.length];
        for (int i = 0; i < heights.length; i++) {
            int pixel = picture.pixels[i];
            heights[i] =
                    (54 * (pixel >>> 24) + 183 * (pixel >> 16 & 0xFF) + 19 * (pixel >> 8 & 0xFF)) * (1f / (256 * 255));
        }
        return convert(new HeightField(picture.width, picture.height, wrap, heights), picture);
    }

    /**
     * Returns the normal map of floating-point heights, which may be more precise than an 8-bit image.
     *
     * @param heights 0 for black and 1 for white, row by row from the top; not changed
     * @param outline an image of the same size, of which only the alpha is read; null for an opaque result
     */
    public Picture convert(float[] heights, int width, int height, @Null Picture outline) {
        Picture alpha = outline != null ? outline : new Picture(width, height);
        if (outline == null) Arrays.fill(alpha.pixels, 0xFF);
        if (heights.length != alpha.pixels.length || alpha.width != width || alpha.height != height) {
            throw new IllegalArgumentException(
                    "The heights and the outline must both be " + width + " x " + height + ".");
        }
        return convert(new HeightField(width, height, wrap, Arrays.copyOf(heights, heights.length)), alpha);
    }

    private Picture convert(HeightField brightness, Picture outline) {
        Outline.extendHeights(brightness, outline);
        float blurShare = blur > 0 ? blur / (blur + 1) : 0;
        HeightField field = blur > 0 ? brightness.blurred(blur, done -> progress.report(blurShare * done)) : brightness;
        float scale = invert ? -depth : depth;
        if (bevel > 0) {
            HeightField rounded = Outline.bevel(outline, bevel, wrap, bevelEdges && !wrap);
            HeightField.addScaled(field.values, scale, rounded.values);
            field = rounded;
            scale = 1;
        }
        return normals(field, scale, outline, done -> progress.report(blurShare + (1 - blurShare) * done));
    }

    private Picture normals(HeightField field, float scale, Picture outline, Progress rows) {
        Picture map = new Picture(field.width, field.height);
        float[] above = new float[field.width + 2], middle = new float[above.length], below = new float[above.length];
        for (int y = 0; y < field.height; y++) {
            field.row(y - 1, 1, above);
            field.row(y, 1, middle);
            field.row(y + 1, 1, below);
            if (bevel > 0 && !bevelEdges && !wrap) mirrorBorders(above, middle, below, y, field.height);
            encodeRow(above, middle, below, scale / 2, outline.pixels, map.pixels, y * field.width);
            rows.report((y + 1f) / field.height);
        }
        return map;
    }

    /**
     * Mirrors the heights at the image's borders, so that the slope across each border is zero and matches any adjacent
     * tile.
     */
    private static void mirrorBorders(float[] above, float[] middle, float[] below, int y, int height) {
        if (y == 0) System.arraycopy(below, 0, above, 0, above.length);
        if (y == height - 1) System.arraycopy(above, 0, below, 0, above.length);
        mirrorRowEnds(above);
        mirrorRowEnds(middle);
        mirrorRowEnds(below);
    }

    private static void mirrorRowEnds(float[] row) {
        row[0] = row[2];
        row[row.length - 1] = row[row.length - 3];
    }

    /**
     * Computes one row of normals from three rows of heights, and packs them into {@code out}. A normal tilts away from
     * the higher side: left if the right neighbour is higher, and up if the neighbour below is higher.
     */
    private void encodeRow(float[] above, float[] middle, float[] below, float scale, int[] alphas, int[] out, int at) {
        float side = filter.sideWeight * scale, centre = scale - 2 * side;
        float green = convention == Convention.OPENGL ? 1 : -1;
        for (int i = 0; i < middle.length - 2; i++) {
            float x =
                    side * (above[i] - above[i + 2] + (below[i] - below[i + 2])) + centre * (middle[i] - middle[i + 2]);
            float y = side * (below[i] - above[i] + (below[i + 2] - above[i + 2]))
                    + centre * (below[i + 1] - above[i + 1]);
            float z = 1 / (float) Math.sqrt(x * x + y * y + 1);
            int alpha = alphas[at + i] & 0xFF;
            out[at + i] = alpha == 0 ? Picture.FLAT & ~0xFF : NormalMaps.encode(x * z, y * z * green, z, alpha);
        }
    }
}
