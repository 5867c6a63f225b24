package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.graphics.g2d.TextureAtlas.TextureAtlasData;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.tools.texturepacker.TexturePacker;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;

/** Writes the pixels of one atlas page, using the region layout that TexturePacker chose for the colour sprites. */
final class AtlasPage {
    final Picture picture;

    /** How many texels a region's edges are extended by, against filtering artefacts: half of the packer's padding. */
    private final int margin;

    AtlasPage(Picture picture, TexturePacker.Settings settings) {
        this.picture = picture;
        margin = Math.min(settings.paddingX, settings.paddingY) / 2;
    }

    /**
     * Copies a region's edge texels into the padding of a colour page, so that filtering shows no seam between adjacent
     * tiles. Edges where transparent pixels were trimmed are not extended.
     */
    void extendEdges(TextureAtlasData.Region region) {
        int top = region.originalHeight - region.height - (int) region.offsetY;
        for (int y = -margin; y < region.height + margin; y++) {
            for (int x = -margin; x < region.width + margin; x++) {
                boolean trimmedAway = x < 0 && region.offsetX > 0
                        || y < 0 && top > 0
                        || x >= region.width && region.offsetX + region.width < region.originalWidth
                        || y >= region.height && region.offsetY > 0;
                int edge = index(
                        region, MathUtils.clamp(x, 0, region.width - 1), MathUtils.clamp(y, 0, region.height - 1));
                if (!trimmedAway) put(region, x, y, picture.pixels[edge]);
            }
        }
    }

    /**
     * Copies a sprite's map from {@code file} into the region, trimmed and rotated like the sprite's colours.
     *
     * @param recode converts a texel of the map to the texel to store in the page
     * @throws BadInputException if the map is not the size of its sprite
     */
    void paint(TextureAtlasData.Region region, SpritePair sprite, Path file, IntUnaryOperator recode) {
        Picture map = Pictures.read(FileKinds.handle(file));
        int border = map.width == region.originalWidth ? 0 : sprite.border();
        if (map.width != region.originalWidth + 2 * border || map.height != region.originalHeight + 2 * border) {
            throw new BadInputException(
                    file.toString(),
                    "the map is " + map.width + " x " + map.height + ", but its sprite is " + region.originalWidth
                            + " x " + region.originalHeight + ". Make them the same size.");
        }
        int left = border + (int) region.offsetX,
                top = border + region.originalHeight - region.height - (int) region.offsetY;
        for (int y = -margin; y < region.height + margin; y++) {
            for (int x = -margin; x < region.width + margin; x++) {
                int row = top + MathUtils.clamp(y, 0, region.height - 1),
                        column = left + MathUtils.clamp(x, 0, region.width - 1);
                put(region, x, y, recode.applyAsInt(map.pixels[row * map.width + column]));
            }
        }
    }

    /**
     * Converts a normal map texel to the page's green convention. If the packer has rotated the sprite 90 degrees
     * anticlockwise, the normal is rotated too, so that the page as a whole is a valid normal map.
     */
    static int normal(int stored, Convention from, Convention to, boolean turned) {
        boolean empty = (stored & 0xFFFFFF00) == 0; // paint programs leave unpainted texels black: treat as flat
        int texel = empty ? Picture.FLAT : stored;
        int right = texel >>> 24, up = flipIf(from == Convention.DIRECTX, texel >> 16 & 0xFF);
        int red = turned ? 255 - up : right, green = flipIf(to == Convention.DIRECTX, turned ? right : up);
        return red << 24 | green << 16 | texel & 0xFF00 | 0xFF;
    }

    private static int flipIf(boolean flip, int level) {
        return flip ? 255 - level : level;
    }

    private void put(TextureAtlasData.Region region, int x, int y, int texel) {
        int at = index(region, x, y);
        if (at >= 0) picture.pixels[at] = texel;
    }

    /** The index in the page's pixels of the unrotated sprite's texel (x, y), or -1 if that is outside the page. */
    private int index(TextureAtlasData.Region region, int x, int y) {
        int column = region.left + (region.rotate ? y : x),
                row = region.top + (region.rotate ? region.width - 1 - x : y);
        return column >= 0 && row >= 0 && column < picture.width && row < picture.height
                ? row * picture.width + column
                : -1;
    }
}
