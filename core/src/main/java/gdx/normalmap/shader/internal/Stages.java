package gdx.normalmap.shader.internal;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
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

    /** With {@code depth}, the programs draw a shadow map. Like the next, it asks the live context what it can do. */
    public static KeySelector forModels(NormalMapConfig config, boolean depth) {
        return forModels(config, depth, Device.detect());
    }

    public static KeySelector forSprites(NormalMapConfig config) {
        return forSprites(config, Device.detect());
    }

    static KeySelector forModels(NormalMapConfig config, boolean depth, Device device) {
        return new KeySelector(pipeline(device, "model.vert", modelGeometry()), new Draw(config, new Notices(), depth));
    }

    static KeySelector forSprites(NormalMapConfig config, Device device) {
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
