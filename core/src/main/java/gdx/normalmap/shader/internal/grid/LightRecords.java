package gdx.normalmap.shader.internal.grid;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightingModel;
import gdx.normalmap.shader.internal.input.PunctualLight;
import gdx.normalmap.shader.internal.input.ViewVolume;
import gdx.normalmap.shader.internal.program.DataTexture;
import gdx.normalmap.shader.internal.program.Device;
import gdx.normalmap.shader.internal.shadow.ShadowTable;

/**
 * Encodes the lights that reach a view, point lights first, as the records that light-grid.glsl reads. A light's
 * "reach" is the distance at which the light is cut off, and the "window" is the factor that fades the light to zero
 * there. A record consists of groups of four numbers:
 *
 * <ol>
 * <li>The position relative to the grid's origin, and the slice's extent, all divided by the reach.
 * <li>The colour at the distance of the reach, before the window is applied; and the ratio of that brightness to the
 *     brightness at the light's centre, negated unless the light is a RangedLight or RangedSpotLight.
 * <li>Spot lights only: the reversed axis, and the sine of half the angle between the axis and the cone's edge.
 * <li>Spot lights only: the square root of (how much the cone factor grows from edge to axis / 1024); the square root
 *     of (the exponent / 256); the cone factor at the edge, which is 0 unless the light shines in all directions; and
 *     an unused number.
 * </ol>
 *
 * <p>For a packed {@link DataTexture}, the first two groups are scaled to between -1 and 1, and stored as roots to keep
 * small values precise. The shader reverses both steps.
 *
 * <p>With occluders, a light's index here is also its row in the {@link ShadowTable}. A float record packs that row
 * into the first group's z, which saves a texture read. A packed record has an extra group for the row, after the
 * second.
 */
final class LightRecords {
    static final int GROUP = 4;

    /** The stride by which a light's shadow row is packed into z: the stored z is height / reach + row * this. */
    private static final float ROW_STRIDE = 32;

    /** The brightness at which a light without a range is cut off in gamma lighting: a quarter of an 8-bit level. */
    private static final float FAINTEST = 1 / 1024f;

    /** The cut-off brightness in linear lighting, which is lower because sRGB encoding brightens dark values. */
    private static final float FAINTEST_LINEAR = 1 / 4096f;

    /**
     * A light's reach is capped at this multiple of its distance to the farthest cell. The fade towards that reach is
     * then too small to see, and a longer reach would only cost precision.
     */
    private static final float MAX_REACH_FACTOR = 6;

    /** The cap on a light's cut-off distance, chosen so that the squared distance still fits a float. */
    private static final float LONGEST_REACH = 1e12f;

    /**
     * Enlarges a spot light's bounding sphere. The cone's apex may lie on the sphere, and rounding could exclude it.
     */
    private static final float ROUNDING_MARGIN = 1.0001f;

    /** For each light, the view-space x, y, z and radius of a sphere that bounds all that the light visibly lights. */
    final FloatArray spheres = new FloatArray();

    /** For each light, the radius within which its diffuse light is visible. These radii determine the cell size. */
    final FloatArray sizes = new FloatArray();

    /** How many of the lights are point lights. */
    int points;

    /** The number of floats in the record of a point light, and in that of a spot light. */
    int pointSize, spotSize;

    final Array<BaseLight<?>> sources = new Array<>();

    /** For each light, x, y and z relative to the grid's origin, and its reach (cut-off distance). */
    final FloatArray places = new FloatArray();

    /**
     * The encoded records, at a stride of {@link #spotSize} floats. A record's first group depends on the slice, and is
     * rewritten by {@link #place}.
     */
    final FloatArray records = new FloatArray();

    private final ViewVolume view;
    private final boolean packed, halfFloats;
    private final PunctualLight punctual = new PunctualLight();
    private final Vector3 eye = new Vector3(), rgb = new Vector3(), centre = new Vector3();
    private LightingModel model;
    private boolean walls, endless;

