package gdx.normalmap.maps;

/**
 * A distance transform: finds the nearest marked texel for every texel, by propagating candidates between neighbours in
 * a downward and an upward sweep. After Danielsson, "Euclidean Distance Mapping", 1980.
 */
final class NearestTexels {
    static final int NONE = -1;

    private final int width;
    private final int height;
    private final boolean wrap;

    /** For each texel, the coordinates of the nearest marked texel, packed as {@code y << 16 | x}; or {@link #NONE}. */
    private final int[] nearest;

    NearestTexels(boolean[] marked, int width, int height, boolean wrap) {
        if (Math.max(width, height) > Short.MAX_VALUE) throw new IllegalArgumentException("A side exceeds 32767.");
        this.width = width;
        this.height = height;
        this.wrap = wrap;
        nearest = new int[marked.length];
        for (int i = 0; i < marked.length; i++) nearest[i] = marked[i] ? i / width << 16 | i % width : NONE;
        for (int round = wrap ? 2 : 1; round > 0; round--) {
            for (int y = 0; y < height; y++) sweep(y, y - 1);
            for (int y = height - 1; y >= 0; y--) sweep(y, y + 1);
        }
    }

    /** The index of the marked texel nearest to texel {@code index}, or {@link #NONE} if none is marked. */
    int of(int index) {
        int found = nearest[index];
        return found == NONE ? NONE : (found >> 16) * width + (found & 0xFFFF);
    }

    float distance(int x, int y) {
        return (float) Math.sqrt(squaredDistance(x, y, nearest[y * width + x]));
    }

    private void sweep(int y, int previousRow) {
        for (int x = 0; x < width; x++) {
            if (nearest[y * width + x] == (y << 16 | x)) continue;
            offer(x, y, x - 1, y);
            for (int side = -1; side <= 1; side++) offer(x, y, x + side, previousRow);
        }
        for (int x = width - 1; x >= 0; x--) offer(x, y, x + 1, y);
    }

    private void offer(int x, int y, int fromX, int fromY) {
        boolean outside = fromX < 0 || fromX >= width || fromY < 0 || fromY >= height;
        if (outside && !wrap) return;
        int candidate =
                nearest[outside ? (fromY + height) % height * width + (fromX + width) % width : fromY * width + fromX];
        int at = y * width + x;
        if (candidate != nearest[at] && squaredDistance(x, y, candidate) < squaredDistance(x, y, nearest[at])) {
            nearest[at] = candidate;
        }
    }

    private int squaredDistance(int x, int y, int texel) {
        if (texel == NONE) return Integer.MAX_VALUE;
        int dx = Math.abs(x - (texel & 0xFFFF)), dy = Math.abs(y - (texel >> 16));
        if (wrap) {
            dx = Math.min(dx, width - dx);
            dy = Math.min(dy, height - dy);
        }
        return dx * dx + dy * dy;
    }
}
