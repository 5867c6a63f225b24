package gdx.normalmap.shader.internal.grid;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.shadows.ShapeSet;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightInput;
import gdx.normalmap.shader.internal.input.LightingModel;
import gdx.normalmap.shader.internal.input.PunctualLight;
import gdx.normalmap.shader.internal.program.Device;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Uniforms;
import gdx.normalmap.shader.internal.shadow.LightShadows;
import gdx.normalmap.shader.internal.surface.MaterialStage;
import java.util.Arrays;

/**
 * A cache of the most recently used light grids, so that views and environments that alternate within a frame do not
 * rebuild their grids at each switch.
 */
final class LightGrids implements Disposable {
    private static final int KEPT = 4;

    /** The cached grids, most recently used first. */
    private final Array<Entry> entries = new Array<>(KEPT);

    private final Array<BaseLight<?>> lights = new Array<>();
    private final FloatArray description = new FloatArray();
    private @Null LightShadows shadows;

    /**
     * Returns the grid of the given lights, except {@code leftOut}, for the draw's view and a program of this key. The
     * lights' values are compared only if they may have changed, and a grid is built only if no cached one matches.
     */
    LightGrid get(
            Draw draw,
            Array<PointLight> points,
            Array<SpotLight> spots,
            @Null SpotLight leftOut,
            FeatureKey key,
            Uniforms uniforms) {
        for (int i = 0; i < entries.size; i++) {
            Entry entry = entries.get(i);
            boolean read = entry.revision == draw.lights.revision && entry.points == points && entry.spots == spots;
            if (read && entry.leftOut == leftOut && entry.serves(draw, key)) return promote(i).grid;
        }
        describe(points, spots, leftOut);
        description.add(draw.lights.uprightSprites ? 1 : 0, draw.lights.isInSceneManager() ? 1 : 0);
        if (draw.lights.walls != null) describeShadows(draw.lights.walls);
        int found = 0;
        while (found < entries.size
                && !(entries.get(found).serves(draw, key)
                        && entries.get(found).description.equals(description))) {
            found++;
        }
        if (found == entries.size) uniforms.activateUploadUnit();
        Entry entry = found < entries.size ? promote(found) : build(draw, key);
        entry.revision = draw.lights.revision;
        entry.points = points;
        entry.spots = spots;
        entry.leftOut = leftOut;
        return entry.grid;
    }

    private void describe(Array<PointLight> points, Array<SpotLight> spots, @Null SpotLight leftOut) {
        lights.clear();
        lights.addAll(points);
        lights.addAll(spots);
        if (leftOut != null) lights.removeValue(leftOut, true);
        description.clear();
        description.add(points.size);
        for (int i = 0; i < lights.size; i++) PunctualLight.describe(lights.get(i), description);
    }

    private void describeShadows(ShapeSet walls) {
        description.add(walls.revision >>> 16, walls.revision & 0xFFFF, walls.wallDepth);
        for (int i = 0; i < lights.size; i++) {
            BaseLight<?> light = lights.get(i);
            description.add(PunctualLight.castsShadows(light) ? Math.max(PunctualLight.shadowSoftness(light), 0) : -1);
        }
    }

    /**
     * Whether a light without a range stays visible far beyond where its diffuse light fades out. That happens with
     * microfacet highlights, which can be thousands of times as bright as the diffuse light, and with glTF's 2.2 gamma,
     * which raises very faint light to several 8-bit levels. Always false without highp, since half floats cannot hold
     * such distances.
     */
    private static boolean showsFaintLight(FeatureKey key) {
        boolean physical = MaterialStage.lightingModel(key) == LightingModel.PHYSICAL;
        return key.device.fragmentHighp && (key.has(MaterialStage.MICROFACET) || physical);
    }

    private Entry build(Draw draw, FeatureKey key) {
        if (entries.size < KEPT) entries.add(new Entry(key.device));
        Entry entry = promote(entries.size - 1);
        entry.walls = draw.lights.walls;
        entry.model = MaterialStage.lightingModel(key);
        entry.plainLights = lights.size - LightInput.countRanged(lights);
        entry.faintLight = showsFaintLight(key);
        boolean fit = entry.plainLights <= LightGrid.MAX_IN_CELL;
        if (entry.faintLight && !fit) {
            draw.notices.once("There are more than " + LightGrid.MAX_IN_CELL + " plain point and spot lights, so their"
                    + " highlights end where their diffuse light does. Use RangedLights.");
        }
        if (entry.walls != null && shadows == null) shadows = new LightShadows();
        entry.grid.build(lights, draw, entry.model, entry.faintLight && fit, entry.walls != null ? shadows : null);
        entry.viewProjection.set(draw.transforms.viewProjection);
        entry.eye.set(draw.transforms.eye);
        entry.description.clear();
        entry.description.addAll(description);
        return entry;
    }

    private Entry promote(int index) {
        if (index > 0) entries.insert(0, entries.removeIndex(index));
        return entries.first();
    }

    @Override
    public void dispose() {
        for (Entry entry : entries) entry.grid.dispose();
        entries.clear();
    }

    /** A cached grid, with the view, lights and settings for which it was built. */
    private static final class Entry {
        final LightGrid grid;
        final Matrix4 viewProjection = new Matrix4();
        final Vector3 eye = new Vector3();
        final FloatArray description = new FloatArray();
        int plainLights;
        boolean faintLight;

        @Null
        LightingModel model;

        @Null
        ShapeSet walls;

        // The light arrays that last matched this entry, and their revision then. While these fields are unchanged, the
        // lights' values need not be compared again.
        @Null
        Array<PointLight> points;

        @Null
        Array<SpotLight> spots;

        @Null
        SpotLight leftOut;

        int revision;

        Entry(Device device) {
            grid = new LightGrid(device);
        }

        boolean serves(Draw draw, FeatureKey key) {
            return model == MaterialStage.lightingModel(key)
                    && (plainLights == 0 || faintLight == showsFaintLight(key))
                    && walls == draw.lights.walls
                    && (walls == null || !grid.shadowTable.lost)
                    && eye.equals(draw.transforms.eye)
                    && Arrays.equals(viewProjection.val, draw.transforms.viewProjection.val);
        }
    }
}
