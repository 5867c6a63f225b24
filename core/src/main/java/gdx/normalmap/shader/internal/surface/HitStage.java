package gdx.normalmap.shader.internal.surface;

import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.WORLD_SHADING;

import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightInput;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;

/** Finds the 3D point at which the parallax ray hits the height field, for lighting, shadows and depth writes. */
public final class HitStage extends Stage {
    public static final Feature HIT_POSITION = ParallaxStage.PARALLAX.option("HIT_POSITION");

    public static final Feature WRITE_DEPTH = HIT_POSITION.option("WRITE_DEPTH");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        HeightMapAttribute heights = draw.material.heightMap();
        if (heights == null || !draw.shaded || draw.mesh.planar) return;
        if (!key.device.derivatives) {
            if (heights.writeDepth || draw.lit && needsPosition(draw.lights)) {
                draw.notices.once("This device has no precise shader derivatives, so point lights, shadows and the"
                        + " depth buffer take a relief to lie in its mesh's surface.");
            }
            return;
        }
        if (heights.writeDepth && !key.device.fragmentDepth) {
            draw.notices.once("This device has no GL_EXT_frag_depth, so a height map's writeDepth is ignored.");
        }
        key.set(WORLD_SHADING, true);
        key.set(HIT_POSITION, true);
        key.set(WRITE_DEPTH, heights.writeDepth && key.device.fragmentDepth);
    }

    private static boolean needsPosition(LightInput lights) {
        return lights.shadows.sunMap() != null
                || lights.pointLights().notEmpty()
                || lights.spotLights().notEmpty();
    }

    @Override
    public void degrade(FeatureKey key, Budget.Simplifications simplifications) {
        simplifications.add(
                Budget.Loss.MARKED, key.without(WRITE_DEPTH), "drawing its relief at the depth of its mesh");
    }
}
