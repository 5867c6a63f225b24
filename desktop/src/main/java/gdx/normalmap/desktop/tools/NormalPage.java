package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.graphics.g2d.TextureAtlas.TextureAtlasData;
import com.badlogic.gdx.math.MathUtils;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import java.util.Arrays;

/** Paints the normal page for one page of an atlas, from the regions that the packer gave the colours. */
final class NormalPage {
    /** How far a region's edge texels are repeated, for filtering. Half of the packer's padding. */
    static final int MARGIN = 1;

    final Picture picture;

    private final Convention convention;

    NormalPage(int width, int height, Convention convention) {
        picture = new Picture(width, height);
        Arrays.fill(picture.pixels, Picture.FLAT);
        this.convention = convention;
    }

    /** @throws BadInputException if the map is not the size of its sprite */
    void paint(TextureAtlasData.Region region, SpritePair sprite) {
        if (sprite.normals() == null) return;
        Picture map = Pictures.read(FileKinds.handle(sprite.normals()));
        int border = map.width == region.originalWidth ? 0 : sprite.border();
        if (map.width != region.originalWidth + 2 * border || map.height != region.originalHeight + 2 * border) {
            throw new BadInputException(
                    sprite.normals().toString(),
                    "the map is " + map.width + " x " + map.height + ", but its sprite is " + region.originalWidth
                            + " x " + region.originalHeight + ". Make them the same size.");
        }
        int left = border + (int) region.offsetX,
                top = border + region.originalHeight - region.height - (int) region.offsetY;
        for (int y = -MARGIN; y < region.height + MARGIN; y++) {
            for (int x = -MARGIN; x < region.width + MARGIN; x++) {
                int texel = map.pixels[
                        (top + MathUtils.clamp(y, 0, region.height - 1)) * map.width
                                + left
                                + MathUtils.clamp(x, 0, region.width - 1)];
                if ((texel & 0xFFFFFF00) == 0) texel = Picture.FLAT; // an editor's empty black is not a direction
                if (region.rotate) {
                    put(region.left + y, region.top + region.width - 1 - x, turned(texel));
                } else {
                    put(region.left + x, region.top + y, texel);
                }
            }
        }
    }

    /** The packer turns pixels a quarter anticlockwise. Their vectors turn too, so that the page is a true map. */
    private int turned(int texel) {
        int red = texel >>> 24, green = texel >> 16 & 0xFF;
        int turned = convention == Convention.OPENGL ? 255 - green << 8 | red : green << 8 | 255 - red;
        return turned << 16 | texel & 0xFFFF;
    }

    private void put(int x, int y, int texel) {
        if (x >= 0 && y >= 0 && x < picture.width && y < picture.height) {
            picture.pixels[y * picture.width + x] = texel | 0xFF;
        }
    }
}
