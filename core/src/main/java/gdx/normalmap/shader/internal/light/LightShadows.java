package gdx.normalmap.shader.internal.light;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IdentityMap;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.shadows.RowWriter;
import gdx.normalmap.internal.shadows.ShadowRow;
import gdx.normalmap.internal.shadows.ShapeSet;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.PunctualLight;

/** Keeps each light's {@link ShadowRow} from frame to frame, and fills a grid's {@link ShadowTable} with them. */
final class LightShadows {
    /** The rows of lights that are out of use are reused once there are so many. */
    private static final int SPARE_ROWS = 64;

    /** A row is in use for so many updates, so that views which take turns all keep theirs. */
    private static final int IN_USE = 16;

    private final IdentityMap<BaseLight<?>, Entry> known = new IdentityMap<>();
    private final Array<Entry> entries = new Array<>(false, 16), free = new Array<>(false, 16);
    private final Array<ShadowRow> wanted = new Array<>();
    private final RowWriter writer = new RowWriter();
    private final ShadowRow open = ShadowRow.open();

    private @Null LightGrid lastGrid;
    private int lastRevision, updates;

    /** The lights are those that the grid was asked for. Returns whether a texture had to be bound. */
    boolean update(LightGrid grid, Draw draw, Array<PointLight> points, Array<SpotLight> spots) {
        if (grid == lastGrid && draw.lights.revision == lastRevision) return false;
        lastGrid = grid;
        lastRevision = draw.lights.revision;
        updates++;
        wanted.clear();
        LightRecords lights = grid.lights;
        for (int i = 0; i < Math.min(lights.count(), ShadowTable.MAX_ROWS - 1); i++) {
            int index = lights.indices.get(i);
            BaseLight<?> light = index < points.size ? points.get(index) : spots.get(index - points.size);
            wanted.add(PunctualLight.castsShadows(light) ? rowOf(light, lights.reach(i), draw.lights.walls) : open);
        }
        if (lights.count() >= ShadowTable.MAX_ROWS) {
            wanted.add(open);
            draw.notices.once("More than 1023 lights are in view, and the last of them cast no shadows.");
        }
        if (entries.size > wanted.size + SPARE_ROWS) freeUnused();
        return grid.shadows().update(wanted);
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
