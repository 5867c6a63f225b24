package gdx.normalmap.shader.internal;

import com.badlogic.gdx.utils.Null;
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
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.SpriteDraw;
import gdx.normalmap.shader.internal.light.FogStage;
import gdx.normalmap.shader.internal.light.LightGridStage;
import gdx.normalmap.shader.internal.light.LightsStage;
import gdx.normalmap.shader.internal.light.OutputStage;
import gdx.normalmap.shader.internal.light.ShadowStage;
import gdx.normalmap.shader.internal.program.Device;
import gdx.normalmap.shader.internal.program.KeySelector;
import gdx.normalmap.shader.internal.program.Pipeline;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.surface.FrameStage;
import gdx.normalmap.shader.internal.surface.HookStage;
import gdx.normalmap.shader.internal.surface.LayersStage;
import gdx.normalmap.shader.internal.surface.MaterialStage;
import gdx.normalmap.shader.internal.surface.ParallaxStage;
import gdx.normalmap.shader.internal.surface.RoughnessStage;
import gdx.normalmap.shader.internal.surface.SurfaceNeeds;
import gdx.normalmap.shader.internal.surface.TriplanarStage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The one list of the stages, in the order of their GLSL. Each may use what those before it have declared. */
public final class Stages {
    /** Each program defines every feature, so each class that declares some is loaded before the first key is made. */
    private static final Object[] DECLARERS = {
        pipeline(null, "", modelGeometry()), new SpriteStage(), GeometryNeeds.NORMALS, SurfaceNeeds.VIEW_DIRECTION
    };

    private Stages() {}

    /** With {@code depth}, the programs draw a shadow map. */
    public static KeySelector forModels(NormalMapConfig config, boolean depth, Device device) {
        return new KeySelector(pipeline(device, "model.vert", modelGeometry()), new Draw(config, new Notices(), depth));
    }

    public static KeySelector forSprites(NormalMapConfig config, Device device) {
        return new KeySelector(
                pipeline(device, "sprite.vert", new SpriteStage()), new SpriteDraw(config, new Notices()));
    }

    private static Stage[] modelGeometry() {
        return new Stage[] {
            new MeshStage(),
            new InstanceStage(),
            new MorphStage(),
            new SkinStage(),
            new TransformStage(),
            new UvStage(),
            new DeformStage()
        };
    }

    private static Pipeline pipeline(@Null Device device, String vertexMain, Stage... geometry) {
        List<Stage> all = new ArrayList<>();
        all.add(new EffectStage());
        Collections.addAll(all, geometry);
        Collections.addAll(all, new TriplanarStage(), new ParallaxStage(), new MaterialStage(), new RoughnessStage());
        Collections.addAll(all, new LayersStage(), new FrameStage(), new HookStage());
        Collections.addAll(all, new ShadowStage(), new LightsStage(), new LightGridStage());
        Collections.addAll(all, new FogStage(), new OutputStage());
        return new Pipeline(device, vertexMain, all.toArray(new Stage[0]));
    }
}
