package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.HemisphereLightAttribute;

/** Sets the light that comes from all round: ambient and hemisphere light. */
final class AmbientBinder {
    /** The ambient colour multiplies a light that is not read. About so much comes from gdx-gltf's outdoor sky. */
    private static final float USUAL_SKY = 0.5f;

    private static final HemisphereLightAttribute DARK =
            new HemisphereLightAttribute(Color.BLACK, Color.BLACK, Vector3.Y);

    private final Uniform ambient, veil, sky, ground, up, skyHighlight;

    private final LightingModel tone;
    private final Vector3 even = new Vector3(), rgb = new Vector3();

    AmbientBinder(LightingModel tone, Uniforms uniforms) {
        this.tone = tone;
        ambient = uniforms.add("u_ambient");
        veil = uniforms.add("u_additiveAmbient");
        sky = uniforms.add("u_sky");
        ground = uniforms.add("u_ground");
        up = uniforms.add("u_skyDirection");
        skyHighlight = uniforms.add("u_skyHighlight");
    }

    void bind(MaterialInput material) {
        boolean imageLight = tone == LightingModel.PHYSICAL && material.has(Gltf.IMAGE_LIGHT.bits);
        tone.decode(material.color(ColorAttribute.AmbientLight, imageLight ? Color.WHITE : Color.BLACK), even);
        if (imageLight) even.scl(USUAL_SKY);
        if (tone == LightingModel.PHYSICAL) {
            // Without image-based light, gdx-gltf adds the ambient colour to the picture, and games choose it for
            // that. Its default of white would hide everything, so no game means it so.
            boolean veiled = !imageLight && material.isInSceneManager() && even.x + even.y + even.z < 3;
            veil.set(veiled ? even : Vector3.Zero);
            if (veiled) even.setZero();
        }
        ambient.set(even);
        if (!sky.isActive()) return;

        HemisphereLightAttribute hemisphere = material.hemisphere();
        if (hemisphere == null) hemisphere = DARK;

        // The curve is 0 / 0 at hardness 1. At 1.02 it is within a level of that limit, even in half floats.
        float hardness = Math.abs(hemisphere.hardness - 1) < 0.02f ? 1.02f : Math.max(hemisphere.hardness, 1e-3f);
        sky.set(tone.decode(hemisphere.sky, rgb).add(even), MathUtils.log2(hardness));
        ground.set(tone.decode(hemisphere.ground, rgb).add(even), 1 / (hardness - 1));
        if (skyHighlight.isActive()) {
            skyHighlight.set(tone.decode(hemisphere.sky, rgb).scl(hemisphere.highlight));
        }
        Vector3 axis = hemisphere.up;
        float scale = axis.isZero() ? 0 : 1 / axis.len();
        up.set(axis.x * scale, axis.y * scale, axis.z * scale);
    }
}
