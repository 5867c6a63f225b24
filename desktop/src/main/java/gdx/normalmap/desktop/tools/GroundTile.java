package gdx.normalmap.desktop.tools;

import gdx.normalmap.maps.Picture;

/**
 * Recognises the tiles of isometric and hexagonal maps, whose outline is a joint with the next tile and not an edge.
 */
final class GroundTile {
    /** The share of its area by which a tile may differ from its hexagon. A circle differs by about twice that. */
    private static final float TOLERANCE = 0.045f;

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
        // A hexagon with two pointed ends fills this much of its bounds: 1 - the share of one end. A diamond has a
        // half.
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
     * A copy without the outermost opaque pixels, where artists draw the joint. A map is flat where it is transparent.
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

    private static boolean isOpaque(Picture cell, int x, int y) {
        return x >= 0 && y >= 0 && x < cell.width && y < cell.height && (cell.pixels[y * cell.width + x] & 0xFF) >= 128;
    }
}
