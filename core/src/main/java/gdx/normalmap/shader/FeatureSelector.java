package gdx.normalmap.shader;

import static gdx.normalmap.shader.Feature.ALPHA_TEST;
import static gdx.normalmap.shader.Feature.BACK_FACES;
import static gdx.normalmap.shader.Feature.BINORMALS;
import static gdx.normalmap.shader.Feature.BLENDED;
import static gdx.normalmap.shader.Feature.BONES;
import static gdx.normalmap.shader.Feature.BONE_WEIGHTS;
import static gdx.normalmap.shader.Feature.DIFFUSE_COLOR;
import static gdx.normalmap.shader.Feature.DIFFUSE_MAP;
import static gdx.normalmap.shader.Feature.DIRECTIONAL_LIGHTS;
import static gdx.normalmap.shader.Feature.EMISSION;
import static gdx.normalmap.shader.Feature.FOG;
import static gdx.normalmap.shader.Feature.FRAME;
import static gdx.normalmap.shader.Feature.HEMISPHERE;
import static gdx.normalmap.shader.Feature.HEMISPHERE_HARDNESS;
import static gdx.normalmap.shader.Feature.HEMISPHERE_HIGHLIGHT;
import static gdx.normalmap.shader.Feature.LIT;
import static gdx.normalmap.shader.Feature.NORMALS;
import static gdx.normalmap.shader.Feature.NORMAL_MAP;
import static gdx.normalmap.shader.Feature.POINTS;
import static gdx.normalmap.shader.Feature.POINT_LIGHTS;
import static gdx.normalmap.shader.Feature.PREMULTIPLIED;
import static gdx.normalmap.shader.Feature.SHADOWED_LIGHTS;
import static gdx.normalmap.shader.Feature.SHARED_UV;
import static gdx.normalmap.shader.Feature.SHOW_NORMALS;
import static gdx.normalmap.shader.Feature.SHOW_TANGENTS;
import static gdx.normalmap.shader.Feature.SPECULAR;
import static gdx.normalmap.shader.Feature.SPOT_LIGHTS;
import static gdx.normalmap.shader.Feature.SPRITE;
import static gdx.normalmap.shader.Feature.STRETCHED;
import static gdx.normalmap.shader.Feature.TANGENTS;
import static gdx.normalmap.shader.Feature.TWO_CHANNELS;
import static gdx.normalmap.shader.Feature.VERTEX_COLOR;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.Attributes;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Variant;
import gdx.normalmap.View;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Space;

/** Turns the settings and one thing to draw into a {@link FeatureKey}. Makes garbage only for a key that is new. */
final class FeatureSelector {
    final NormalMapConfig config;
    final Device device;

    private final Appearance appearance;
    private final MeshTraits mesh = new MeshTraits();
    private final FeatureKey.Builder key = new FeatureKey.Builder();
    private final Notices notices = new Notices();

    /** From what was asked for to what the device can run. */
    private final ObjectMap<FeatureKey, FeatureKey> fitted = new ObjectMap<>();

    FeatureSelector(NormalMapConfig config, Device device) {
        this.config = config;
        this.device = device;
        this.appearance = new Appearance(config);
    }

    FeatureKey select(Renderable renderable) {
        collect(renderable);
        return finish();
    }

    /** For a program that is not swapped when a value changes: without the shortcuts that the present values allow. */
    FeatureKey selectForAnyValues(Renderable renderable) {
        collect(renderable);
        FeatureKey present = key.build();
        if (present.frame() == Frame.TANGENT_LIGHT) key.set(FRAME, Frame.VERTEX.ordinal());
        key.set(STRETCHED, present.frame().source != Frame.Source.NONE);
        key.set(SHARED_UV, false);
        key.set(BACK_FACES, present.has(NORMALS) && mesh.triangles);
        key.set(HEMISPHERE_HARDNESS, present.has(HEMISPHERE));
        key.set(HEMISPHERE_HIGHLIGHT, present.has(HEMISPHERE) && present.has(SPECULAR));
        return finish();
    }

