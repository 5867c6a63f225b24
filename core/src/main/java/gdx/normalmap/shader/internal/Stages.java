package gdx.normalmap.shader.internal;

import java.util.Arrays;
import java.util.List;

/** The stages, in the order of their GLSL. Each may use what those before it have declared. */
final class Stages {
    private static final Stage[] VERTEX = {
        new MeshStage(), new InstanceStage(), new MorphStage(), new SkinStage(), new TransformStage(), new UvStage(),
    };

    private static final Stage[] SURFACE = {
        new EffectStage(),
        new ToneStage(),
        new TriplanarStage(),
        new ParallaxStage(),
        new MaterialStage(),
        new RoughnessStage(),
        new LayersStage(),
        new FrameStage(),
        new ShadowStage(),
        new LightsStage(),
        new LightGridStage(),
        new FogStage(),
        new OutputStage(),
    };

    private static final Stage[] MODELS = beforeSurface(VERTEX);
    private static final Stage[] SPRITES = beforeSurface(new SpriteStage());

    private Stages() {}

    static Stage[] of(boolean sprite) {
        return sprite ? SPRITES : MODELS;
    }

    static Stage[] of(FeatureKey key) {
        return of(key.has(SpriteStage.SPRITE));
    }

    /** Asked here, because the features are declared as the stages and the slots are loaded. */
    static List<Feature> features() {
        MapSlot.values();
        return Feature.DECLARED;
    }

    private static Stage[] beforeSurface(Stage... first) {
        Stage[] all = Arrays.copyOf(first, first.length + SURFACE.length);
        System.arraycopy(SURFACE, 0, all, first.length, SURFACE.length);
        return all;
    }
}
