package gdx.normalmap.shader.internal.surface;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.PROJECTED;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.mapFeature;

import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import gdx.normalmap.internal.platform.Browser;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.input.UvTransform;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Binds those of some maps that a key has, each to its sampler, such as u_diffuseMap. */
final class MapBinder implements Stage.Binder {
    private final FeatureKey key;
    private final MapSlot[] slots;
    private final Uniforms.Sampler[] samplers;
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
            if (key.get(mapFeature(slots[i])) == PROJECTED && !UvTransform.repeats(map)) {
                draw.notices.once("A triplanar map is clamped, and so shows one tile only. Give it the wrap Repeat.");
            }
            if (browser && !slots[i].isColor()) Browser.undoColorManagement(map.textureDescription.texture);
            samplers[i].set(map.textureDescription);
        }
    }
}
