package gdx.normalmap.desktop.tools;

import gdx.normalmap.maps.Picture;

/**
 * Recognises the ground tiles of isometric and hexagonal maps. The outline of such a tile joins the next tile, and so
 * must not be bevelled.
 */
final class GroundTile {
    /**
     * The fraction of a tile's area that may differ from the ideal hexagon. A circle differs by about twice as much.
     */
    private static final float TOLERANCE = 0.045f;

    /** How far a diamond's outline may stray from the ideal straight line, in rows of pixels. */
    private static final float DIAMOND_TOLERANCE = 0.6f;

    private GroundTile() {}

    /** Whether the opaque part is a diamond or a hexagon that is as wide as the cell, to within two pixels a side. */
    static boolean matches(Picture cell) {
        int left = cell.width, right = 0, top = cell.height, bottom = 0, area = 0;
        for (int i = 0; i < cell.pixels.length; i++) {
            if (!isOpaque(cell, i % cell.width, i / cell.width)) continue;
            left = Math.min(left, i % cell.width);
            right = Math.max(right, i % cell.width + 1);
            top = Math.min(top, i / cell.width);
            bottom = i / cell.width + 1;
            area++;
        }
        int width = right - left, height = bottom - top;
        if (area == 0 || width < Math.max(cell.width - 4, 0.85f * cell.width) || area > 0.9f * width * height) {
            return false;
        }
        // Artists often leave out the top or the bottom row of a diamond, so also try the bounds with that row.
        if (isDiamond(cell, left, top, width, height)
                || isDiamond(cell, left, top - 1, width, height + 1)
                || isDiamond(cell, left, top, width, height + 1)) {
            return true;
        }
        // The length of each pointed end of the hexagon, as a fraction of the bounding box. A hexagon fills 1 - end of
        // its box, and a diamond is the case end = 0.5.
        float end = Math.max(1 - (float) area / (width * height), 1e-3f);
        int pointedUp = 0, pointedSideways = 0;
        for (int i = 0; i < width * height; i++) {
            float x = Math.abs((i % width + 0.5f) / width - 0.5f), y = Math.abs((i / width + 0.5f) / height - 0.5f);
            boolean opaque = isOpaque(cell, left + i % width, top + i / width);
            if (opaque != 2 * x * end <= 0.5f - y) pointedUp++;
            if (opaque != 2 * y * end <= 0.5f - x) pointedSideways++;
        }
        return Math.min(pointedUp, pointedSideways) <= TOLERANCE * area;
    }

    /**
     * Returns a copy with the outermost opaque pixels made transparent. Artists draw the joint between tiles in those
     * pixels, and transparent pixels get a flat normal, so the joint makes no ridge.
     */
    static Picture withoutRim(Picture cell) {
        Picture inner = new Picture(cell.width, cell.height);
        for (int i = 0; i < inner.pixels.length; i++) {
            int x = i % cell.width, y = i / cell.width;
            boolean within = isOpaque(cell, x - 1, y)
                    && isOpaque(cell, x + 1, y)
                    && isOpaque(cell, x, y - 1)
                    && isOpaque(cell, x, y + 1);
            inner.pixels[i] = within ? cell.pixels[i] : 0;
        }
        return inner;
    }

    /**
     * Whether the opaque part is the diamond that is inscribed in these bounds. The error is measured in pixels, not as
     * a fraction of the area, because the steps of a small diamond's outline are a large part of its area.
     */
    private static boolean isDiamond(Picture cell, int left, int top, int width, int height) {
        for (int i = 0; i < width * height; i++) {
            float x = Math.abs((i % width + 0.5f) / width - 0.5f), y = Math.abs((i / width + 0.5f) / height - 0.5f);
            float rowsOutside = (x + y - 0.5f) * height;
            boolean opaque = isOpaque(cell, left + i % width, top + i / width);
            if ((opaque ? rowsOutside : -rowsOutside) > DIAMOND_TOLERANCE) return false;
        }
        return true;
    }

    private static boolean isOpaque(Picture cell, int x, int y) {
        return x >= 0 && y >= 0 && x < cell.width && y < cell.height && (cell.pixels[y * cell.width + x] & 0xFF) >= 128;
    }
}
