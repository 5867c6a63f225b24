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
 * Builds the texture that lists the lights of each of a view's {@link GridCells}.
 *
 * <p>The texture starts with a header of four numbers for each cell: the column and the row of the first texel of the
 * cell's light list, and the cell's numbers of point and spot lights, all divided by 2048. The lists follow, each
 * within one texture row. A list holds complete {@link LightRecords} rather than indices, which saves the shader a
 * dependent texture read for each light. Neighbouring cells with the same lights share a list.
 */
final class LightGrid implements Disposable {
    static final int MAX_IN_CELL = 256;

    private static final int MAX_CELLS = 16384, MAX_ROWS = 512;

    /** The cell limit without float textures. Packing floats into bytes takes CPU time, and such devices are slow. */
    private static final int MAX_CELLS_PACKED = 4096;

    /** The limits for fragment shaders without highp, whose half floats cannot address more cells or texture rows. */
    private static final int MAX_CELLS_HALF_FLOAT = 1024, MAX_ROWS_HALF_FLOAT = 256;

    /**
     * The cells allowed for each light. A grid of few lights must be cheap, since a game may need one for each object.
     */
    private static final int CELLS_PER_LIGHT = 96;

    /**
     * With occluders, cells are this many times smaller. A light is culled from a cell that is wholly in shadow, which
     * happens more often with small cells.
     */
    private static final float FINENESS_AMONG_WALLS = 2;

    final DataTexture table;

    private final ViewVolume view = new ViewVolume();
    final GridCells cells = new GridCells(view);
    private final LightRecords lights;
    private final int rowSize, mostRows, mostCells;

    /** The texture of the lights' occluder shadows. Null until a grid is built with occluders. */
    @Null
    ShadowTable shadowTable;

    private @Null LightShadows shadows;

    /** The contents of the texture that is being written. */
    private float[] out;

    /** The index in {@link #out} of the first unused number. */
    private int end;

    /** Some cell had more lights than its list could hold. */
    private boolean overflowed;

    /** The indices of the lights that touch the current slice. */
    private final IntArray inSlice = new IntArray();

    /** For each cell of the current slice, a bit set with one bit for each light of {@link #inSlice}. */
    private final IntArray marks = new IntArray();

    /** The number of ints in one cell's bit set in {@link #marks}. */
    private int words;

    LightGrid(Device device) {
        table = new DataTexture(device);
        lights = new LightRecords(view, device);
        rowSize = width(device) * (table.packed ? GROUP / 2 : GROUP);
        mostRows = Math.min(device.maxTextureSize, device.fragmentHighp ? MAX_ROWS : MAX_ROWS_HALF_FLOAT);
        mostCells = !device.fragmentHighp ? MAX_CELLS_HALF_FLOAT : table.packed ? MAX_CELLS_PACKED : MAX_CELLS;
    }

    /** Returns the texture's width in texels: a power of two, so that a half float steps between texels exactly. */
    static int width(Device device) {
        return Math.min(device.maxTextureSize, !device.floatTextures && device.fragmentHighp ? 2048 : 1024);
    }

    /**
     * Builds and uploads the grid for the draw's view.
     *
     * @param sources the lights, with all point lights before the spot lights
     * @param endless whether lights without a range are kept even where their diffuse light is too faint to see
     * @param wallShadows null unless there are occluders
     */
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
        int allowed = Math.min(mostCells, (int) (CELLS_PER_LIGHT * fineness * fineness) * (lights.count() + 1));
        do {
            cells.layOut(lights.spheres, lights.sizes, fineness, allowed);
            lights.encode(cells.origin, cells.extent(cells.slices - 1));
            if (shadows != null) shadows.update(lights.sources, lights.places, draw);
            allowed /= 2;
        } while (!writeSlices());
        table.upload();
        if (shadows != null && shadowTable == null) shadowTable = new ShadowTable();
        if (shadows != null) shadowTable.update(shadows.rows);
        if (overflowed) {
            draw.notices.once("More than " + MAX_IN_CELL + " lights reach one part of the view, or more than this"
                    + " device can list, and the last of them are left out there. A RangedLight reaches less far than"
                    + " a PointLight.");
        }
    }

    /** Writes the headers and light lists of all cells. Returns false if the lists do not fit the texture. */
    private boolean writeSlices() {
        overflowed = false;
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

    /**
     * Writes one row of cells. A running XOR along the row turns the span marks of {@link GridCells#mark} into each
     * cell's set of lights. A cell with the same set as its left or lower neighbour reuses that neighbour's list.
     */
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
        overflowed |= points + spots < count;
        float column = start % rowSize / (table.packed ? GROUP / 2 : GROUP) + 0.5f, row = start / rowSize + 0.5f;
        LightRecords.put(out, header, column / 2048, row / 2048, points / 2048f, spots / 2048f);
    }

    /** Appends room for {@code size} numbers to the texture's data, and returns the index of the first. */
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