    LightRecords(ViewVolume view, Device device) {
        packed = !device.floatTextures;
        halfFloats = !device.fragmentHighp;
        this.view = view;
    }

    int count() {
        return spheres.size / 4;
    }

    /**
     * Collects the lights that reach the view, and computes their bounding spheres. With {@code uncut}, a light without
     * a range is not cut off where it becomes too faint to see.
     */
    void gather(Array<? extends BaseLight<?>> lights, Draw draw, LightingModel lightingModel, boolean uncut) {
        endless = uncut;
        model = lightingModel;

        eye.set(draw.transforms.eye);
        punctual.inSceneManager = draw.lights.isInSceneManager();
        spheres.clear();
        sizes.clear();
        sources.clear();
        points = 0;
        walls = draw.lights.walls != null;
        pointSize = (walls && packed ? 3 : 2) * GROUP;
        spotSize = pointSize + 2 * GROUP;
        for (int i = 0; i < lights.size; i++) gather(lights.get(i));
    }

    private void gather(BaseLight<?> light) {
        float radius = read(light);
        centre.set(punctual.position).sub(eye);
        if (punctual.flat) centre.z = 0;
        if (punctual.flat && !endless && model == LightingModel.GAMMA) radius *= visibleShare(radius);
        if (light instanceof SpotLight) radius = narrowToCone(radius) * ROUNDING_MARGIN;
        radius = view.clip(centre, radius);
        if (!(power() > 0 && view.distanceOutside(view.toView(centre)) < radius)) return;
        spheres.add(centre.x, centre.y, centre.z, radius);
        sizes.add(punctual.ranged ? radius : Math.min(radius, Math.max(cutoff(), 1)));
        sources.add(light);
        if (!(light instanceof SpotLight)) points++;
    }

    /** Loads a light into {@code punctual} and {@code rgb}, and returns its reach (cut-off distance). */
    private float read(BaseLight<?> light) {
        model.decodeDirect(light.color, punctual.set(light, view.planar).intensity, rgb);
        float range = Math.min(1 / punctual.inverseRange, LONGEST_REACH);
        return punctual.ranged || endless ? range : Math.min(range, cutoff());
    }

    private float power() {
        return Math.max(Math.abs(rgb.x), Math.max(Math.abs(rgb.y), Math.abs(rgb.z)));
    }

    /** The distance at which the current light's diffuse light, with inverse-square falloff, is too faint to see. */
    private float cutoff() {
        float faintest = model == LightingModel.GAMMA ? FAINTEST : FAINTEST_LINEAR;
        return (float) Math.sqrt(Math.max(power() / faintest - 1, 0));
    }

    /**
     * The fraction of a ranged light's range beyond which its squared window leaves less than {@link #FAINTEST}. It is
     * at least 0.96, because the formula takes the falloff at the full range.
     */
    private float visibleShare(float range) {
        double window = Math.sqrt(FAINTEST * dimming(range) / power());
        return window < 0.15 ? (float) Math.sqrt(Math.sqrt(1 - window)) : 0.96f;
    }

    /** How many times weaker the current light is at a distance than at its centre, ignoring the fade at its range. */
    private float dimming(float distance) {
        return 1 + distance * punctual.inverseHalfDistance * distance * punctual.inverseHalfDistance;
    }

    /**
     * Moves {@code centre} to the centre of the spot cone's smallest bounding sphere, and returns that sphere's radius.
     */
    private float narrowToCone(float length) {
        float cosine = punctual.edgeCosine();
        if (cosine <= 0) return length;
        boolean narrow = cosine * cosine > 0.5f;
        centre.mulAdd(punctual.axis, length * (narrow ? 0.5f / cosine : cosine));
        return punctual.axis.isZero() ? 0 : length * (narrow ? 0.5f / cosine : root(1 - cosine * cosine));
    }

