package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureBinder;
import gdx.normalmap.maps.Convention;

/** Sets the uniforms of material.glsl, normal-map.glsl and uv.glsl. */
final class MaterialBinder {
    private static final float DEFAULT_SHININESS = 20;

    private final FeatureKey key;
    private final Uniform diffuse, specular, emission, alphaThreshold, slopeScale, strength;
    private final Uniform[] samplers = new Uniform[MapSlot.ALL.length];
    private final Uniform[] uvTransforms = new Uniform[MapSlot.ALL.length];

    MaterialBinder(FeatureKey key, Uniforms uniforms) {
        this.key = key;
        diffuse = uniforms.add("u_diffuse");
        specular = uniforms.add("u_specular");
        emission = uniforms.add("u_emission");
        alphaThreshold = uniforms.add("u_alphaThreshold");
        slopeScale = uniforms.add("u_slopeScale");
        strength = uniforms.add("u_strength");
        for (MapSlot slot : MapSlot.ALL) {
            samplers[slot.ordinal()] = uniforms.add(slot.sampler);
            uvTransforms[slot.ordinal()] = uniforms.add(slot.uvTransform);
        }
    }

    void bindColors(Appearance appearance) {
        Color color = appearance.diffuse();
        diffuse.set(color.r, color.g, color.b, appearance.alpha());
        if (specular.isActive()) {
            color = appearance.color(ColorAttribute.Specular, Color.WHITE);
            specular.set(color.r, color.g, color.b, appearance.number(FloatAttribute.Shininess, DEFAULT_SHININESS));
        }
        if (emission.isActive()) {
            color = appearance.color(ColorAttribute.Emissive, Color.WHITE);
            emission.set(color.r, color.g, color.b);
        }
        if (alphaThreshold.isActive()) alphaThreshold.set(appearance.number(FloatAttribute.AlphaTest, 0));
    }

    void bindMaps(Appearance appearance, TextureBinder textures) {
        for (MapSlot slot : MapSlot.ALL) {
            TextureAttribute map = key.has(slot.feature) ? appearance.map(slot) : null;
            if (map == null) continue;
            bindSampler(slot, textures.bind(map.textureDescription));
            uvTransforms[slot.ordinal()].set(map.offsetU, map.offsetV, map.scaleU, map.scaleV);
            if (slot == MapSlot.NORMAL) {
                // Derivative frames see a flipped UV transform by themselves; stored tangents cannot.
                boolean stored = key.frame().source == Frame.Source.TANGENTS;
                bindSlopes(appearance, stored && map.scaleU < 0, stored && map.scaleV < 0);
            }
        }
    }

    void bindSampler(MapSlot slot, int unit) {
        samplers[slot.ordinal()].setSampler(unit);
    }

    void bindSlopes(Appearance appearance, boolean flipX, boolean flipY) {
        float scale = appearance.strength();
        if (key.frame() == Frame.OBJECT) {
            slopeScale.set(1, 1);
            strength.set(scale);
        } else {
            boolean greenDown = appearance.convention() == Convention.DIRECTX;
            slopeScale.set(flipX ? -scale : scale, flipY != greenDown ? -scale : scale);
        }
    }
}
