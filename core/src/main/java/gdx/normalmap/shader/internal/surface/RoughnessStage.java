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

/** Reads the material's roughness, occlusion and metalness, and derives the shininess from the roughness. */
public final class RoughnessStage extends Stage {
    private static final Feature ROUGHNESS = new Feature("ROUGHNESS");
    public static final Feature METALNESS = new Feature("METALNESS");

    private static final Feature ROUGHNESS_MAP = mapFeature(MapSlot.ROUGHNESS);
    private static final Feature OCCLUSION_MAP = mapFeature(MapSlot.OCCLUSION);
    private static final Feature METALNESS_MAP = mapFeature(MapSlot.METALNESS);

    // The occlusion or the metalness is a channel of the roughness map's texture, so one sample serves both.
    private static final Feature PACKED_OCCLUSION = ROUGHNESS_MAP.option("PACKED_OCCLUSION");
    private static final Feature PACKED_METALNESS = ROUGHNESS_MAP.option("PACKED_METALNESS");

    private static final Feature ROUGHNESS_IN_ALPHA = new Feature("ROUGHNESS_IN_ALPHA");
    private static final Feature OCCLUSION_IN_ALPHA = new Feature("OCCLUSION_IN_ALPHA");
    private static final Feature METALNESS_IN_ALPHA = new Feature("METALNESS_IN_ALPHA");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        boolean metallic = draw.metallic || draw.material.hookUsesMetalness();
        if (!draw.lit && !metallic && !draw.material.hookUsesRoughness()) return;
        key.set(ROUGHNESS, draw.material.hasRoughness() || metallic || draw.hasMetalness);
        key.set(METALNESS, metallic);
        if (draw.samples(MapSlot.ROUGHNESS)) {
            key.set(ROUGHNESS_MAP, true);
            key.set(ROUGHNESS_IN_ALPHA, MapSlot.isInAlpha(draw.material.map(MapSlot.ROUGHNESS)));
        }
        selectMap(draw, key, MapSlot.OCCLUSION, PACKED_OCCLUSION, OCCLUSION_IN_ALPHA);
        if (metallic) selectMap(draw, key, MapSlot.METALNESS, PACKED_METALNESS, METALNESS_IN_ALPHA);
    }

    private static void selectMap(Draw draw, FeatureKey.Builder key, MapSlot slot, Feature packed, Feature inAlpha) {
        if (!draw.samples(slot)) return;
        TextureAttribute map = draw.material.map(slot), roughness = draw.material.map(MapSlot.ROUGHNESS);
        boolean shared = key.has(ROUGHNESS_MAP)
                && (map == roughness || !draw.standalone)
                && draw.projects(MapSlot.ROUGHNESS) == draw.projects(slot)
                && roughness.textureDescription.equals(map.textureDescription)
                && UvTransform.same(roughness, map);
        key.set(shared ? packed : mapFeature(slot), true);
        key.set(inAlpha, MapSlot.isInAlpha(map));
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.samplers.add(key.count(ROUGHNESS_MAP) + key.count(OCCLUSION_MAP) + key.count(METALNESS_MAP));
        cost.fragment.floats(
                key.get(ROUGHNESS) + key.get(METALNESS) + key.count(OCCLUSION_MAP) + key.get(PACKED_OCCLUSION));
    }

    @Override
    public void degrade(FeatureKey key, Budget.Simplifications simplifications) {
        simplifications.add(MARKED, key.without(OCCLUSION_MAP), "drawing it without its occlusion map");
        simplifications.add(MARKED, key.without(ROUGHNESS_MAP), "drawing it without its roughness map");
        simplifications.add(MARKED, key.without(METALNESS_MAP), "drawing it without its metalness map");
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(ROUGHNESS) && !key.has(OCCLUSION_MAP)) return null;
        Uniform roughness = uniforms.add("u_roughness"), occlusion = uniforms.add("u_occlusion");
        Uniform metalness = uniforms.add("u_metalness");
        Binder maps = new MapBinder(key, uniforms, MapSlot.ROUGHNESS, MapSlot.OCCLUSION, MapSlot.METALNESS);
        return draw -> {
            roughness.set(draw.material.amount(MapSlot.ROUGHNESS));
            occlusion.set(draw.material.amount(MapSlot.OCCLUSION));
            metalness.set(draw.material.amount(MapSlot.METALNESS));
            maps.bind(draw);
        };
    }
}
