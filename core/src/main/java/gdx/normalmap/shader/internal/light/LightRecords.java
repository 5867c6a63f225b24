package gdx.normalmap.shader.internal.light;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.ByteArray;
import com.badlogic.gdx.utils.FloatArray;
import gdx.normalmap.shader.internal.input.LightingModel;
import gdx.normalmap.shader.internal.input.PunctualLight;

/**
 * The lights that reach the view, each as the bytes that light-grid.glsl reads. A group is four numbers from -1 to 1,
 * each of two bytes with the low one first. The groups are:
 *
 * <ol>
 *   <li>x and y from the cell's centre, over reach + cell; the roots of z / reach / 16 and of cell / reach / 64;
 *   <li>the roots of the colour at the rim / 16, before the window; the root of rim / peak, negative in a row's last;
 *   <li>with cones: the axis, and half the cosine at its edge;
 *   <li>and half the width of the soft edge, in cosines; the root of the exponent / 256.
 * </ol>
 */
final class LightRecords {
    static final int GROUP = 8;

    /** A light ends where it gives a quarter of a level. Encoding lifts the darks of linear light. */
    private static final float FAINTEST = 1 / 1024f, FAINTEST_LINEAR = 1 / 4096f;

    /** In world space, which has its origin at the centre of the view: x, y, z and reach of each. */
    final FloatArray spheres = new FloatArray();

    /** How far each can be seen, which is a little less than its reach. */
    final FloatArray seen = new FloatArray();
    /** All groups of each light but the first, which depends on the cell. */
    final ByteArray records = new ByteArray();

    private boolean cones;
    private final PunctualLight punctual = new PunctualLight();
    private final Vector3 scratch = new Vector3();

    void clear(boolean withCones) {
        cones = withCones;
        spheres.clear();
        seen.clear();
        records.clear();
    }

    int count() {
        return spheres.size / 4;
    }

    /** The bytes of one punctual. */
    int stride() {
        return (cones ? 4 : 2) * GROUP;
    }

    /** Adds those that reach the box of this centre and half size. */
    void add(Array<? extends BaseLight<?>> lights, LightingModel model, Vector3 centre, Vector3 half) {
        for (int i = 0; i < lights.size; i++) add(lights.get(i), model, centre, half);
    }

    private void add(BaseLight<?> light, LightingModel model, Vector3 centre, Vector3 half) {
        Vector3 at = punctual.set(light).position,
                rgb = model.decodeDirect(light.color, scratch).scl(punctual.intensity);
        float power = Math.max(Math.abs(rgb.x), Math.max(Math.abs(rgb.y), Math.abs(rgb.z)));
        float reach = punctual.ranged ? 1 / punctual.inverseRange : reach(power, at.z, model);
        float x = at.x - centre.x, y = at.y - centre.y;
        if (!(power > 0 && reach > 0 && Math.abs(x) < half.x + reach && Math.abs(y) < half.y + reach)) return;

        float overhead = punctual.ranged ? 1 : 1 + at.z * at.z;
        float atRim = overhead + reach * reach * punctual.inverseCore * punctual.inverseCore;
        rgb.scl(1 / (16 * atRim));
        spheres.add(x, y, at.z, reach);
        seen.add(reach * seenShare(power / atRim / faintest(model)));
        addGroup(root(rgb.x), root(rgb.y), root(rgb.z), Math.max(root(overhead / atRim), 2e-3f));
        if (cones) addCone(light);
    }

    /**
     * The share d of the reach at which the window (1 - d^4)^2 dims a light to the faintest, given how many times
     * that it has at the rim. Further in it has at most 1 / d^2 times as much, which the 0.8 allows for.
     */
    private static float seenShare(float timesFaintest) {
        return (float) Math.sqrt(Math.sqrt(Math.max(1 - Math.sqrt(0.8f / timesFaintest), 0.64)));
    }

    private static float faintest(LightingModel model) {
        return model == LightingModel.GAMMA ? FAINTEST : FAINTEST_LINEAR;
    }

    /** Measured in the picture. */
    private float reach(float power, float height, LightingModel model) {
        float squared = power / faintest(model) - 1;
        if (punctual.inverseRange > 0) squared = Math.min(squared, 1 / (punctual.inverseRange * punctual.inverseRange));
        return (float) Math.sqrt(squared - height * height);
    }

    private void addCone(BaseLight<?> light) {
        if (light instanceof SpotLight) {
            Vector3 axis = scratch.set(((SpotLight) light).direction).nor();
            addGroup(-axis.x, -axis.y, -axis.z, -0.5f * punctual.coneOffset / punctual.coneScale);
            addGroup(Math.max(0.5f / punctual.coneScale, 1e-4f), root(punctual.coneExponent / 256), 0, 0);
        } else {
            addGroup(0, 0, 0, -1);
            addGroup(1, 0, 0, 0);
        }
    }

    private void addGroup(float x, float y, float z, float w) {
        byte[] out = records.ensureCapacity(GROUP);
        put(out, records.size, x);
        put(out, records.size + 2, y);
        put(out, records.size + 4, z);
        put(out, records.size + 6, w);
        records.size += GROUP;
    }

    /** Writes one light for the cell of this centre and size. */
    void write(int index, float centreX, float centreY, float cell, byte[] out, int at) {
        float[] p = spheres.items;
        float reach = p[4 * index + 3];
        put(out, at, (p[4 * index] - centreX) / (reach + cell));
        put(out, at + 2, (p[4 * index + 1] - centreY) / (reach + cell));
        put(out, at + 4, root(p[4 * index + 2] / reach / 16));
        put(out, at + 6, root(cell / reach / 64));
        int rest = stride() - GROUP;
        System.arraycopy(records.items, index * rest, out, at + GROUP, rest);
    }

    /** Writes a light that gives nothing, for a cell that none reaches. */
    void writeDark(byte[] out, int at) {
        for (int i = 0; i < stride() / 2; i++) put(out, at + 2 * i, i >= 4 && i < 7 ? 0 : 0.5f);
    }

    /** Marks the light that was written here as its row's last. */
    static void markLast(byte[] out, int at) {
        int number = at + GROUP + 6;
        put(out, number, 1 - ((out[number + 1] & 0xFF) * 256 + (out[number] & 0xFF)) / (127f * 256));
    }

    /** Roots keep small values precise. */
    private static float root(float value) {
        return value < 0 ? -(float) Math.sqrt(-value) : (float) Math.sqrt(value);
    }

    private static void put(byte[] out, int at, float number) {
        int level = (int) ((MathUtils.clamp(number, -1, 1) + 1) * (127 * 256) + 0.5f);
        out[at] = (byte) level;
        out[at + 1] = (byte) (level >> 8);
    }
}
