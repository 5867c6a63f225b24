package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.DirectionalLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.PointLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.SpotLightsAttribute;
import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.internal.platform.MergedAttributes;
import gdx.normalmap.shader.internal.gltf.Gltf;

/** What a draw's attributes say of its lights and its fog. One instance is reused from draw to draw. */
public final class LightInput {
    private static final Array<DirectionalLight> NO_DIRECTIONAL_LIGHTS = new Array<>(0);
    public static final Array<PointLight> NO_POINT_LIGHTS = new Array<>(0);
    public static final Array<SpotLight> NO_SPOT_LIGHTS = new Array<>(0);

    /** Counts the times at which the game may have changed its lights. */
    public int revision;

    private final MergedAttributes attributes;
    private final MaterialInput material;

    LightInput(MergedAttributes attributes, MaterialInput material) {
        this.attributes = attributes;
        this.material = material;
    }

    /** Writes the ambient light that the surface's colour multiplies, and that which is added whatever the colour. */
    public void ambient(LightingModel model, Vector3 multiplied, Vector3 added) {
        model.decode(attributes.color(ColorAttribute.AmbientLight, Color.BLACK), multiplied);
        added.setZero();
        if (model == LightingModel.PHYSICAL) Gltf.divideAmbient(attributes, multiplied, added);
    }

    public @Null HemisphereLightAttribute hemisphere() {
        return (HemisphereLightAttribute) attributes.get(HemisphereLightAttribute.Type);
    }

    public @Null ShadowMap shadowMap() {
        return attributes.environment != null ? attributes.environment.shadowMap : null;
    }

    /** The directional light that the shadow map belongs to, if it is one of them. */
    public @Null DirectionalLight shadowCaster() {
        ShadowMap shadowMap = shadowMap();
        if (!(shadowMap instanceof DirectionalLight)) return null;
        DirectionalLight light = (DirectionalLight) shadowMap;
        return directionalLights().contains(light, true) ? light : null;
    }

    public Array<DirectionalLight> directionalLights() {
        Attribute lights = attributes.get(DirectionalLightsAttribute.Type);
        return lights != null ? ((DirectionalLightsAttribute) lights).lights : NO_DIRECTIONAL_LIGHTS;
    }

    public Array<PointLight> pointLights() {
        Attribute lights = attributes.get(PointLightsAttribute.Type);
        return lights != null ? ((PointLightsAttribute) lights).lights : NO_POINT_LIGHTS;
    }

    public Array<SpotLight> spotLights() {
        Attribute lights = attributes.get(SpotLightsAttribute.Type);
        return lights != null ? ((SpotLightsAttribute) lights).lights : NO_SPOT_LIGHTS;
    }

    /** Call it before the colours of the directional lights are read. */
    public void updateSunColors() {
        if (material.gltf || Gltf.isInSceneManager(attributes)) Gltf.updateColors(directionalLights());
    }

    /** Whether the fog has an opacity, and may have a {@link #fogCurve}. */
    public boolean hasFogCurve() {
        return material.gltf || attributes.has(Gltf.FOG_EQUATION.bits);
    }

    /** Near, far and exponent; or null. */
    public @Null Vector3 fogCurve() {
        return Gltf.fogEquation(attributes);
    }

    /** Whether any of these point or spot lights is of a class that can have a range. */
    public static boolean anyHasRange(Array<? extends BaseLight<?>> lights) {
        for (int i = 0; i < lights.size; i++) {
            if (PunctualLight.isRanged(lights.get(i)) || PunctualLight.range(lights.get(i)) > 0) return true;
        }
        return false;
    }
}
