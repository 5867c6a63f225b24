package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.math.MathUtils;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import java.util.Arrays;

/** The layout of a tile sheet in pixels, in Tiled's terms. Each tile is converted to a normal map separately. */
record Cells(int width, int height, int margin, int spacing) {
    /** Makes the normal map of one rectangle of the sheet. */
    interface Converter {
        Picture convert(int left, int top, int width, int height);
    }

    /** A layout with a single cell, which covers the whole image except for a border of {@code margin} pixels. */
    static Cells whole(int margin) {
        return new Cells(Pictures.MAX_SIDE, Pictures.MAX_SIDE, margin, 0);
    }

    /** Whether the sheet ends inside a tile, as it does when the size, the margin or the spacing is wrong. */
    boolean cutsTiles(Picture sheet) {
        return !equals(whole(margin)) && (cutsLast(width, sheet.width) || cutsLast(height, sheet.height));
    }

    private boolean cutsLast(int size, int end) {
        int lastStart = margin + (end - 2 * margin - 1) / (size + spacing) * (size + spacing);
        return lastStart + size > end;
    }

    /**
     * Converts each cell, and assembles the normal map of the whole sheet. Margins and gaps are filled with the nearest
     * cell's edge texels, against filtering artefacts. The sheet's alpha is kept.
     */
    Picture convert(Picture sheet, Converter converter) {
        if (Math.min(sheet.width, sheet.height) <= 2 * margin) {
            return converter.convert(0, 0, sheet.width, sheet.height);
        }
        if (margin == 0 && width >= sheet.width && height >= sheet.height) {
            return converter.convert(0, 0, sheet.width, sheet.height);
        }
        Picture map = new Picture(sheet.width, sheet.height);
        Arrays.setAll(map.pixels, i -> Picture.FLAT & ~0xFF | sheet.pixels[i] & 0xFF);
        for (int top = margin; top < sheet.height - margin; top += height + spacing) {
            for (int left = margin; left < sheet.width - margin; left += width + spacing) {
                paste(
                        converter.convert(
                                left, top, fitted(width, left, sheet.width), fitted(height, top, sheet.height)),
                        left,
                        top,
                        map);
            }
        }
        return map;
    }

    /**
     * The size of the cell at {@code start}: the full size if that fits before {@code end}, even with no margin after
     * it, as Tiled allows. Otherwise the cell is cut off at the margin.
     */
    private int fitted(int size, int start, int end) {
        return start + size <= end ? size : end - margin - start;
    }

    private void paste(Picture cell, int left, int top, Picture map) {
        // Extend the cell's edge over the whole gap after it. The next cell overwrites the half nearest to that cell.
        int after = Math.max(spacing, margin);
        for (int y = top == margin ? 0 : top - spacing / 2; y < Math.min(top + cell.height + after, map.height); y++) {
            int row = MathUtils.clamp(y - top, 0, cell.height - 1) * cell.width;
            for (int x = left == margin ? 0 : left - spacing / 2;
                    x < Math.min(left + cell.width + after, map.width);
                    x++) {
                int texel = cell.pixels[row + MathUtils.clamp(x - left, 0, cell.width - 1)];
                map.pixels[y * map.width + x] = texel & ~0xFF | map.pixels[y * map.width + x] & 0xFF;
            }
        }
    }
}
