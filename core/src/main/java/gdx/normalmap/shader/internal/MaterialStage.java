package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.math.Vector3;

/** Reads the material's colours and their maps. */
final class MaterialStage extends Stage {
    private static final Feature BLENDED = new Feature("BLENDED");

    private static final Feature DIFFUSE_COLOR = new Feature("DIFFUSE_COLOR");
    private static final Feature EMISSION = new Feature("EMISSION");

    /** The texture's colours are already multiplied by alpha, so what is added to them must be too. */
    private static final Feature PREMULTIPLIED = new Feature("PREMULTIPLIED");

    private static final float DEFAULT_SHININESS = 20;
    private static final MapSlot[] SLOTS = {MapSlot.DIFFUSE, MapSlot.SPECULAR, MapSlot.EMISSIVE};

    MaterialStage() {
        super("material");
    }

    @Override
    void select(Draw draw, FeatureKey.Builder key) {
        MaterialInput material = draw.material;
        if (draw.depth && material.blending() == null && material.effect() == null) return; // nothing can cut it out
        if (draw.lit && material.isGltf()) Gltf.reportUnread(material, draw.notices);
        BlendingAttribute blending = material.blending();
        key.set(MapSlot.DIFFUSE.feature, draw.has(MapSlot.DIFFUSE));
        key.set(MapSlot.SPECULAR.feature, draw.lit && draw.has(MapSlot.SPECULAR));
        key.set(MapSlot.EMISSIVE.feature, draw.has(MapSlot.EMISSIVE));
        key.set(EMISSION, material.has(ColorAttribute.Emissive) || key.has(MapSlot.EMISSIVE.feature));
        key.set(BLENDED, draw.sprite || blending != null);
        key.set(DIFFUSE_COLOR, material.hasDiffuseColor() || !draw.sprite && blending != null);
        boolean premultiplied = draw.sprite && blending != null && blending.sourceFunction == GL20.GL_ONE;
        key.set(PREMULTIPLIED, premultiplied && (key.has(LightsStage.SPECULAR) || key.has(EMISSION)));
    }

    @Override
    void cost(FeatureKey key, Cost cost) {
        cost.fragment
                .vec4(key.get(DIFFUSE_COLOR) + key.get(LightsStage.SPECULAR) - key.get(LightsStage.DIELECTRIC))
                .vec3(key.get(EMISSION));
        for (MapSlot slot : SLOTS) cost.samplers.add(key.count(slot.feature));
    }

    @Override
    void degrade(FeatureKey key, Budget.Fallbacks fallbacks) {
        fallbacks.add(Budget.Loss.MARKED, key.without(MapSlot.SPECULAR.feature), "drawing it without its specular map");
        fallbacks.add(
                Budget.Loss.MARKED, key.without(MapSlot.EMISSIVE.feature, EMISSION), "drawing it without its glow");
    }

    @Override
    Binder binder(FeatureKey key, Uniforms uniforms) {
        Uniform diffuse = uniforms.add("u_diffuse"), specular = uniforms.add("u_specular");
        Uniform emission = uniforms.add("u_emission");
        Binder maps = MapSlot.binder(key, uniforms, SLOTS);
        LightingModel tone = ToneStage.tone(key);
        Vector3 rgb = new Vector3();
        return draw -> {
            MaterialInput material = draw.material;
            if (diffuse.isActive()) diffuse.set(tone.decode(material.diffuse(), rgb), material.alpha());
            if (specular.isActive()) {
                tone.decode(material.color(ColorAttribute.Specular, Color.WHITE), rgb);
                specular.set(rgb, material.number(FloatAttribute.Shininess, DEFAULT_SHININESS));
            }
            if (emission.isActive()) {
                tone.decode(material.color(ColorAttribute.Emissive, Color.WHITE), rgb);
                emission.set(rgb.scl(material.number(Gltf.EMISSIVE_INTENSITY.bits, 1)));
            }
            maps.bind(draw);
        };
    }
}
