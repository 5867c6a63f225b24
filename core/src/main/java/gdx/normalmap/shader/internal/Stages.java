package gdx.normalmap.shader.internal;

import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.internal.platform.Notices;
import gdx.normalmap.shader.internal.effect.EffectStage;
import gdx.normalmap.shader.internal.geometry.DeformStage;
import gdx.normalmap.shader.internal.geometry.GeometryNeeds;
import gdx.normalmap.shader.internal.geometry.InstanceStage;
import gdx.normalmap.shader.internal.geometry.MeshStage;
import gdx.normalmap.shader.internal.geometry.MorphStage;
import gdx.normalmap.shader.internal.geometry.SkinStage;
import gdx.normalmap.shader.internal.geometry.SpriteStage;
import gdx.normalmap.shader.internal.geometry.TransformStage;
import gdx.normalmap.shader.internal.geometry.UvStage;
import gdx.normalmap.shader.internal.grid.LightGridStage;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.ProviderSettings;
import gdx.normalmap.shader.internal.input.SpriteDraw;
import gdx.normalmap.shader.internal.light.AmbientStage;
import gdx.normalmap.shader.internal.light.BrdfStage;
import gdx.normalmap.shader.internal.light.EnvironmentStage;
import gdx.normalmap.shader.internal.light.HorizonStage;
import gdx.normalmap.shader.internal.light.LightPaths;
import gdx.normalmap.shader.internal.light.LightsStage;
import gdx.normalmap.shader.internal.light.SkyStage;
import gdx.normalmap.shader.internal.output.FogStage;
import gdx.normalmap.shader.internal.output.OutputStage;
import gdx.normalmap.shader.internal.output.ToneStage;
import gdx.normalmap.shader.internal.program.Device;
import gdx.normalmap.shader.internal.program.KeySelector;
import gdx.normalmap.shader.internal.program.Pipeline;
import gdx.normalmap.shader.internal.shadow.ShadowStage;
import gdx.normalmap.shader.internal.shadow.WallShadowStage;
import gdx.normalmap.shader.internal.surface.FrameStage;
import gdx.normalmap.shader.internal.surface.HitStage;
import gdx.normalmap.shader.internal.surface.HookStage;
import gdx.normalmap.shader.internal.surface.LayersStage;
import gdx.normalmap.shader.internal.surface.MaterialStage;
import gdx.normalmap.shader.internal.surface.ParallaxStage;
import gdx.normalmap.shader.internal.surface.RoughnessStage;
import gdx.normalmap.shader.internal.surface.SurfaceNeeds;
import gdx.normalmap.shader.internal.surface.TriplanarStage;

/**
 * Lists the shader stages of models, sprites and the sky, in the order in which their GLSL is concatenated. A stage's
 * GLSL may use whatever earlier stages declare.
 */
public final class Stages {
    /**
     * Never read: it only loads every class that declares a Feature. All features must be declared before the first key
     * is made, because a key has a value, and a program a macro, for each of them.
     */
    private static final Object[] DECLARERS = {
        models(), sprites(), sky(), GeometryNeeds.NORMALS, SurfaceNeeds.TO_WORLD, LightPaths.GRID_POINTS
    };

    private Stages() {}

    /** Returns a key selector for models. If {@code depth} is true, its programs draw into a shadow map. */
    public static KeySelector forModels(NormalMapConfig config, boolean depth, Device device) {
        return forModels(config, new ProviderSettings(), depth, device);
    }

    public static KeySelector forModels(
            NormalMapConfig config, ProviderSettings settings, boolean depth, Device device) {
        return new KeySelector(models(), device, new Draw(config, settings, new Notices(), depth));
    }

    public static KeySelector forSprites(NormalMapConfig config, Device device) {
        return new KeySelector(sprites(), device, new SpriteDraw(config, new Notices()));
    }

    public static KeySelector forSky(NormalMapConfig config, Device device) {
        return new KeySelector(sky(), device, new SkyStage.SkyDraw(config));
    }

    private static Pipeline sky() {
        return new Pipeline("sky.vert", "sky.frag")
                .add("light/sky", new SkyStage())
                .add("output/tone", new ToneStage());
    }

    private static Pipeline models() {
        return shaded(new Pipeline("model.vert", "main.frag")
                .add("effect/effect", new EffectStage())
                .add("geometry/mesh", new MeshStage())
                .add("geometry/instance", new InstanceStage())
                .add("geometry/morph", new MorphStage())
                .add("geometry/skin", new SkinStage())
                .add("geometry/transform", new TransformStage())
                .add("geometry/uv", new UvStage())
                .add("geometry/deform", new DeformStage()));
    }

    private static Pipeline sprites() {
        return shaded(new Pipeline("sprite.vert", "main.frag")
                .add("effect/effect", new EffectStage())
                .add("geometry/sprite", new SpriteStage()));
    }

    private static Pipeline shaded(Pipeline geometry) {
        return geometry.add("surface/triplanar", new TriplanarStage())
                .add("surface/parallax", new ParallaxStage())
                .add("surface/material", new MaterialStage())
                .add("surface/roughness", new RoughnessStage())
                .add("surface/layers", new LayersStage())
                .add("surface/frame", new FrameStage())
                .add("surface/hit", new HitStage())
                .add("surface/hooks", new HookStage())
                .add("light/horizon", new HorizonStage())
                .add("light/brdf", new BrdfStage())
                .add("light/ambient", new AmbientStage())
                .add("light/environment", new EnvironmentStage())
                .add("shadow/shadow", new ShadowStage())
                .add("light/lights", new LightsStage())
                .add("shadow/wall-shadows", new WallShadowStage())
                .add("grid/light-grid", new LightGridStage())
                .add("output/tone", new ToneStage())
                .add("output/fog", new FogStage())
                .add("output/output", new OutputStage());
    }
}
