package gdx.normalmap.sprite.internal;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector2;

/**
 * Turns texel lighting off along any axis in which a texture is stretched to fill an area, where the texels are too
 * large to be lit with one value each. The shader moves each pixel to its texel's centre along the vertex's tangent
 * axes, so shortening an axis almost to zero makes the lighting smooth along it.
 */
public final class StretchedTexels {
    /**
     * A texel counts as stretched if it is more than this many times as long as {@link #artTexel}. The squash and
     * stretch of an animation stays below this ratio.
     */
    private static final float MAX_RATIO = 2.5f;

    /** A texel also counts as stretched if its length exceeds this fraction of the viewport. */
    private static final float MAX_COVERAGE = 1 / 4f;

    /**
     * The lower limit that replaces {@link #MAX_COVERAGE} for a sprite one texel across, which is usually a plain fill.
     */
    private static final float MAX_FILL_COVERAGE = 1 / 16f;

    /**
     * The factor that shortens a stretched axis. It is not 0, so that the axis keeps its direction, even at half
     * precision.
     */
    private static final float SHORTENED = 1 / 256f;

    private static final int U = 3;

    /** The transform from the sprites' space to clip space. */
    private final Matrix4 view;

    private int width, height, stride;

    /**
     * The size of an unstretched texel in the sprites' space: the shorter side of a texel in the first quad or mesh of
     * a draw. In a nine-patch the first quad is a corner, which is never stretched.
     */
    private float artTexel;

    public StretchedTexels(Matrix4 view) {
        this.view = view;
    }

    /** Starts one call of {@code draw}, which may have many quads. */
    public void begin(Texture texture) {
        width = texture.getWidth();
        height = texture.getHeight();
        artTexel = 0;
    }

    /** Shortens the stretched axes of one quad or mesh, whose vertices have the layout of {@link SpriteBuffer}. */
    void shorten(float[] vertices, int start, int end, int floatsInVertex) {
        stride = floatsInVertex;
        if (start == end) return;
        if (artTexel == 0) {
            float across = texel(vertices, start + SpriteBuffer.AXES, width);
            float upwards = texel(vertices, start + SpriteBuffer.AXES + 2, height);
            artTexel = Math.min(across, upwards);
        }
        shorten(vertices, start, end, 0, width);
        shorten(vertices, start, end, 1, height);
    }

    private void shorten(float[] vertices, int start, int end, int axis, int texels) {
        float least = Float.MAX_VALUE, most = -Float.MAX_VALUE, length = 0, share = 0;
        int offset = SpriteBuffer.AXES + 2 * axis;
        for (int at = start; at < end; at += stride) {
            least = Math.min(least, vertices[at + U + axis]);
            most = Math.max(most, vertices[at + U + axis]);
            length += texel(vertices, at + offset, texels);
            share += shareOfView(vertices, at, at + offset) / texels;
        }
        int count = (end - start) / stride;
        boolean singleTexel = (most - least) * texels < 1.5f;
        boolean longerThanArt = artTexel > 0 && length / count > MAX_RATIO * artTexel;
        if (!longerThanArt && share / count <= (singleTexel ? MAX_FILL_COVERAGE : MAX_COVERAGE)) return;
        for (int at = start; at < end; at += stride) {
            vertices[at + offset] *= SHORTENED;
            vertices[at + offset + 1] *= SHORTENED;
        }
    }

    private static float texel(float[] vertices, int axis, int texels) {
        return Vector2.len(vertices[axis], vertices[axis + 1]) / texels;
    }

    private float shareOfView(float[] vertices, int position, int axis) {
        float[] m = view.val;
        float x = vertices[axis], y = vertices[axis + 1];
        float w = m[Matrix4.M30] * vertices[position] + m[Matrix4.M31] * vertices[position + 1] + m[Matrix4.M33];
        return Vector2.len(m[Matrix4.M00] * x + m[Matrix4.M01] * y, m[Matrix4.M10] * x + m[Matrix4.M11] * y)
                / Math.abs(2 * w);
    }
}
