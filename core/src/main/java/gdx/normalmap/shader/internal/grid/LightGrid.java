package gdx.normalmap.shader.internal.grid;

import static gdx.normalmap.shader.internal.grid.LightRecords.GROUP;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightingModel;
import gdx.normalmap.shader.internal.input.ViewVolume;
import gdx.normalmap.shader.internal.program.DataTexture;
import gdx.normalmap.shader.internal.program.Device;
import gdx.normalmap.shader.internal.shadow.LightShadows;
import gdx.normalmap.shader.internal.shadow.ShadowTable;
import java.util.Arrays;

/**
 * Lists in a texture the lights that reach each of a view's {@link GridCells}.
 *
 * <p>The texture starts with one group for each cell: the column and the row of its list's first texel, and its numbers
 * of point and spot lights, all over 2048. The lists follow. Each holds whole {@link LightRecords}, which spares a
 * pixel a dependent read for each light, and stays within one row. Neighbours that have the same lights share a list.
 */
final class LightGrid implements Disposable {
    static final int MAX_IN_CELL = 256;

    private static final int MAX_CELLS = 16384, MAX_ROWS = 512;

    /** Packing takes time, and the devices that need it are slow. */
    private static final int MAX_CELLS_PACKED = 4096;

    /** Half floats could not tell more apart. */
    private static final int MAX_CELLS_HALF_FLOAT = 1024, MAX_ROWS_HALF_FLOAT = 256;

    /** Few lights get few cells, since a game may have a grid built for each of many objects. */
    private static final int CELLS_FOR_LIGHT = 96;

    /** A cell leaves out the lights whose shadows cover it, which smaller cells do more often. */
    private static final float FINENESS_AMONG_WALLS = 2;

    final DataTexture table;

    private final ViewVolume view = new ViewVolume();
    final GridCells cells = new GridCells(view);
    private final LightRecords lights;
    private final int rowSize, mostRows, mostCells;

    /** Null until there are walls. */
    @Null
    ShadowTable shadowTable;

    private @Null LightShadows shadows;

    // The texture, while it is written.
    private float[] out;
    private int end;
    private boolean crowded;

    // One slice: the lights that touch it, and for each cell so many words with a bit for each of those.
    private final IntArray inSlice = new IntArray(), marks = new IntArray();
    private int words;

    LightGrid(Device device) {
        table = new DataTexture(device);
        lights = new LightRecords(view, device);
        rowSize = width(device) * (table.packed ? GROUP / 2 : GROUP);
        mostRows = Math.min(device.textureSide, device.fragmentHighp ? MAX_ROWS : MAX_ROWS_HALF_FLOAT);
        mostCells = !device.fragmentHighp ? MAX_CELLS_HALF_FLOAT : table.packed ? MAX_CELLS_PACKED : MAX_CELLS;
    }

    /** In texels. A power of two, so that a half float steps from texel to texel without error. */
    static int width(Device device) {
        return Math.min(device.textureSide, !device.floatTextures && device.fragmentHighp ? 2048 : 1024);
    }

    /** {@code sources} has its point lights first. {@code wallShadows} is null unless there are walls. */
    void build(
            Array<BaseLight<?>> sources,
            Draw draw,
            LightingModel model,
            boolean endless,
            @Null LightShadows wallShadows) {
        shadows = wallShadows;
        view.set(draw);
        lights.gather(sources, draw, model, endless);
        float fineness = shadows == null ? 1 : FINENESS_AMONG_WALLS;
        int allowed = Math.min(mostCells, (int) (CELLS_FOR_LIGHT * fineness * fineness) * (lights.count() + 1));
        do {
            cells.layOut(lights.spheres, lights.sizes, fineness, allowed);
            lights.encode(cells.origin, cells.extent(cells.slices - 1));
            if (shadows != null) shadows.update(lights.sources, lights.places, draw);
            allowed /= 2;
        } while (!writeSlices());
        table.upload();
        if (shadows != null && shadowTable == null) shadowTable = new ShadowTable();
        if (shadows != null) shadowTable.update(shadows.rows);
        if (crowded) {
            draw.notices.once("More than " + MAX_IN_CELL + " lights reach one part of the view, or more than this"
                    + " device can list, and the last of them are left out there. A RangedLight reaches less far than"
                    + " a PointLight.");
        }
    }

