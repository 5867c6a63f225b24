package gdx.normalmap.shader.internal.surface;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.mapFeature;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.MathUtils;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.internal.platform.Browser;
import gdx.normalmap.internal.platform.Notices;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.input.UvTransform;
import gdx.normalmap.shader.internal.program.Device;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniforms;

/**
 * Binds each of the given maps that the program uses to its sampler, such as u_diffuseMap. A new Texture is clamped and
 * unfiltered by default, which is wrong for tiling maps and for heights. Those are bound with repeat wrapping or linear
 * filtering, unless their TextureDescriptor says otherwise.
 */
final class MapBinder implements Stage.Binder {
    private final FeatureKey key;
    private final MapSlot[] slots;
    private final Uniforms.Sampler[] samplers;
    private final TextureDescriptor<Texture> sampling = new TextureDescriptor<>();

    private final boolean browser = Browser.isRunning();

    MapBinder(FeatureKey key, Uniforms uniforms, MapSlot... slots) {
        this.key = key;
        this.slots = slots;
        samplers = new Uniforms.Sampler[slots.length];
        for (int i = 0; i < slots.length; i++) {
            if (key.has(mapFeature(slots[i]))) samplers[i] = uniforms.sampler("u_" + slots[i].noun + "Map");
        }
    }

    @Override
    public void bind(Draw draw) {
        for (int i = 0; i < slots.length; i++) {
            TextureAttribute map = samplers[i] == null ? null : draw.material.map(slots[i]);
            if (map == null) continue;
            sampling.set(map.textureDescription);
            if (needsRepeat(slots[i], map, draw) && !UvTransform.repeats(map)) {
                repeat(sampling, key.device, draw.notices);
            }
            if (slots[i] == MapSlot.NORMAL && ParallaxStage.readsNormalMap(key)) interpolate(sampling);
            if (browser && !slots[i].isColor()) samplers[i].setData(sampling);
            else samplers[i].set(sampling);
        }
    }

    /**
     * Switches a height map from nearest to linear filtering, unless its descriptor sets the filter. With nearest
     * filtering, parallax would draw steep slopes as jagged steps.
     */
    static void interpolate(TextureDescriptor<Texture> heights) {
        if (heights.magFilter != null || heights.texture.getMagFilter() != TextureFilter.Nearest) return;
        heights.magFilter = TextureFilter.Linear;
        if (heights.minFilter == null && !heights.texture.getMinFilter().isMipMap()) {
            heights.minFilter = TextureFilter.Linear;
        }
    }

    /**
     * Whether the map needs repeat wrapping: a triplanar map, or a SurfaceMapAttribute that tiles. One of libGDX's own
     * TextureAttributes on UVs keeps its wrap mode, as under DefaultShader.
     */
    private boolean needsRepeat(MapSlot slot, TextureAttribute map, Draw draw) {
        if (key.get(mapFeature(slot)) < 0) return true;
        if (!(map instanceof SurfaceMapAttribute)) return false;
        return Math.max(Math.abs(map.scaleU), Math.abs(map.scaleV)) > 1
                || slot == MapSlot.DETAIL && UvTransform.repeats(draw.material.map(MapSlot.NORMAL));
    }

    static void repeat(TextureDescriptor<Texture> sampling, Device device, Notices notices) {
        Texture texture = sampling.texture;
        if (sampling.uWrap == TextureWrap.ClampToEdge || sampling.vWrap == TextureWrap.ClampToEdge) {
            notices.once("A triplanar or tiling map is clamped by its descriptor, and so shows one tile only.");
        } else if (device.repeatsAnySize
                || MathUtils.isPowerOfTwo(texture.getWidth()) && MathUtils.isPowerOfTwo(texture.getHeight())) {
            if (sampling.uWrap == null) sampling.uWrap = TextureWrap.Repeat;
            if (sampling.vWrap == null) sampling.vWrap = TextureWrap.Repeat;
        } else {
            notices.once("A triplanar or tiling map shows one tile only, since this device repeats no texture whose"
                    + " sides are not powers of two. Load it with Pictures.texture, which resizes it.");
        }
    }
}
