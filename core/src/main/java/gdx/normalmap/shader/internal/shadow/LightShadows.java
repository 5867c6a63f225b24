package gdx.normalmap.shader.internal.shadow;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IdentityMap;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.shadows.RowWriter;
import gdx.normalmap.internal.shadows.ShadowRow;
import gdx.normalmap.internal.shadows.ShapeSet;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.PunctualLight;

/** Caches each light's {@link ShadowRow} (its 1D shadow map) between frames, and supplies a light grid's rows. */
public final class LightShadows {
    /** Unused rows are recycled once the cache holds this many more rows than the current lights need. */
    private static final int SPARE_ROWS = 64;

    /** A row is kept for this many updates after its last use, so that views that alternate all keep their rows. */
    private static final int KEPT_UPDATES = 16;

    private final IdentityMap<BaseLight<?>, Entry> known = new IdentityMap<>();
    private final Array<Entry> entries = new Array<>(false, 16), free = new Array<>(false, 16);

    private final RowWriter writer = new RowWriter();
    private final ShadowRow open = ShadowRow.open();

    /** The shadow row of each light passed to the last {@link #update}, in the same order. */
    public final Array<ShadowRow> rows = new Array<>();

    private FloatArray places;
    private int updates;

    /**
     * Upright sprites are drawn, so lights are not culled from shadowed cells: such a sprite must be lit even in a cell
     * that lies wholly in the shadow of the sprite's own occluder.
     */
    private boolean uprightSprites;

    // The shadow row of the light chosen by select(), and that light's position relative to the grid's origin.
    private ShadowRow marked = open;
    private float markedX, markedY;

    /**
     * Fills {@link #rows} with an up-to-date shadow row for each light. {@code lightPlaces} has four floats for each
     * light: x, y and z relative to the grid's origin, and the light's reach (cut-off distance).
     */
    public void update(Array<BaseLight<?>> lights, FloatArray lightPlaces, Draw draw) {
        places = lightPlaces;
        uprightSprites = draw.lights.uprightSprites;
        updates++;
        rows.clear();
        for (int i = 0; i < Math.min(lights.size, ShadowTable.MAX_ROWS - 1); i++) {
            BaseLight<?> light = lights.get(i);
            rows.add(PunctualLight.castsShadows(light) ? rowOf(light, places.get(4 * i + 3), draw.lights.walls) : open);
        }
        if (lights.size >= ShadowTable.MAX_ROWS) {
            rows.add(open);
            draw.notices.once("More than 1023 lights are in view, and the last of them cast no shadows.");
        }
        if (entries.size > rows.size + SPARE_ROWS) freeUnused();
    }

    /**
     * Selects the light that {@link #reaches} tests. Returns this object, or null if the light cannot be culled from
     * any cell because it casts no shadows or there are upright sprites.
     */
    public @Null LightShadows select(int light) {
        marked = rows.get(Math.min(light, rows.size - 1));
        markedX = places.get(4 * light);
        markedY = places.get(4 * light + 1);
        return marked == open || uprightSprites ? null : this;
    }

    /** Whether the selected light may reach any part of a square cell, centred at (x, y) from the grid's origin. */
    public boolean reaches(float x, float y, float side) {
        return marked.mayReach(markedX - x, markedY - y, side);
    }

    private ShadowRow rowOf(BaseLight<?> light, float reach, ShapeSet walls) {
        Entry entry = known.get(light);
        if (entry == null) {
            entry = free.isEmpty() ? new Entry() : free.pop();
            entry.light = light;
            entries.add(entry);
            known.put(light, entry);
        }
        entry.used = updates;
        float range = PunctualLight.range(light), softness = PunctualLight.shadowSoftness(light);
        entry.row.update(walls, PunctualLight.position(light), range, reach, softness, writer);
        return entry.row;
    }

    private void freeUnused() {
        for (int i = entries.size - 1; i >= 0; i--) {
            if (updates - entries.get(i).used <= KEPT_UPDATES) continue;
            known.remove(entries.get(i).light);
            free.add(entries.removeIndex(i));
        }
    }

    private static final class Entry {
        final ShadowRow row = new ShadowRow();
        BaseLight<?> light;
        int used;
    }
}
