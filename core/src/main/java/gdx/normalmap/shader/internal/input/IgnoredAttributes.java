package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.CubemapAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import gdx.normalmap.internal.platform.MergedAttributes;

/** Logs a notice for each of libGDX's standard attributes that a draw has but that has no effect on it. */
final class IgnoredAttributes {
    private static final long MAYBE_IGNORED = ColorAttribute.Ambient
            | TextureAttribute.Ambient
            | ColorAttribute.Reflection
            | TextureAttribute.Reflection
            | CubemapAttribute.EnvironmentMap
            | FloatAttribute.AlphaTest;

    private IgnoredAttributes() {}

    static void report(Draw draw) {
        MergedAttributes attributes = draw.attributes;
        if (!attributes.has(MAYBE_IGNORED) || draw.depth) return;
        Color ambient = attributes.color(ColorAttribute.Ambient, Color.BLACK);
        if (ambient.r + ambient.g + ambient.b > 0) {
            draw.notices.once("ColorAttribute.Ambient has no effect, as in DefaultShader: ambient light is multiplied"
                    + " by the diffuse colour.");
        }
        if (attributes.has(TextureAttribute.Ambient)) {
            draw.notices.once("TextureAttribute.Ambient has no effect, as in DefaultShader. Set the texture as"
                    + " SurfaceMapAttribute.Occlusion to dim the ambient light by it.");
        }
        if (attributes.has(FloatAttribute.AlphaTest) && !draw.testsAlpha) {
            draw.notices.once("FloatAttribute.AlphaTest has no effect on sprites, or without a BlendingAttribute.");
        }
        if (draw.mirror || draw.debugView) return;
        if (draw.material.hasReflection() || draw.environment.mirrorCubemap() != null) {
            draw.notices.once(
                    "A stock cubemap, reflection colour or reflection map has no effect alone. A mirror needs an"
                            + " Environment, a CubemapAttribute.EnvironmentMap, and a reflection colour or map.");
        }
    }
}