    /**
     * Writes the parts of each record that are the same in all slices: the colour, the cone and a packed shadow row.
     * {@code extent} is a radius around {@code origin} that contains every cell.
     */
    void encode(Vector3 origin, float extent) {
        places.clear();
        records.setSize(count() * spotSize);
        for (int i = 0; i < count(); i++) {
            float reach = read(sources.get(i));
            centre.set(punctual.position).sub(eye).sub(origin);
            reach = Math.min(reach, MAX_REACH_FACTOR * (centre.len() + extent));
            places.add(centre.x, centre.y, centre.z, reach);

            int at = i * spotSize + GROUP;
            encodeColor(at, 1 / dimming(reach));
            if (walls && packed) put(records.items, at + GROUP, (float) shadowRow(i) / ShadowTable.MAX_ROWS, 0, 0, 0);
            if (i >= points) encodeCone(i * spotSize + pointSize);
        }
    }

    private void encodeColor(int at, float rim) {
        float sign = punctual.ranged ? 1 : -1;
        if (!packed) {
            put(records.items, at, rgb.x * rim, rgb.y * rim, rgb.z * rim, sign * rim);
            return;
        }
        // `stored` is the fourth root of `rim`, rounded to 16 bits, and the shader multiplies the colour by its square.
        // Dividing the colour by that same rounded square cancels the rounding error.
        float stored = Math.round(Math.max(root(root(rim)), halfFloats ? 0.09f : 1e-3f) * 32768) / 32768f;
        rgb.scl(rim / (stored * stored) / 512);
        put(records.items, at, cubeRoot(rgb.x), cubeRoot(rgb.y), cubeRoot(rgb.z), sign * stored);
    }

    private void encodeCone(int at) {
        Vector3 axis = punctual.axis;
        float edge = Math.max(root(0.5f - 0.5f * punctual.edgeCosine()), 1e-3f);
        put(records.items, at, -axis.x, -axis.y, -axis.z, edge);
        float atEdge = Math.max(punctual.coneOffset - punctual.coneScale, 0);
        float rise = Math.max(punctual.coneScale + punctual.coneOffset - atEdge, 0);
        put(records.items, at + GROUP, root(rise / 1024), root(punctual.coneExponent / 256), Math.min(atEdge, 1), 0);
    }

    /**
     * Writes the first group of a light's record, its position, for a slice with the given extent (bounding radius).
     */
    void place(int light, float extent) {
        float[] p = places.items;
        float x = p[4 * light], y = p[4 * light + 1], z = p[4 * light + 2], reach = p[4 * light + 3];
        if (!packed) {
            z /= reach;
            if (walls) z = MathUtils.clamp(z, -0.49f * ROW_STRIDE, 0.49f * ROW_STRIDE) + ROW_STRIDE * shadowRow(light);
            put(records.items, light * spotSize, x / reach, y / reach, z, extent / reach);
            return;
        }
        // Most lights lie within the slice's extent. For more precision in 16 bits, their positions are divided by the
        // extent instead of by reach + extent. A negative fourth number marks that case for the shader.
        boolean within = Math.max(Math.abs(x), Math.max(Math.abs(y), view.planar ? 0 : Math.abs(z))) < extent;
        float scale = 1 / (within ? extent : reach + extent),
                ratio = Math.max(root(root(extent / reach / 4096)), 1e-4f);
        z = view.planar ? root(z / reach / 16) : z * scale;
        put(records.items, light * spotSize, x * scale, y * scale, z, within ? -ratio : ratio);
    }

    private static int shadowRow(int light) {
        return Math.min(light, ShadowTable.MAX_ROWS - 1);
    }

    private static float root(float value) {
        return value < 0 ? -(float) Math.sqrt(-value) : (float) Math.sqrt(value);
    }

    private static float cubeRoot(float value) {
        return (float) Math.cbrt(value);
    }

    /** Writes a group of four numbers to {@code out}, starting at index {@code at}. */
    static void put(float[] out, int at, float x, float y, float z, float w) {
        out[at] = x;
        out[at + 1] = y;
        out[at + 2] = z;
        out[at + 3] = w;
    }
}
