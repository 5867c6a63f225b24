package gdx.normalmap.shader.internal.surface;

import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.WORLD_SHADING;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightInput;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Finds the point in space that parallax has hit, for the lights, the shadows and the depth buffer. */
public final class HitStage extends Stage {
    public static final Feature HIT_POSITION = ParallaxStage.PARALLAX.option("HIT_POSITION");

    private static final Feature WRITE_DEPTH = HIT_POSITION.option("WRITE_DEPTH");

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
        return lights.shadowMap() != null
                || lights.pointLights().notEmpty()
                || lights.spotLights().notEmpty();
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.fragment.vec4(2 * key.get(WRITE_DEPTH));
        cost.fragmentDepth |= key.has(WRITE_DEPTH);
    }

    @Override
    public void degrade(FeatureKey key, Budget.Fallbacks fallbacks) {
        fallbacks.add(
                key.has(WRITE_DEPTH) ? Budget.Loss.MARKED : Budget.Loss.SLIGHT,
                key.without(HIT_POSITION),
                "lighting its relief in the mesh's surface");
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(WRITE_DEPTH)) return null;
        Uniform z = uniforms.add("u_clipZ"), w = uniforms.add("u_clipW");
        return draw -> {
            float[] m = draw.transforms.viewProjection.val;
            z.set(m[Matrix4.M20], m[Matrix4.M21], m[Matrix4.M22], m[Matrix4.M23]);
            w.set(m[Matrix4.M30], m[Matrix4.M31], m[Matrix4.M32], m[Matrix4.M33]);
        };
    }
}
