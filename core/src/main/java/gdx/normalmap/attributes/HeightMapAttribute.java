package gdx.normalmap.attributes;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.NumberUtils;
import gdx.normalmap.maps.NormalToHeight;

/**
 * Turns on parallax occlusion mapping, so that a material's bumps shift with the view and hide what is behind them.
 * White in the height map is level with the mesh's surface, and darker values are below. The heights are sampled at the
 * normal map's coordinates; this attribute's own UV transform is ignored.
 *
 * <p>The attribute has libGDX's type {@link TextureAttribute#Bump}, and owns no texture.
 */
public final class HeightMapAttribute extends TextureAttribute {
    /** The depth of black below white, as a fraction of the map's width. Negative for a map in which black is high. */
    public float depth;

    /**
     * Whether the bumps cast shadows on each other. Only one light casts them: the directional light that has the
     * shadow map, or else the first directional light.
     */
    public boolean shadows;

    /**
     * Whether each pixel writes the height field's depth to the depth buffer, so that other objects can sink into the
     * bumps. This disables the GPU's early depth test for the material. OpenGL ES 2 needs {@code GL_EXT_frag_depth}.
     */
    public boolean writeDepth;

    /** The number of atlas tiles across and down the map; see {@link #tiles}. */
    private int columns = 1, rows = 1;

    /**
     * Creates the attribute from a height map and its depth.
     *
     * @param heights a greyscale image; or null to read the heights from the normal map's alpha channel
     * @param depth see {@link #depth}; {@link NormalToHeight} computes the value that matches a normal map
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
     * Declares that the map is an atlas of equal tiles, which the mesh's UVs select, as in a voxel game. A parallax ray
     * that leaves a tile wraps to the tile's opposite side, and {@link #depth} becomes a fraction of a tile's width.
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
