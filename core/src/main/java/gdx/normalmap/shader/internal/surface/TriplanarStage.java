package gdx.normalmap.shader.internal.surface;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.NORMALS;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.PROJECTED;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.mapFeature;

import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.settings.Projection;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.input.UvTransform;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Triplanar mapping: projects maps along the x, y and z axes, and blends the three samples by the normal. */
public final class TriplanarStage extends Stage {
    private static final Feature TRIPLANAR = new Feature("TRIPLANAR");
    static final Feature WORLD_PROJECTION = new Feature("WORLD_PROJECTION");

    /** The value of a map's feature when the map is triplanar and may have its own UV offset or scale. */
    private static final int TRANSFORMED = PROJECTED - 1;

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        Projection projection = draw.material.projection();
        if (projection == null) return;
        if (!draw.mesh.normals) draw.notices.once("Sprites, and meshes without normals, have no triplanar projection.");
        for (MapSlot slot : MapSlot.ALL) {
            if (!key.has(mapFeature(slot)) || !draw.projects(slot)) continue;
            TextureAttribute map = draw.material.map(slot);
            boolean plain = map.scaleU == 1 && map.scaleV == 1 && map.offsetU == 0 && map.offsetV == 0;
            if (UvTransform.rotation(map) != 0) draw.notices.once("The rotation of a triplanar map is ignored.");
            key.set(mapFeature(slot), plain && !draw.standalone && !draw.spare ? PROJECTED : TRANSFORMED);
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
        for (MapSlot slot : MapSlot.ALL) cost.fragment.vec4(key.get(mapFeature(slot)) == TRANSFORMED ? 2 : 0);
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        StringBuilder transforms = new StringBuilder();
        for (MapSlot slot : MapSlot.ALL) {
            int kind = key.get(mapFeature(slot));
            if (kind == PROJECTED) macros.define(slot.name() + "_AT", "v_projected.xzyz, vec2(0.0)");
            if (kind != TRANSFORMED) continue;
            macros.define(slot.name() + "_AT", "TRANSFORMED(" + uniformOf(slot) + ")");
            transforms.append("F(").append(uniformOf(slot)).append(") ");
        }
        macros.define("FOR_EACH_TRIPLANAR_TRANSFORM(F)", transforms);
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(TRIPLANAR)) return null;
        Uniform place = uniforms.add("u_triplanar"), sharpness = uniforms.add("u_triplanarSharpness");
        Uniform[] transforms = new Uniform[MapSlot.ALL.length];
        for (MapSlot slot : MapSlot.ALL) transforms[slot.ordinal()] = uniforms.add(uniformOf(slot) + "[0]");
        float[] values = new float[8];
        return draw -> {
            Projection projection = draw.material.projection();
            if (projection == null) return;
            double tiles = projection.worldSpace ? 1.0 / projection.size : 0;
            double x = draw.transforms.eye.x * tiles,
                    y = draw.transforms.eye.y * tiles,
                    z = draw.transforms.eye.z * tiles;
            place.set(withoutRepeats(x), withoutRepeats(y), withoutRepeats(z), 1 / projection.size);
            sharpness.set(projection.sharpness);
            for (MapSlot slot : MapSlot.ALL) {
                TextureAttribute map = draw.material.map(slot);
                if (map == null || !transforms[slot.ordinal()].isActive()) continue;
                transforms[slot.ordinal()].setVectors(4, transform(map, x, y, z, values), 2);
            }
        };
    }

    /**
     * Writes a triplanar map's offset and scale, then a correction for the camera's position (x, y and z, in texture
     * repeats). {@link #withoutRepeats} drops whole repeats from that position, but for a scaled map the dropped
     * distance is not a whole number of repeats, so the correction adds it back.
     */
    private static float[] transform(TextureAttribute map, double x, double y, double z, float[] out) {
        out[0] = UvTransform.offsetU(map);
        out[1] = UvTransform.offsetV(map);
        out[2] = map.scaleU;
        out[3] = map.scaleV;
        out[4] = withoutRepeats((x - x % 2) * map.scaleU);
        out[5] = withoutRepeats((z - z % 2) * map.scaleU);
        out[6] = withoutRepeats((y - y % 2) * map.scaleV);
        out[7] = withoutRepeats((z - z % 2) * map.scaleV);
        return out;
    }

    private static String uniformOf(MapSlot slot) {
        return "u_" + slot.noun + "Triplanar";
    }

    /**
     * Reduces a coordinate, in texture repeats, modulo 2: the period of mirrored wrapping. Far from the origin, the
     * whole repeats would otherwise use up the float precision needed to address texels.
     */
    private static float withoutRepeats(double tiles) {
        return (float) (tiles % 2);
    }
}
