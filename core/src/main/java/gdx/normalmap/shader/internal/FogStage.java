package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.utils.Null;

/** Fades what is lit into the distance. */
final class FogStage extends Stage {
    private static final Feature FOG = new Feature("FOG");

    /** The default shader's fog is opaque at 1 / 1.09 of the camera's far distance. */
    private static final float DENSITY = 1.09f;

    FogStage() {
        super("fog");
    }

    @Override
    void select(Draw draw, FeatureKey.Builder key) {
        key.set(FOG, draw.lit && !draw.sprite && draw.appearance.has(ColorAttribute.Fog));
    }

    @Override
    void cost(FeatureKey key, Cost cost) {
        cost.fragment.vec4(key.get(FOG));
    }

    @Override
    @Null
    Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(FOG)) return null;
        Uniform fog = uniforms.add("u_fog");
        return draw -> {
            Color color = draw.appearance.color(ColorAttribute.Fog, Color.BLACK);
            fog.set(color.r, color.g, color.b, DENSITY / draw.placement.camera.far);
        };
    }
}
