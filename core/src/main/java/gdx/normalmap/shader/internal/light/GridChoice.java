package gdx.normalmap.shader.internal.light;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.Variant;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.Draw.Coverage;
import gdx.normalmap.shader.internal.input.PunctualLight;
import gdx.normalmap.shader.internal.program.Device;

/**
 * Decides whether lights of one kind, which uniforms could hold, cost less in the grid.
 *
 * <p>Three ranged lights always go there, so that one program serves while they come, go and move. Other lights go by
 * how much of the view they reach. A ModelBatch asks for its shaders before it shows them its camera, and cameras may
 * take turns, so the last few views must agree.
 */
final class GridChoice {
    /** What finding its cell costs a pixel, and each light of that cell. The unit is a light in uniforms. */
    private static final float CELL_COST = 2, LIGHT_COST = 1.2f, PACKED_LIGHT_COST = 1.7f;

    private static final int VIEWS_TO_AGREE = 8;

    /** Half the side of a square with the area of the unit circle. */
    private static final float HALF_SIDE = (float) Math.sqrt(Math.PI) / 2;

    private final LightGrids grids;
    private final ViewVolume view = new ViewVolume();
    private @Null LightRecords records;

    // The lights that were asked about last, when, and in how many views in a row the grid was cheaper for them.
    private @Null Array<? extends BaseLight<?>> measured;
    private int revision, agreeing;

    GridChoice(LightGrids grids) {
        this.grids = grids;
    }

    boolean prefersGrid(Draw draw, Array<? extends BaseLight<?>> lights, Device device) {
        int ranged = 0;
        for (int i = 0; i < lights.size; i++) ranged += PunctualLight.isRanged(lights.get(i)) ? 1 : 0;
        if (ranged > 0 && draw.lights.walls != null) return true; // only the grid has shadows
        if (!draw.mesh.planar && draw.material.variant() == Variant.TANGENT_LIGHT) return false;
        if (draw.config.fixedLights) return true;

        boolean asSeen = draw.coverage == Coverage.AS_SEEN;
        if (lights.size <= CELL_COST || asSeen && grids.overrun) return false;
        if (ranged > CELL_COST) return true;
        // The grid ends a plain light where it is faint, but a microfacet highlight shows it further off.
        if (draw.microfacet) return false;
        return asSeen ? viewsAgree(draw, lights, device) : draw.coverage == Coverage.LITTLE;
    }

    /** Environments that take turns never get that far, and so do not have a grid built for each. */
    private boolean viewsAgree(Draw draw, Array<? extends BaseLight<?>> lights, Device device) {
        if (lights != measured) {
            agreeing = 0;
        } else if (revision != draw.lights.revision) {
            float each = device.floatTextures ? LIGHT_COST : PACKED_LIGHT_COST;
            boolean cheaper = CELL_COST + each * atAveragePixel(draw, lights, device) < lights.size;
            agreeing = cheaper ? Math.min(agreeing + 1, VIEWS_TO_AGREE) : 0;
        }
        measured = lights;
        revision = draw.lights.revision;
        return agreeing == VIEWS_TO_AGREE;
    }

    private float atAveragePixel(Draw draw, Array<? extends BaseLight<?>> lights, Device device) {
        if (records == null) records = new LightRecords(view, device);
        view.set(draw.transforms.viewProjection, draw.mesh.planar);
        records.gather(lights, draw, draw.material.lightingModel());
        float sum = 0;
        for (int i = 0; i < records.count(); i++) sum += share(records.spheres.items, 4 * i);
        return sum;
    }

    private float share(float[] spheres, int at) {
        float x = spheres[at], y = spheres[at + 1], z = spheres[at + 2], radius = spheres[at + 3];
        if (view.perspective && x * x + y * y + z * z < radius * radius) return 1;
        return share(0, x, z, HALF_SIDE * radius) * share(1, y, z, HALF_SIDE * radius);
    }

    private float share(int axis, float centre, float depth, float half) {
        float min = view.min[axis], max = view.max[axis];
        float from = view.least(centre - half, depth, depth), to = view.greatest(centre + half, depth, depth);
        return (MathUtils.clamp(to, min, max) - MathUtils.clamp(from, min, max)) / (max - min);
    }
}
