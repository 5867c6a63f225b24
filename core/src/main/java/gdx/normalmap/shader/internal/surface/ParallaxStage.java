package gdx.normalmap.shader.internal.surface;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.UV_SHIFT;
import static gdx.normalmap.shader.internal.program.Budget.Loss.MARKED;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.SUN_VISIBILITY;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.VIEW_DIRECTION;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.HeightMapAttribute;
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

/**
 * Parallax occlusion mapping: finds where the view ray hits the height field, and whether the height field shadows that
 * point from the first directional light.
 */
public final class ParallaxStage extends Stage {
    static final Feature PARALLAX = new Feature("PARALLAX");

    private static final Feature HEIGHT_MAP = PARALLAX.option("HEIGHT_MAP");
    private static final Feature HEIGHT_IN_ALPHA = PARALLAX.option("HEIGHT_IN_ALPHA");
    private static final Feature RELIEF_SHADOWS = PARALLAX.option("RELIEF_SHADOWS");

    /** The map may be a region of an atlas, so the parallax ray is clamped to that region. */
    private static final Feature PARALLAX_BOUNDS = PARALLAX.option("PARALLAX_BOUNDS");
    /** The map is an atlas of equal tiles, and the parallax ray wraps around within its tile. */
    private static final Feature PARALLAX_TILES = PARALLAX.option("PARALLAX_TILES");

    /** Whether parallax reads its heights from the normal map's alpha channel, rather than from a separate texture. */
    static boolean readsNormalMap(FeatureKey key) {
        return key.has(PARALLAX) && !key.has(HEIGHT_MAP);
    }

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.attributes.has(TextureAttribute.Bump) || !draw.shaded) return;
        if (!draw.has(MapSlot.NORMAL)) {
            draw.notices.once("A material has a bump or height map and no normal map, and so is flat. Call"
                    + " NormalMapping.prepare(model), which makes one.");
            return;
        }
        HeightMapAttribute heights = draw.material.heightMap();
        TangentFrame frame = FrameStage.frame(key);
        if (heights == null || frame == TangentFrame.OFF) return;
        if (frame.source == TangentFrame.Source.NONE) {
            draw.notices.once(
                    "Parallax needs a model with a tangent-space normal map on UVs; a height map is ignored.");
            return;
        }
        if (draw.material.stockRules() && draw.material.cullFace() != GL20.GL_BACK) {
            draw.notices.once("Under stockRules a back face is lit as its front is, and has no parallax.");
        }
        TextureAttribute normals = draw.material.map(MapSlot.NORMAL);
        Texture own = heights.textureDescription.texture;
        boolean placed = heights.scaleU != 1 || heights.scaleV != 1 || heights.offsetU != 0 || heights.offsetV != 0;
        if (own != null && placed && !UvTransform.same(heights, normals)) {
            draw.notices.once("A height map lies where the normal map does; its own offset and scale are ignored.");
        }
        key.set(PARALLAX, true);
        key.set(HEIGHT_MAP, own != null && own != normals.textureDescription.texture);
        key.set(HEIGHT_IN_ALPHA, !key.has(HEIGHT_MAP) || MapSlot.isInAlpha(heights));
        key.set(RELIEF_SHADOWS, heights.shadows);
        key.set(PARALLAX_TILES, heights.columns() > 1 || heights.rows() > 1);
        key.set(
                PARALLAX_BOUNDS,
                draw.standalone || key.has(PARALLAX_TILES) || UvTransform.isRegion(normals, draw.renderable.meshPart));
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        if (!key.has(PARALLAX) || FrameStage.frame(key) == TangentFrame.OFF) return key.without(PARALLAX);
        FeatureKey withNeeds = key.with(UV_SHIFT, 1).with(VIEW_DIRECTION, 1);
        return key.has(SUN_VISIBILITY) ? withNeeds : withNeeds.without(RELIEF_SHADOWS);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.derivatives |= key.has(PARALLAX);
        cost.gradients |= key.has(PARALLAX);
        cost.samplers.add(key.get(HEIGHT_MAP));
        cost.fragment
                .vec4(key.get(PARALLAX) + key.get(PARALLAX_BOUNDS))
                .vec2(key.get(PARALLAX) + key.get(PARALLAX_TILES));
    }

    @Override
    public void degrade(FeatureKey key, Budget.Simplifications simplifications) {
        simplifications.add(MARKED, key.without(PARALLAX), "drawing it without parallax");
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(PARALLAX)) return null;
        Uniform relief = uniforms.add("u_parallax"), bounds = uniforms.add("u_parallaxBounds");
        Uniform texels = uniforms.add("u_heightTexels"), tile = uniforms.add("u_tileSize");
        Uniforms.Sampler sampler = uniforms.sampler("u_heightMap");
        TextureDescriptor<Texture> sampling = new TextureDescriptor<>();
        return draw -> {
            HeightMapAttribute heights = draw.material.heightMap();
            TextureAttribute normals = draw.material.map(MapSlot.NORMAL);
            if (heights == null || normals == null) return;
            Texture texture = normals.textureDescription.texture, own = heights.textureDescription.texture;
            if (key.has(HEIGHT_MAP) && own != null) {
                sampling.set(heights.textureDescription);
                MapBinder.interpolate(sampling);
                if (UvTransform.repeats(normals) && !UvTransform.repeats(heights)) {
                    MapBinder.repeat(sampling, key.device, draw.notices);
                }
                sampler.setData(sampling);
                texels.set(own.getWidth(), own.getHeight());
            } else {
                texels.set(texture.getWidth(), texture.getHeight());
            }
            boolean region = UvTransform.isRegion(normals, draw.renderable.meshPart), inverted = heights.depth < 0;
            float width = (region ? normals.scaleU : 1) / heights.columns();
            float height = (region ? normals.scaleV : 1) / heights.rows();
            float depth = Math.abs(heights.depth * width);
            relief.set(depth, -depth * texture.getWidth() / texture.getHeight(), inverted ? 0 : 1, inverted ? 1 : -1);
            tile.set(Math.abs(width), Math.abs(height));
            if (!region && !key.has(PARALLAX_TILES)) {
                bounds.set(0, 0, -1, -1);
            } else {
                bounds.set(
                        (region ? normals.offsetU : 0) + width / 2,
                        (region ? normals.offsetV : 0) + height / 2,
                        Math.abs(width) / 2 - 0.5f / texture.getWidth(),
                        Math.abs(height) / 2 - 0.5f / texture.getHeight());
            }
        };
    }
}
