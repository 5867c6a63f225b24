package gdx.normalmap.shader.internal.light;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.PunctualLight;
import gdx.normalmap.shader.internal.program.Device;

/**
 * Estimates how much of the view the plain lights reach. A ModelBatch asks for its shaders before it shows them its
 * camera, so for models the view is the one that was drawn last.
 */
final class LightCoverage {
    /** Half the side of a square with the area of the unit circle. */
    private static final float HALF_SIDE = (float) Math.sqrt(Math.PI) / 2;

    private final ViewVolume view = new ViewVolume();
    private final LightRecords records;

    // The last answer, and what it was for.
    private float sum;
    private @Null Array<? extends BaseLight<?>> measured;
    private int revision = -1;

    LightCoverage(Device device) {
        records = new LightRecords(view, device);
    }

    /** The number of those that are not ranged, at an average pixel. The draw must have a view. */
    float ofPlain(Array<? extends BaseLight<?>> lights, Draw draw) {
        if (revision != draw.lights.revision) {
            view.set(draw.transforms.viewProjection, draw.mesh.planar);
        } else if (lights == measured) {
            return sum;
        }
        revision = draw.lights.revision;
        measured = lights;
        records.gather(lights, draw, draw.material.lightingModel());
        sum = 0;
        for (int i = 0; i < records.count(); i++) {
            if (!PunctualLight.isRanged(records.sources.get(i))) sum += share(records.spheres.items, 4 * i);
        }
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
