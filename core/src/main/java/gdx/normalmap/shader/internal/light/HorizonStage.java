package gdx.normalmap.shader.internal.light;

import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.WORLD_SHADING;

import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;

/** Horizon occlusion: finds the geometric surface's horizon, so that later stages can drop light from below it. */
public final class HorizonStage extends Stage {
    private static final Feature HORIZON_OCCLUSION = new Feature("HORIZON_OCCLUSION");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.lit || !draw.material.horizonOcclusion()) return;
        if (!draw.mesh.triangles) {
            draw.notices.once("Sprites, lines and points have no horizon occlusion.");
            return;
        }
        if (!key.device.derivatives) {
            draw.notices.once("This device has no precise shader derivatives, so horizon occlusion follows the vertex"
                    + " normals alone, and darkens a coarse mesh.");
        }
        key.set(HORIZON_OCCLUSION, true);
        key.set(WORLD_SHADING, true);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.derivatives |= key.has(HORIZON_OCCLUSION);
    }
}