    /** Returns false if the lists do not fit the texture. */
    private boolean writeSlices() {
        crowded = false;
        end = 0;
        int perSlice = cells.columns * cells.rows;
        reserve(perSlice * cells.slices * GROUP);
        for (int slice = 0; slice < cells.slices; slice++) {
            markSlice(slice);
            for (int row = 0; row < cells.rows; row++) {
                writeRow(row, (slice * perSlice + row * cells.columns) * GROUP);
                if (end > mostRows * rowSize) return false;
            }
        }
        return true;
    }

    private void markSlice(int slice) {
        float front = cells.front(slice), back = cells.front(slice + 1), extent = cells.extent(slice);
        float[] spheres = lights.spheres.items;
        inSlice.clear();
        for (int light = 0; light < lights.count(); light++) {
            float depth = spheres[4 * light + 2], radius = spheres[4 * light + 3];
            if (depth + radius >= front && depth - radius <= back) inSlice.add(light);
        }
        words = (inSlice.size + 31) / 32;
        marks.setSize((cells.columns + 1) * cells.rows * words);
        Arrays.fill(marks.items, 0, marks.size, 0);
        for (int i = 0; i < inSlice.size; i++) {
            lights.place(inSlice.get(i), extent);
            cells.filter = shadows == null ? null : shadows.select(inSlice.get(i));
            cells.mark(spheres, 4 * inSlice.get(i), front, back, i, marks.items, words);
        }
    }

    /** Carries the marks along a row of cells, which leaves each with the bits of its lights, and writes the cells. */
    private void writeRow(int row, int firstHeader) {
        int[] bits = marks.items;
        int stride = (cells.columns + 1) * words;
        for (int column = 0, at = row * stride; column < cells.columns; column++, at += words) {
            boolean asLeft = column > 0, asBelow = row > 0;
            for (int word = at; word < at + words; word++) {
                asLeft &= bits[word] == 0;
                if (column > 0) bits[word] ^= bits[word - words];
                asBelow = asBelow && bits[word] == bits[word - stride];
            }
            int header = firstHeader + column * GROUP;
            if (asLeft || asBelow) {
                System.arraycopy(out, header - (asLeft ? 1 : cells.columns) * GROUP, out, header, GROUP);
            } else {
                writeCell(at, header);
            }
        }
    }

    private void writeCell(int firstWord, int header) {
        int count = 0;
        for (int word = 0; word < words; word++) count += Integer.bitCount(marks.items[firstWord + word]);
        int room = Math.min(count * (lights.points < lights.count() ? lights.spotSize : lights.pointSize), rowSize);
        if (end % rowSize + room > rowSize) end += rowSize - end % rowSize;
        int start = reserve(room), points = 0, spots = 0;
        end = start;
        for (int word = 0; word < words; word++) {
            for (int bits = marks.items[firstWord + word]; bits != 0; bits &= bits - 1) {
                int light = inSlice.items[32 * word + Integer.numberOfTrailingZeros(bits)];
                int size = light < lights.points ? lights.pointSize : lights.spotSize;
                if (points + spots == MAX_IN_CELL || end + size > start + room) break;
                System.arraycopy(lights.records.items, light * lights.spotSize, out, end, size);
                end += size;
                points += light < lights.points ? 1 : 0;
                spots += light < lights.points ? 0 : 1;
            }
        }
        crowded |= points + spots < count;
        float column = start % rowSize / (table.packed ? GROUP / 2 : GROUP) + 0.5f, row = start / rowSize + 0.5f;
        LightRecords.put(out, header, column / 2048, row / 2048, points / 2048f, spots / 2048f);
    }

    /** Adds so many numbers to the texture, and returns where they start. */
    private int reserve(int size) {
        end += size;
        out = table.resize(rowSize / GROUP, (end + rowSize - 1) / rowSize);
        return end - size;
    }

    @Override
    public void dispose() {
        table.dispose();
        if (shadowTable != null) shadowTable.dispose();
    }
}