    private void collect(Renderable renderable) {
        appearance.set(renderable.material, renderable.environment);
        mesh.read(renderable.meshPart);
        key.clear();

        boolean showsVectors = mesh.normals && selectView();
        boolean lit = mesh.normals && !showsVectors && appearance.wantsLight();
        Frame frame = lit || showsVectors ? selectFrame(renderable) : Frame.OFF;
        boolean stretched = frame != Frame.OFF && Matrices.stretches(renderable.worldTransform);
        if (frame == Frame.TANGENT_LIGHT && stretched) frame = Frame.VERTEX;
        key.set(FRAME, frame.ordinal());
        key.set(STRETCHED, frame.source != Frame.Source.NONE && stretched);
        key.set(NORMALS, lit || showsVectors);
        key.set(BACK_FACES, (lit || showsVectors) && mesh.triangles && appearance.cullFace() != GL20.GL_BACK);
        key.set(VERTEX_COLOR, mesh.colors);
        key.set(POINTS, renderable.meshPart.primitiveType == GL20.GL_POINTS);
        if (renderable.bones != null && renderable.bones.length > 0 && mesh.boneWeights > 0) {
            key.set(BONES, renderable.bones.length);
            key.set(BONE_WEIGHTS, mesh.boneWeights);
        }
        selectMaterial(lit, frame);
        if (lit) {
            selectShadow(selectLights());
            key.set(FOG, appearance.has(ColorAttribute.Fog));
        }
    }

    FeatureKey selectForSprites(Attributes material, @Null Environment environment) {
        appearance.set(material, environment);
        key.clear();
        boolean showsVectors = environment != null && selectView();
        boolean lit = !showsVectors && appearance.wantsLight();
        key.set(FRAME, Frame.SPRITE.ordinal());
        key.set(SPRITE, true);
        key.set(VERTEX_COLOR, true);
        key.set(DIFFUSE_COLOR, appearance.hasDiffuseColor());
        key.set(BLENDED, true);
        boolean premultiplied = appearance.blending() != null && appearance.blending().sourceFunction == GL20.GL_ONE;
        key.set(PREMULTIPLIED, premultiplied && appearance.has(ColorAttribute.Specular | ColorAttribute.Emissive));
        key.set(ALPHA_TEST, showsVectors);
        key.set(SHARED_UV, true);
        key.set(DIFFUSE_MAP, 1);
        key.set(NORMAL_MAP, (lit || showsVectors) && appearance.variant() != Variant.OFF);
        key.set(TWO_CHANNELS, appearance.channels() == Channels.RG);
        key.set(EMISSION, appearance.has(ColorAttribute.Emissive));
        if (lit) {
            key.set(SPECULAR, appearance.has(ColorAttribute.Specular));
            selectLights();
        }
        return finish();
    }

    private FeatureKey finish() {
        FeatureKey result = key.findIn(fitted);
        if (result == null) {
            FeatureKey wanted = key.build();
            result = device.budget.fit(wanted, device.derivatives, notices);
            fitted.put(wanted, result);
        }
        return result;
    }

    /** Returns whether the view shows vectors in place of light. */
    private boolean selectView() {
        key.set(SHOW_NORMALS, config.view == View.NORMALS);
        key.set(SHOW_TANGENTS, config.view == View.TANGENTS);
        return config.view == View.NORMALS || config.view == View.TANGENTS;
    }

    private Frame selectFrame(Renderable renderable) {
        Variant variant = appearance.variant();
        if (variant == Variant.OFF || mesh.uvSetFor(appearance.map(MapSlot.NORMAL)) < 0) return Frame.OFF;
        if (appearance.space() == Space.OBJECT) return Frame.OBJECT;
        if (!mesh.triangles) return Frame.OFF;

        Frame frame = Frame.of(variant);
        if (frame.source == Frame.Source.DERIVATIVES && device.derivatives) return frame;
        boolean tangents = mesh.hasTangents(renderable.meshPart);
        boolean binormals = mesh.needsBinormals(renderable.meshPart);
        if (!tangents && !binormals) return frameWithoutTangents(variant);

        key.set(TANGENTS, tangents);
        key.set(BINORMALS, binormals);
        if (frame.source == Frame.Source.DERIVATIVES) {
            notices.once("This device has no precise shader derivatives; using the variant vertex.");
            return Frame.VERTEX;
        }
        return frame;
    }

