package gdx.normalmap.internal.shadows;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.IntMap;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import gdx.normalmap.internal.platform.Browser;
import java.nio.Buffer;
import java.nio.ByteBuffer;

/**
 * Traces and caches the outlines of the opaque parts of texture regions. Each texture is decoded once, and each region
 * is traced once.
 */
public final class Outlines {
    private final ObjectMap<Texture, Page> pages = new ObjectMap<>();

    /**
     * Returns a region's outline as polygons in texels, relative to the bottom left corner of the region as it is
     * stored in its texture. A repeated call for the region, flipped or not, returns the same array and allocates
     * nothing.
     *
     * @throws IllegalArgumentException if the texture's pixels cannot be read again
     */
    public Array<float[]> of(TextureRegion region) {
        Texture texture = region.getTexture();
        if (!pages.containsKey(texture)) pages.put(texture, new Page());
        Page page = pages.get(texture);
        int left = Math.round(Math.min(region.getU(), region.getU2()) * texture.getWidth());
        int bottom = Math.round(Math.max(region.getV(), region.getV2()) * texture.getHeight()) - 1;
        int width = region.getRegionWidth(), height = region.getRegionHeight(), corner = left << 16 | bottom & 0xFFFF;
        if (!page.regions.containsKey(corner)) page.regions.put(corner, new IntMap<>(1));
        IntMap<Array<float[]>> bySize = page.regions.get(corner);
        if (!bySize.containsKey(width << 16 | height)) {
            page.read(texture.getTextureData());
            boolean[] opaque = new boolean[width * height];
            for (int i = 0; i < opaque.length; i++) opaque[i] = page.isOpaque(left + i % width, bottom - i / width);
            bySize.put(width << 16 | height, Contours.of(opaque, width, height));
        }
        return bySize.get(width << 16 | height);
    }

    public void clear() {
        pages.clear();
    }

    /** The opacity mask and the traced regions of one texture. */
    private static final class Page {
        /**
         * The polygons of each traced region, keyed first by the region's packed corner and then by its packed size.
         */
        final IntMap<IntMap<Array<float[]>>> regions = new IntMap<>();

        /** A bit for each texel that is at least half opaque. Null until the pixels have been read. */
        private @Null int[] opaque;

        private int width, height;

        boolean isOpaque(int x, int y) {
            int texel = y * width + x;
            return x >= 0 && y >= 0 && x < width && y < height && (opaque[texel >> 5] >>> texel & 1) != 0;
        }

        /**
         * Builds the opacity mask. A file is read only once, but a Pixmap that the game keeps is read at every call,
         * since the game may have drawn on it.
         */
        void read(TextureData data) {
            if (data.getType() != TextureData.TextureDataType.Pixmap) throw unreadable();
            if (opaque != null && data.disposePixmap()) return;
            if (!data.isPrepared()) data.prepare();
            Pixmap image = data.consumePixmap();
            Buffer pixels = image == null ? null : pixelsOf(image);
            if (pixels == null) throw unreadable();
            width = image.getWidth();
            height = image.getHeight();
            opaque = new int[(width * height + 31) / 32];
            boolean direct = image.getFormat() == Pixmap.Format.RGBA8888 && !Browser.isRunning();
            for (int i = 0; i < width * height; i++) {
                int alpha = direct ? ((ByteBuffer) pixels).get(4 * i + 3) : image.getPixel(i % width, i / width);
                opaque[i >> 5] |= (alpha >> 7 & 1) << i;
            }
            if (data.disposePixmap()) image.dispose();
        }

        /** Returns the pixmap's pixels, or null if it has been disposed. GWT's Pixmap has no isDisposed to ask. */
        private static @Null Buffer pixelsOf(Pixmap image) {
            try {
                return image.getPixels();
            } catch (GdxRuntimeException disposed) {
                return null;
            }
        }

        private static IllegalArgumentException unreadable() {
            return new IllegalArgumentException("The pixels of this texture cannot be read again, so it has no outline."
                    + " Load it from a PNG file, keep its Pixmap until now, or add a polygon.");
        }
    }
}
