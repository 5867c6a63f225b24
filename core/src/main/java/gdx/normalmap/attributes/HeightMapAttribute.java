package gdx.normalmap.attributes;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.NumberUtils;
import gdx.normalmap.maps.NormalToHeight;

/**
 * Turns parallax on: the relief of the material's normal map then shifts and hides what is behind it. White lies in the
 * mesh's surface, and the rest below it. The heights lie where the normal map lies, whatever their own UV transform.
 *
 * <p>It takes the stock slot {@link TextureAttribute#Bump}, and owns no texture.
 */
public final class HeightMapAttribute extends TextureAttribute {
    /** How far black lies below white, as a share of the map's width. Negative for a map in which black is high. */
    public float depth;

    /** Whether the relief shadows itself, under the first directional light or the one that has the shadow map. */
    public boolean shadows;

    /**
     * Whether each pixel gets the depth of the relief, so that other objects can sink into it. A GPU then cannot skip
     * this material's hidden pixels. OpenGL ES 2 needs {@code GL_EXT_frag_depth}.
     */
    public boolean writeDepth;

    /** The tiles across and down the map; see {@link #tiles}. */
    private int columns = 1, rows = 1;

    /**
     * @param heights a grey image; null reads the alpha of the normal map
     * @param depth as {@link NormalToHeight} finds it
     */
    public HeightMapAttribute(@Null Texture heights, float depth) {
        super(Bump, heights);
        this.depth = depth;
    }

    public HeightMapAttribute shadows(boolean shadows) {
        this.shadows = shadows;
        return this;
    }

    public HeightMapAttribute writeDepth(boolean writeDepth) {
        this.writeDepth = writeDepth;
        return this;
    }

    /**
     * Says that the map is an atlas of equal tiles, among which the mesh's UVs choose, as a voxel mesh's do. A ray that
     * leaves a tile comes back in at its other side, and {@link #depth} is a share of a tile's width.
     *
     * @throws IllegalArgumentException if a number is below 1
     */
    public HeightMapAttribute tiles(int columns, int rows) {
        if (columns < 1 || rows < 1) {
            throw new IllegalArgumentException(
                    "An atlas has at least 1 by 1 tiles, not " + columns + " by " + rows + ".");
        }
        this.columns = columns;
        this.rows = rows;
        return this;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    @Override
    public HeightMapAttribute copy() {
        HeightMapAttribute copy = new HeightMapAttribute(null, depth)
                .shadows(shadows)
                .writeDepth(writeDepth)
                .tiles(columns, rows);
        copy.textureDescription.set(textureDescription);
        copy.offsetU = offsetU;
        copy.offsetV = offsetV;
        copy.scaleU = scaleU;
        copy.scaleV = scaleV;
        copy.uvIndex = uvIndex;
        return copy;
    }

    @Override
    public int compareTo(Attribute other) {
        if (!(other instanceof HeightMapAttribute)) return type != other.type ? Long.compare(type, other.type) : 1;
        HeightMapAttribute that = (HeightMapAttribute) other;
        int order = textureDescription.compareTo(that.textureDescription);
        if (order == 0) order = Float.compare(depth, that.depth);
        if (order == 0) order = columns != that.columns ? columns - that.columns : rows - that.rows;
        if (order == 0) order = Boolean.compare(writeDepth, that.writeDepth);
        return order != 0 ? order : Boolean.compare(shadows, that.shadows);
    }

    @Override
    public boolean equals(@Null Object other) {
        return other instanceof HeightMapAttribute && compareTo((Attribute) other) == 0;
    }

    @Override
    public int hashCode() {
        int hash = textureDescription.hashCode() * 31 + NumberUtils.floatToIntBits(depth);
        return ((hash * 31 + columns) * 31 + rows) * 31 + (shadows ? 1 : 0) + (writeDepth ? 2 : 0);
    }
}
