package gdx.normalmap.shader.internal.geometry;

import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import gdx.normalmap.shader.internal.camera.Matrices;
import gdx.normalmap.shader.internal.effect.EffectCode;
import gdx.normalmap.shader.internal.effect.EffectStage;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.input.SpriteDraw;
import gdx.normalmap.shader.internal.input.SpriteMaterial;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/**
 * The only geometry stage for sprites, which replaces all those of models. The sprite batch, not this stage, binds the
 * colour and normal textures, to units 0 and 1.
 */
public final class SpriteStage extends Stage {
    /** Each vertex has a glow: the fraction of the sprite's colour that is shown unlit. */
    private static final Feature GLOW = new Feature("GLOW");

    /** Each vertex says whether its sprite stands upright on the ground, and if so, where the sprite's feet are. */
    private static final Feature UPRIGHT = new Feature("UPRIGHT");

    /** Lighting is computed at texel centres, so that each texel of pixel art is lit uniformly. */
    private static final Feature TEXELS = new Feature("TEXELS");

    /** Ranged lights ignore their angle of incidence on flat ground. See addPunctualLight in brdf.glsl. */
    private static final Feature EVEN_POOLS = new Feature("EVEN_POOLS");

    /** Part of the point and spot light is added regardless of the sprite's colour. See outgoingLight in brdf.glsl. */
    private static final Feature ADDITIVE_LIGHT = new Feature("ADDITIVE_LIGHT");

    /** Light wraps around upright sprites, as if they were rounded. See wrapLight in sprite.glsl. */
    private static final Feature ROUND = new Feature("ROUND");

    /** Each vertex of an upright sprite locates the sprite's own shadow occluder, to prevent self-shadowing. */
    private static final Feature OWN_OCCLUDER = new Feature("OWN_OCCLUDER");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        key.set(MeshStage.VERTEX_COLOR, true);
        SpriteMaterial batch = ((SpriteDraw) draw).batch;
        key.set(GLOW, batch != null && batch.glows && draw.lit);
        key.set(UPRIGHT, batch != null && batch.upright && draw.shaded);
        key.set(ROUND, key.has(UPRIGHT) && batch.roundness > 0 && draw.lit);
        key.set(OWN_OCCLUDER, key.has(UPRIGHT) && batch.walls != null && draw.lit);
        key.set(TEXELS, batch != null && batch.texelLighting && draw.shaded);
        key.set(EVEN_POOLS, batch != null && batch.evenPools && draw.lit);
        key.set(ADDITIVE_LIGHT, batch != null && batch.additiveLight > 0 && draw.lit);
        if (draw.attributes.has(TextureAttribute.Diffuse | TextureAttribute.Normal)) {
            draw.notices.once("A colour or normal map on a batch's material is ignored. Draw a PairedTexture.");
        }
        if (draw.attributes.has(ColorAttribute.Fog) || draw.lights.shadows.slot() != null) {
            draw.notices.once("Sprites have no fog and no shadow map. For shadows, call setOccluders.");
        }
        EffectCode code = EffectStage.codeOf(draw);
        if (code != null && code.has("deform")) draw.notices.once(code.name, ": deform is not called for sprites.");
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.attributes.add(key.has(GLOW) || key.has(UPRIGHT) ? 5 + key.get(OWN_OCCLUDER) : 4);
        cost.vertex.vec4(4 + 4).floats(key.get(UPRIGHT));
        cost.varyings
                .vec2(2)
                .vec4(2)
                .vec3(key.get(UPRIGHT) + key.get(OWN_OCCLUDER))
                .floats(key.get(GLOW));
        cost.fragment.vec2(key.get(TEXELS)).floats(key.get(ADDITIVE_LIGHT) + key.get(ROUND));
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        for (MapSlot slot : MapSlot.ALL) macros.define(slot.name() + "_AT", "spriteUv");
    }

    @Override
    public Binder binder(FeatureKey key, Uniforms uniforms) {
        Uniform viewProjection = uniforms.add("u_viewProjection"), world = uniforms.add("u_world[0]");
        Uniform colors = uniforms.add("u_diffuseMap"), normals = uniforms.add("u_normalMap");
        Uniform size = uniforms.add("u_textureSize"), north = uniforms.add("u_northSign");
        Uniform additive = uniforms.add("u_additiveLight"), roundness = uniforms.add("u_roundness");
        return draw -> {
            viewProjection.setMatrices(4, draw.transforms.viewProjection.val, 1);
            world.setVectors(4, draw.transforms.worldRows, 4);
            north.set(Matrices.mirrorsPlane(draw.transforms.viewProjection) ? -1 : 1);
            colors.setInt(0);
            normals.setInt(1);
            SpriteMaterial batch = ((SpriteDraw) draw).batch;
            if (batch == null) return;
            size.set(batch.width, batch.height);
            additive.set(batch.nonAdditiveBlend ? batch.additiveLight : 0);
            roundness.set(batch.roundness);
        };
    }
}
