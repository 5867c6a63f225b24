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

/** Keeps each light's {@link ShadowRow} from frame to frame, and hands a grid those of its lights. */
public final class LightShadows {
    /** The rows of lights that are out of use are reused once there are so many. */
    private static final int SPARE_ROWS = 64;

    /** A row is in use for so many updates, so that views which take turns all keep theirs. */
    private static final int IN_USE = 16;

    private final IdentityMap<BaseLight<?>, Entry> known = new IdentityMap<>();
    private final Array<Entry> entries = new Array<>(false, 16), free = new Array<>(false, 16);

    private final RowWriter writer = new RowWriter();
    private final ShadowRow open = ShadowRow.open();

    /** For the lights of the last update. */
    public final Array<ShadowRow> rows = new Array<>();

    private FloatArray places;
    private int updates;

    /** Such a sprite is lit in a cell that lies wholly in the shadow of its own occluder. */
    private boolean uprightSprites;

    // The light whose cells are being marked, from the grid's origin.
    private ShadowRow marked = open;
    private float markedX, markedY;

    /** For each light, {@code lightPlaces} has x, y and z from the grid's origin, and the unit of its offsets. */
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

    /** Chooses the light that {@link #reaches} speaks of, and returns this; or null if no cell can be left out. */
    public @Null LightShadows select(int light) {
        marked = rows.get(Math.min(light, rows.size - 1));
        markedX = places.get(4 * light);
        markedY = places.get(4 * light + 1);
        return marked == open || uprightSprites ? null : this;
    }

    /** Whether the light may get to any of a square cell, whose centre is measured from the grid's origin. */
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
            if (updates - entries.get(i).used <= IN_USE) continue;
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
