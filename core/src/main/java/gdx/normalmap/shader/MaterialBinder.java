package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureBinder;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.utils.Array;
import gdx.normalmap.maps.Convention;
import java.util.Arrays;

/** Sets the uniforms of material.glsl, normal-map.glsl and uv.glsl. */
final class MaterialBinder {
    private static final float DEFAULT_SHININESS = 20;

    private final FeatureKey key;
    private final Uniform diffuse, specular, emission, alphaThreshold, slopeScale, strength;
    private final Uniform[] samplers = new Uniform[MapSlot.ALL.length];
    private final Uniform[] uvTransforms = new Uniform[MapSlot.ALL.length];

    /** The slots that the program samples, and what the previous draw bound to each. */
    private final MapSlot[] slots;

    private final TextureDescriptor<?>[] bound = new TextureDescriptor<?>[MapSlot.ALL.length];

    MaterialBinder(FeatureKey key, Uniforms uniforms) {
        this.key = key;
        diffuse = uniforms.add("u_diffuse");
        specular = uniforms.add("u_specular");
        emission = uniforms.add("u_emission");
        alphaThreshold = uniforms.add("u_alphaThreshold");
        slopeScale = uniforms.add("u_slopeScale");
        strength = uniforms.add("u_strength");
        Array<MapSlot> sampled = new Array<>(MapSlot[]::new);
        for (MapSlot slot : MapSlot.ALL) {
            if (key.has(slot.feature)) sampled.add(slot);
            samplers[slot.ordinal()] = uniforms.add(slot.sampler);
            uvTransforms[slot.ordinal()] = uniforms.add(slot.uvTransform);
        }
        slots = sampled.toArray();
    }

    void bindColors(Appearance appearance) {
        if (diffuse.isActive()) {
            Color color = appearance.diffuse();
            diffuse.set(color.r, color.g, color.b, key.has(Feature.BLENDED) ? appearance.alpha() : 1);
        }
        if (specular.isActive()) {
            Color color = appearance.color(ColorAttribute.Specular, Color.WHITE);
            specular.set(color.r, color.g, color.b, appearance.number(FloatAttribute.Shininess, DEFAULT_SHININESS));
        }
        if (emission.isActive()) {
            Color color = appearance.color(ColorAttribute.Emissive, Color.WHITE);
            emission.set(color.r, color.g, color.b);
        }
        if (alphaThreshold.isActive()) alphaThreshold.set(appearance.number(FloatAttribute.AlphaTest, 0));
    }

    /** Starts a run of draws, before which any texture may have been bound. */
    void begin() {
        Arrays.fill(bound, null);
    }

    /**
     * Returns whether it had to bind textures. Even to find one bound already, libGDX's binder changes the active
     * unit, and Mesa then validates every sampler anew; so the maps of the previous draw are left alone.
     */
    boolean bindMaps(Appearance appearance, TextureBinder textures) {
        boolean changed = false;
        for (int i = 0; i < slots.length; i++) {
            TextureAttribute map = appearance.map(slots[i]);
            if (map == null) continue;
            changed |= bound[i] == null || !bound[i].equals(map.textureDescription);
            bound[i] = map.textureDescription;
            place(slots[i], map, appearance);
        }
        for (int i = 0; changed && i < slots.length; i++) {
            if (bound[i] != null) bindSampler(slots[i], textures.bind(bound[i]));
        }
        return changed;
    }

    private void place(MapSlot slot, TextureAttribute map, Appearance appearance) {
        uvTransforms[slot.ordinal()].set(offsetU(map), offsetV(map), map.scaleU, map.scaleV);
        if (slot == MapSlot.NORMAL) {
            // Derivative frames see a flipped UV transform by themselves; stored tangents cannot.
            boolean stored = key.frame().source == Frame.Source.TANGENTS;
            bindSlopes(appearance, stored && map.scaleU < 0, stored && map.scaleV < 0);
        }
    }

    static float offsetU(TextureAttribute map) {
        TextureDescriptor<Texture> sampler = map.textureDescription;
        return withoutRepeats(map.offsetU, sampler.uWrap != null ? sampler.uWrap : sampler.texture.getUWrap());
    }

    static float offsetV(TextureAttribute map) {
        TextureDescriptor<Texture> sampler = map.textureDescription;
        return withoutRepeats(map.offsetV, sampler.vWrap != null ? sampler.vWrap : sampler.texture.getVWrap());
    }

    /** A map that has scrolled for an hour would leave the UVs too coarse for derivatives. Mirrored, a period is 2. */
    private static float withoutRepeats(float offset, TextureWrap wrap) {
        return Math.abs(offset) < 2 || wrap == TextureWrap.ClampToEdge ? offset : offset % 2;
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
