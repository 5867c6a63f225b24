package gdx.normalmap.shader.internal;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.settings.Projection;

/** Projects maps along the three axes, and blends the three by the normal. */
final class TriplanarStage extends Stage {
    static final Feature TRIPLANAR = new Feature("TRIPLANAR");
    static final Feature WORLD_PROJECTION = new Feature("WORLD_PROJECTION");

    /** What a projected map has in place of a UV channel. */
    static final int PROJECTED = -1;

    TriplanarStage() {
        super("triplanar");
    }

    @Override
    void select(Draw draw, FeatureKey.Builder key) {
        Projection projection = draw.material.projection();
        if (projection == null) return;
        if (draw.sprite || !draw.mesh.normals) {
            draw.notices.once("Sprites, and meshes without normals, have no triplanar projection.");
        }
        for (MapSlot slot : MapSlot.ALL) {
            if (!key.has(slot.feature) || !draw.projects(slot)) continue;
            key.set(slot.feature, PROJECTED);
            key.set(TRIPLANAR, true);
            key.set(WORLD_PROJECTION, projection.worldSpace);
        }
    }

    @Override
    void cost(FeatureKey key, Cost cost) {
        if (!key.has(TRIPLANAR)) return;
        cost.varyings.vec3(2);
        cost.vertex.vec4(1);
        cost.fragment.floats(1);
    }

    @Override
    @Null
    Binder binder(FeatureKey key, Uniforms uniforms) {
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
