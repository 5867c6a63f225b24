package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.internal.platform.Browser;

/** Finds where the view ray meets the relief, and whether the sun reaches that point. */
final class ParallaxStage extends Stage {
    static final Feature PARALLAX = new Feature("PARALLAX");

    private static final Feature HEIGHT_MAP = new Feature("HEIGHT_MAP");
    private static final Feature HEIGHT_IN_ALPHA = new Feature("HEIGHT_IN_ALPHA");
    private static final Feature RELIEF_SHADOWS = new Feature("RELIEF_SHADOWS");

    /** The map is a region of an atlas, which the ray must not leave. */
    private static final Feature RELIEF_BOUNDS = new Feature("RELIEF_BOUNDS");

    ParallaxStage() {
        super("parallax");
    }

    @Override
    void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.appearance.has(TextureAttribute.Bump) || !draw.isShaded()) return;
        if (draw.appearance.map(MapSlot.NORMAL) == null && !draw.sprite) {
            draw.notices.once("A material has a bump or height map and no normal map, and so is flat. Call"
                    + " NormalMapping.prepare(model), which makes one.");
            return;
        }
        HeightMapAttribute heights = draw.appearance.heightMap();
        Frame frame = FrameStage.frame(key);
        if (heights == null || frame == Frame.OFF) return;
        if (frame.source == Frame.Source.NONE) {
            draw.notices.once(
                    "Parallax needs a model with a tangent-space normal map on UVs; a height map is ignored.");
            return;
        }
        TextureAttribute normals = draw.appearance.map(MapSlot.NORMAL);
        Texture own = heights.textureDescription.texture;
        key.set(PARALLAX, true);
        key.set(HEIGHT_MAP, own != null && own != normals.textureDescription.texture);
        key.set(HEIGHT_IN_ALPHA, !key.has(HEIGHT_MAP) || MapSlot.isInAlpha(heights));
        key.set(RELIEF_SHADOWS, heights.shadows && key.has(LightsStage.DIRECTIONAL_LIGHTS));
        key.set(RELIEF_BOUNDS, draw.anyValues || UvTransform.isRegion(normals));
    }

    @Override
    FeatureKey tidy(FeatureKey key) {
        if (!key.has(PARALLAX) || FrameStage.frame(key) == Frame.OFF) {
            return key.without(PARALLAX, HEIGHT_MAP, HEIGHT_IN_ALPHA, RELIEF_SHADOWS, RELIEF_BOUNDS);
        }
        return key.has(LightsStage.DIRECTIONAL_LIGHTS) ? key : key.without(RELIEF_SHADOWS);
    }

    @Override
    void cost(FeatureKey key, Cost cost) {
        cost.samplers.add(key.get(HEIGHT_MAP));
        cost.fragment.vec4(key.get(PARALLAX) + key.get(RELIEF_BOUNDS));
    }

    @Override
    boolean usesDerivatives(FeatureKey key) {
        return key.has(PARALLAX);
    }

    @Override
    void giveUp(FeatureKey key, Budget.Offers offers) {
        offers.add(Budget.Loss.MARKED, key.without(PARALLAX), "drawing it without parallax");
    }

    @Override
    @Null
    Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(PARALLAX)) return null;
        Uniform relief = uniforms.add("u_relief"), bounds = uniforms.add("u_reliefBounds");
        Uniforms.Sampler sampler = uniforms.sampler("u_heightMap");
        return draw -> {
            HeightMapAttribute heights = draw.appearance.heightMap();
            TextureAttribute normals = draw.appearance.map(MapSlot.NORMAL);
            if (heights == null || normals == null) return;
            if (key.has(HEIGHT_MAP) && heights.textureDescription.texture != null) {
                Browser.undoColorManagement(heights.textureDescription.texture);
                sampler.set(heights.textureDescription);
            }
            Texture texture = normals.textureDescription.texture;
            boolean region = UvTransform.isRegion(normals), inverted = heights.depth < 0;
            float depth = Math.abs(heights.depth * (region ? normals.scaleU : 1));
            relief.set(depth, -depth * texture.getWidth() / texture.getHeight(), inverted ? 0 : 1, inverted ? 1 : -1);
            if (!region) {
                bounds.set(0, 0, -1, -1);
            } else {
                bounds.set(
                        normals.offsetU + normals.scaleU / 2,
                        normals.offsetV + normals.scaleV / 2,
                        Math.abs(normals.scaleU) / 2 - 0.5f / texture.getWidth(),
                        Math.abs(normals.scaleV) / 2 - 0.5f / texture.getHeight());
            }
        };
    }
}
