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
 * The lights that reach a view, point lights first, each as the groups of four numbers that light-grid.glsl reads:
 *
 * <ol>
 *   <li>the position from the grid's origin, and the extent of the slice, all over the light's reach;
 *   <li>the colour at the rim, before the window; and rim / peak, which is negative unless the light is ranged;
 *   <li>for a spot light: the direction back along its axis, and the sine of half the angle to its edge;
 *   <li>and the root of the cone's rise from its edge to its axis / 1024; the root of its exponent / 256; its value at
 * the edge, which is 0 unless it shines to every side; and one to spare. </ol>
 *
 * <p>For a packed {@link DataTexture}, the first two groups are brought between -1 and 1, and roots keep small values
 * precise. The GLSL undoes that.
 *
 * <p>Among walls, a light's number here is its row in the {@link ShadowTable}. Floats have room for that in the first
 * group's z, which spares a read. A packed record gets a group for it, after the second.
 */
final class LightRecords {
    static final int GROUP = 4;

    /** A height of the light's reach times this would be the next row. */
    private static final float ROW_STEP = 32;

    /** A light ends where it gives a quarter of a level. Encoding lifts the darks of linear light. */
    private static final float FAINTEST = 1 / 1024f, FAINTEST_LINEAR = 1 / 4096f;

    /** A window that is so many times as wide as what it lights dims nothing, and a wider one would cost precision. */
    private static final float WIDEST_WINDOW = 6;

    /** Its square still fits a float. */
    private static final float LONGEST_REACH = 1e12f;

    /** The apex of a cone is on the surface of its sphere, and must not be rounded out of it. */
    private static final float ROUNDING_MARGIN = 1.0001f;

    /** For each light, a sphere round all that it visibly lights, as {@link GridCells} takes them. */
    final FloatArray spheres = new FloatArray();

    /** For each light, the radius within which its diffuse light shows. It decides how large the cells are. */
    final FloatArray sizes = new FloatArray();

    /** How many of the lights are point lights. */
    int points;

    /** The numbers in the record of each kind. */
    int pointSize, spotSize;

    final Array<BaseLight<?>> sources = new Array<>();

    /** For each light, x, y and z from the grid's origin, and its reach. */
    final FloatArray places = new FloatArray();

    /** For each light, {@link #spotSize}. The first group is for the slice in which it was last placed. */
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

    /** Keeps those of the lights that reach the view. With {@code uncut}, none ends for being faint. */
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
        if (light instanceof SpotLight) radius = narrowToCone(radius) * ROUNDING_MARGIN;
        radius = view.clip(centre, radius);
        if (!(power() > 0 && view.distanceOutside(view.toView(centre)) < radius)) return;
        spheres.add(centre.x, centre.y, centre.z, radius);
        sizes.add(punctual.ranged ? radius : Math.min(radius, Math.max(cutoff(), 1)));
        sources.add(light);
        if (!(light instanceof SpotLight)) points++;
    }

    /** Reads a light into the fields, and returns its reach. */
    private float read(BaseLight<?> light) {
        model.decodeDirect(light.color, punctual.set(light, view.planar).intensity, rgb);
        float range = Math.min(1 / punctual.inverseRange, LONGEST_REACH);
        return punctual.ranged || endless ? range : Math.min(range, cutoff());
    }

    private float power() {
        return Math.max(Math.abs(rgb.x), Math.max(Math.abs(rgb.y), Math.abs(rgb.z)));
    }

    /** The distance at which the diffuse light of a plain light is too faint to see. */
    private float cutoff() {
        float faintest = model == LightingModel.GAMMA ? FAINTEST : FAINTEST_LINEAR;
        return (float) Math.sqrt(Math.max(power() / faintest - 1, 0));
    }

    /** How many times weaker the light is at a distance than at its centre, before the window. */
    private float dimming(float distance) {
        return 1 + distance * punctual.inverseCore * distance * punctual.inverseCore;
    }

    /** Moves the centre to that of the least sphere round the cone, and returns its radius. */
    private float narrowToCone(float length) {
        float cosine = punctual.edgeCosine();
        if (cosine <= 0) return length;
        boolean narrow = cosine * cosine > 0.5f;
        centre.mulAdd(punctual.axis, length * (narrow ? 0.5f / cosine : cosine));
        return punctual.axis.isZero() ? 0 : length * (narrow ? 0.5f / cosine : root(1 - cosine * cosine));
    }

    /** Writes what is the same in each slice. No cell is further than {@code extent} from {@code origin}. */
    void encode(Vector3 origin, float extent) {
        places.clear();
        records.setSize(count() * spotSize);
        for (int i = 0; i < count(); i++) {
            float reach = read(sources.get(i));
            centre.set(punctual.position).sub(eye).sub(origin);
            reach = Math.min(reach, WIDEST_WINDOW * (centre.len() + extent));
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
        // The shader multiplies the colour by the root of the rim. Dividing by it as it is rounded cancels that error.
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

    /** Writes the first group of a light, for a slice of this extent. */
    void place(int light, float extent) {
        float[] p = places.items;
        float x = p[4 * light], y = p[4 * light + 1], z = p[4 * light + 2], reach = p[4 * light + 3];
        if (!packed) {
            z /= reach;
            if (walls) z = MathUtils.clamp(z, -0.49f * ROW_STEP, 0.49f * ROW_STEP) + ROW_STEP * shadowRow(light);
            put(records.items, light * spotSize, x / reach, y / reach, z, extent / reach);
            return;
        }
        // Most lights lie within the extent, and are placed more precisely if their reach is left out of the scale.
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

    /** Writes a group. */
    static void put(float[] out, int at, float x, float y, float z, float w) {
        out[at] = x;
        out[at + 1] = y;
        out[at + 2] = z;
        out[at + 3] = w;
    }
}
