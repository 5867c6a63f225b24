package gdx.normalmap.shader.internal.surface;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.mapFeature;
import static gdx.normalmap.shader.internal.program.Budget.Loss.MARKED;

import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.input.UvTransform;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Reads the roughness, which sets the shininess, and the occlusion. */
public final class RoughnessStage extends Stage {
    private static final Feature ROUGHNESS_MAP = mapFeature(MapSlot.ROUGHNESS);
    private static final Feature OCCLUSION_MAP = mapFeature(MapSlot.OCCLUSION);
    private static final Feature ROUGHNESS = new Feature("ROUGHNESS");

    /** The occlusion is in the roughness map's texture. */
    private static final Feature PACKED_OCCLUSION = ROUGHNESS_MAP.option("PACKED_OCCLUSION");

    private static final Feature ROUGHNESS_IN_ALPHA = new Feature("ROUGHNESS_IN_ALPHA");
    private static final Feature OCCLUSION_IN_ALPHA = new Feature("OCCLUSION_IN_ALPHA");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.lit) return;
        TextureAttribute rough = draw.samples(MapSlot.ROUGHNESS) ? draw.material.map(MapSlot.ROUGHNESS) : null;
        TextureAttribute occluded = draw.samples(MapSlot.OCCLUSION) ? draw.material.map(MapSlot.OCCLUSION) : null;
        boolean packed = rough != null
                && occluded != null
                && !draw.anyValues
                && draw.projects(MapSlot.ROUGHNESS) == draw.projects(MapSlot.OCCLUSION)
                && rough.textureDescription.equals(occluded.textureDescription)
                && UvTransform.same(rough, occluded);
        key.set(ROUGHNESS, draw.material.hasRoughness());
        key.set(ROUGHNESS_MAP, rough != null);
        key.set(OCCLUSION_MAP, occluded != null && !packed);
        key.set(PACKED_OCCLUSION, packed);
        key.set(ROUGHNESS_IN_ALPHA, rough != null && MapSlot.isInAlpha(rough));
        key.set(OCCLUSION_IN_ALPHA, occluded != null && MapSlot.isInAlpha(occluded));
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.samplers.add(key.count(ROUGHNESS_MAP) + key.count(OCCLUSION_MAP));
        cost.fragment.floats(key.get(ROUGHNESS) + key.count(OCCLUSION_MAP) + key.get(PACKED_OCCLUSION));
    }

    @Override
    public void degrade(FeatureKey key, Budget.Fallbacks fallbacks) {
        fallbacks.add(MARKED, key.without(OCCLUSION_MAP), "drawing it without its occlusion map");
        fallbacks.add(MARKED, key.without(ROUGHNESS_MAP), "drawing it without its roughness map");
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(ROUGHNESS) && !key.has(OCCLUSION_MAP)) return null;
        Uniform roughness = uniforms.add("u_roughness"), occlusion = uniforms.add("u_occlusion");
        Binder maps = new MapBinder(key, uniforms, MapSlot.ROUGHNESS, MapSlot.OCCLUSION);
        return draw -> {
            roughness.set(draw.material.amount(MapSlot.ROUGHNESS));
            occlusion.set(draw.material.amount(MapSlot.OCCLUSION));
            maps.bind(draw);
        };
    }
}