    private Frame frameWithoutTangents(Variant variant) {
        if (!device.derivatives) {
            notices.once("A mesh has no tangents, and this device has no precise shader derivatives, so its normal map"
                    + " is ignored. Call NormalMapping.prepare(model) before making instances.");
            return Frame.OFF;
        }
        if (variant != Variant.AUTO) {
            notices.once("The chosen variant needs tangents, and a mesh has none; using derivative for it."
                    + " Call NormalMapping.prepare(model) before making instances.");
        }
        return Frame.DERIVATIVE;
    }

    private void selectMaterial(boolean lit, Frame frame) {
        TextureAttribute first = null;
        boolean shared = true;
        for (MapSlot slot : MapSlot.ALL) {
            if (slot == MapSlot.SPECULAR && !lit || slot == MapSlot.NORMAL && frame == Frame.OFF) continue;
            TextureAttribute map = appearance.map(slot);
            int uvSet = mesh.uvSetFor(map);
            if (uvSet < 0) continue;
            key.set(slot.feature, uvSet + 1);
            if (first == null) first = map;
            shared &= sameCoordinates(first, map);
        }
        key.set(SHARED_UV, shared && first != null);
        key.set(TWO_CHANNELS, frame.source != Frame.Source.NONE && appearance.channels() == Channels.RG);
        key.set(SPECULAR, lit && hasColorOrMap(ColorAttribute.Specular, MapSlot.SPECULAR));
        key.set(EMISSION, hasColorOrMap(ColorAttribute.Emissive, MapSlot.EMISSIVE));
        boolean blended = appearance.has(BlendingAttribute.Type);
        key.set(DIFFUSE_COLOR, blended || appearance.hasDiffuseColor());
        key.set(BLENDED, blended);
        key.set(ALPHA_TEST, blended && appearance.has(FloatAttribute.AlphaTest));
    }

    private boolean hasColorOrMap(long color, MapSlot slot) {
        return appearance.has(color) || mesh.uvSetFor(appearance.map(slot)) >= 0;
    }

    private static boolean sameCoordinates(TextureAttribute a, TextureAttribute b) {
        return a.uvIndex == b.uvIndex
                && MaterialBinder.offsetU(a) == MaterialBinder.offsetU(b)
                && MaterialBinder.offsetV(a) == MaterialBinder.offsetV(b)
                && a.scaleU == b.scaleU
                && a.scaleV == b.scaleV;
    }

    /** Returns the number of directional lights. */
    private int selectLights() {
        key.set(LIT, true);
        HemisphereLightAttribute hemisphere = appearance.hemisphere();
        if (hemisphere != null) {
            key.set(HEMISPHERE, true);
            key.set(HEMISPHERE_HARDNESS, hemisphere.hardness != 1);
            key.set(
                    HEMISPHERE_HIGHLIGHT,
                    hemisphere.highlight > 0 && appearance.has(ColorAttribute.Specular | TextureAttribute.Specular));
        }
        int directional = lightCount(appearance.directionalLights(), config.maxDirectionalLights);
        key.set(DIRECTIONAL_LIGHTS, directional);
        key.set(POINT_LIGHTS, lightCount(appearance.pointLights(), config.maxPointLights));
        key.set(SPOT_LIGHTS, lightCount(appearance.spotLights(), config.maxSpotLights));
        return directional;
    }

    private int lightCount(Array<?> lights, int limit) {
        int most = MathUtils.clamp(limit, 0, NormalMapConfig.MAX_LIGHTS);
        return config.fixedLights ? most : Math.min(lights.size, most);
    }

    /** A shadow map that is not itself one of the lights could stand for any of them, and so blocks them all. */
    private void selectShadow(int directionalLights) {
        if (appearance.shadowMap() == null) return;
        key.set(
                SHADOWED_LIGHTS,
                appearance.shadowCaster() != null ? Math.min(1, directionalLights) : directionalLights);
    }
}
