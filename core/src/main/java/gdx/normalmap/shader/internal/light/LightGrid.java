package gdx.normalmap.shader.internal.light;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.IntArray;
import gdx.normalmap.internal.platform.Notices;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightingModel;
import gdx.normalmap.shader.internal.program.DataTexture;
import gdx.normalmap.shader.internal.program.Device;
import java.util.Arrays;

/** Cuts the lit part of the view into cells, and lists for each the lights that reach it, as a row of a texture. */
final class LightGrid implements Disposable {
    static final int MAX_IN_CELL = 256;

    /** A half float could not tell more rows apart than the second. */
    private static final int MAX_CELLS = 4096, MAX_CELLS_HALF_FLOAT = 256;

    /** Finer cells would spare a pixel little. */
    private static final float CELLS_IN_REACH = 6;

    private static final Vector3 EVERYWHERE = new Vector3(Float.MAX_VALUE, Float.MAX_VALUE, 0);

    final DataTexture table = new DataTexture();

    /** In world space. */
    float left, bottom, cell = 1;

    int columns = 1, rows = 1;
    private LightRecords lights = new LightRecords(), written = new LightRecords();
    private final Vector3 writtenFor = new Vector3(Float.NaN, 0, 0);

    /** A cell, then a light that reaches it. */
    private final IntArray touches = new IntArray();

    private final IntArray counts = new IntArray();

    /** Brings the table up to date with the lights and the view, unless it is. */
    void update(Draw draw, Device device, LightingModel model, boolean points, boolean spots) {
        float[] m = draw.transforms.viewProjection.val;
        boolean seesHorizon = m[Matrix4.M30] != 0 || m[Matrix4.M31] != 0;
        Vector3 half = seesHorizon ? EVERYWHERE : draw.renderable.meshPart.halfExtents;
        lights.clear(spots);
        if (points) lights.add(draw.lights.pointLights(), model, draw.transforms.eye, half);
        if (spots) lights.add(draw.lights.spotLights(), model, draw.transforms.eye, half);
        boolean same = lights.spheres.equals(written.spheres) && lights.records.equals(written.records);
        if (same && lights.stride() == written.stride() && half.equals(writtenFor)) return;

        layOut(half, Math.min(device.fragmentHighp ? MAX_CELLS : MAX_CELLS_HALF_FLOAT, device.textureSide));
        write(findTouches(draw.notices), !device.dialect.es);
        LightRecords spare = written;
        written = lights;
        lights = spare;
        writtenFor.set(half);
    }

    private void layOut(Vector3 half, int mostCells) {
        float[] p = lights.spheres.items;
        float right = 0, top = 0, reaches = 0;
        left = bottom = 0;
        for (int at = 0; at < lights.spheres.size; at += 4) {
            left = Math.min(left, Math.max(p[at] - p[at + 3], -half.x));
            right = Math.max(right, Math.min(p[at] + p[at + 3], half.x));
            bottom = Math.min(bottom, Math.max(p[at + 1] - p[at + 3], -half.y));
            top = Math.max(top, Math.min(p[at + 1] + p[at + 3], half.y));
            reaches += p[at + 3];
        }
        float width = right - left, height = top - bottom;
        cell = reaches > 0 ? Math.min(reaches / lights.count() / CELLS_IN_REACH, Math.max(width, height)) : 1;
        while (!((width / cell + 1) * (height / cell + 1) <= mostCells) && cell < 1e30f) cell = 1.1f * cell + 1e-30f;
        columns = Math.min((int) (width / cell), mostCells) + 1;
        rows = Math.min((int) (height / cell), mostCells / columns) + 1;
    }

    /** Returns the most lights in one cell. */
    private int findTouches(Notices notices) {
        touches.clear();
        int[] count = zeroCounts();
        float[] p = lights.spheres.items;
        int most = 1;
        for (int light = 0; light < lights.count(); light++) {
            float x = (p[4 * light] - left) / cell,
                    y = (p[4 * light + 1] - bottom) / cell,
                    reach = lights.seen.get(light) / cell;
            for (int row = (int) Math.max(y - reach, 0); row < Math.min(y + reach, rows); row++) {
                float rise = Math.max(Math.abs(y - row - 0.5f) - 0.5f, 0);
                float run = (float) Math.sqrt(reach * reach - rise * rise);
                for (int column = (int) Math.max(x - run, 0); column < Math.min(x + run, columns); column++) {
                    int at = row * columns + column;
                    if (count[at] < MAX_IN_CELL) {
                        most = Math.max(most, ++count[at]);
                        touches.add(at, light);
                    } else {
                        notices.once("More than " + MAX_IN_CELL + " lights reach one part of the view, and the last of"
                                + " them are left out there. A RangedLight reaches less far than a PointLight.");
                    }
                }
            }
        }
        return most;
    }

    private void write(int most, boolean wideTexels) {
        int stride = lights.stride(), rowBytes = most * stride;
        byte[] out = table.resize(rowBytes, columns * rows, wideTexels);
        int[] count = zeroCounts();

        for (int i = 0; i < touches.size; i += 2) {
            int at = touches.items[i];
            float x = left + (at % columns + 0.5f) * cell, y = bottom + (at / columns + 0.5f) * cell;
            lights.write(touches.items[i + 1], x, y, cell, out, at * rowBytes + count[at]++ * stride);
        }
        for (int at = 0; at < columns * rows; at++) {
            if (count[at] == 0) lights.writeDark(out, at * rowBytes);
            LightRecords.markLast(out, at * rowBytes + Math.max(count[at] - 1, 0) * stride);
        }
        table.upload();
    }

    private int[] zeroCounts() {
        int[] count = counts.setSize(columns * rows);
        Arrays.fill(count, 0, counts.size, 0);
        return count;
    }

    @Override
    public void dispose() {
        table.dispose();
    }
}
