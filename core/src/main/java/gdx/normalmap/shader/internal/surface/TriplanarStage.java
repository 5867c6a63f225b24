package gdx.normalmap.shader.internal.surface;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.NORMALS;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.PROJECTED;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.mapFeature;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.settings.Projection;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Projects maps along the three axes, and blends the three by the normal. */
public final class TriplanarStage extends Stage {
    private static final Feature TRIPLANAR = new Feature("TRIPLANAR");
    static final Feature WORLD_PROJECTION = new Feature("WORLD_PROJECTION");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        Projection projection = draw.material.projection();
        if (projection == null) return;
        if (!draw.mesh.normals) {
            draw.notices.once("Sprites, and meshes without normals, have no triplanar projection.");
        }
        for (MapSlot slot : MapSlot.ALL) {
            if (!key.has(mapFeature(slot)) || !draw.projects(slot)) continue;
            key.set(mapFeature(slot), PROJECTED);
            key.set(TRIPLANAR, true);
            key.set(NORMALS, true);
            key.set(WORLD_PROJECTION, projection.worldSpace);
        }
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        if (!key.has(TRIPLANAR)) return;
        cost.varyings.vec3(2);
        cost.vertex.vec4(1);
        cost.fragment.floats(1);
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        for (MapSlot slot : MapSlot.ALL) {
            if (key.get(mapFeature(slot)) == PROJECTED) macros.define(slot.name() + "_AT", "v_projected");
        }
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(TRIPLANAR)) return null;
        Uniform place = uniforms.add("u_triplanar"), sharpness = uniforms.add("u_triplanarSharpness");
        return draw -> {
            Projection projection = draw.material.projection();
            if (projection == null) return;
            Vector3 eye = draw.transforms.eye;
            double size = projection.size;
            place.set(
                    withoutRepeats(eye.x / size),
                    withoutRepeats(eye.y / size),
                    withoutRepeats(eye.z / size),
                    1 / projection.size);
            sharpness.set(projection.sharpness);
        };
    }

    /** Far from the origin, whole tiles would leave no digits for the texels. Mirrored, a period is 2. */
    private static float withoutRepeats(double tiles) {
        return (float) (tiles % 2);
    }
}
