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
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Variant;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.SunShadowLight;
import gdx.normalmap.internal.platform.Finite;
import gdx.normalmap.internal.platform.MergedAttributes;
import gdx.normalmap.internal.radiance.RadianceAtlas;
import gdx.normalmap.internal.shadows.ShapeSet;
import gdx.normalmap.shader.internal.gltf.Gltf;

/** Reads a draw's lights and fog from its attributes. One instance is reused from draw to draw. */
public final class LightInput {
    private static final Array<DirectionalLight> NO_DIRECTIONAL_LIGHTS = new Array<>(0);
    public static final Array<PointLight> NO_POINT_LIGHTS = new Array<>(0);
    public static final Array<SpotLight> NO_SPOT_LIGHTS = new Array<>(0);

    /** With this many ranged lights or more, a lookup in the light grid costs less than evaluating every light. */
    private static final int RANGED_LIGHTS_FOR_GRID = 3;

    /** Incremented whenever the game may have changed its lights, so that data cached from them is checked again. */
    public int revision;

    /** The lights shine on sprites, which lie in the plane z = 0. */
    public boolean planar;

    /** The occluders that cast 2D shadows from ranged lights. Null if there are none, as is always so for models. */
    public @Null ShapeSet walls;

    /** Some sprites are upright. Such a sprite is lit at the position of its feet, which may be out of view. */
    public boolean uprightSprites;

    public final ShadowInput shadows;

    private final NormalMapConfig config;
    private final MergedAttributes attributes;
    private final MaterialInput material;
    private final EnvironmentInput images;
    private final Color sunColor = new Color();

    LightInput(NormalMapConfig config, MergedAttributes attributes, MaterialInput material, EnvironmentInput images) {
        this.images = images;
        this.config = config;
        this.attributes = attributes;
        this.material = material;
        shadows = new ShadowInput(attributes, material, this);
    }

    /**
     * Writes the ambient light in two parts: {@code multiplied} is multiplied by the surface's colour, and
     * {@code added} is added to the pixel regardless of that colour.
     */
    public void ambient(LightingModel model, Vector3 multiplied, Vector3 added) {
        model.decode(attributes.color(ColorAttribute.AmbientLight, Color.BLACK), multiplied);
        added.setZero();
        // In gdx-gltf's SceneManager the ambient colour only scales gdx-gltf's own cubemaps, and defaults to white.
        // Adding it to an environment map's light would wash the scene out.
        if (images.map() != null && isInSceneManager()) multiplied.setZero();
        boolean physical = model == LightingModel.PHYSICAL;
        if (physical || config.lightUnits != null) Gltf.splitAmbient(attributes, multiplied, physical ? added : null);
    }

    public @Null HemisphereLightAttribute hemisphere() {
        return (HemisphereLightAttribute) attributes.get(HemisphereLightAttribute.Type);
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

    /** The maximum number of point lights passed in uniforms. 0 switches point lights off. */
    public int pointLimit() {
        return MathUtils.clamp(config.maxPointLights, 0, NormalMapConfig.MAX_LIGHTS);
    }

    public int spotLimit() {
        return MathUtils.clamp(config.maxSpotLights, 0, NormalMapConfig.MAX_LIGHTS);
    }

    public int directionalLimit() {
        return MathUtils.clamp(config.maxDirectionalLights, 0, NormalMapConfig.MAX_LIGHTS);
    }

    /** Whether there are more point lights, or more spot lights, than uniforms may hold. */
    public boolean exceedLimits() {
        return pointLimit() > 0 && pointLights().size > pointLimit()
                || spotLimit() > 0 && spotLights().size > spotLimit();
    }

    /**
     * Whether the point and spot lights should go in the light grid and not in uniforms. The answer depends neither on
     * the camera nor on earlier draws.
     */
    public boolean belongInGrid() {
        if (exceedLimits()) return true;
        int ranged =
                (pointLimit() > 0 ? countRanged(pointLights()) : 0) + (spotLimit() > 0 ? countRanged(spotLights()) : 0);
        if (walls != null) return ranged > 0; // only the light grid can draw occluders' shadows
        return ranged >= RANGED_LIGHTS_FOR_GRID && (planar || material.variant() != Variant.TANGENT_LIGHT);
    }

    /** Counts the RangedLights and RangedSpotLights in the array. */
    public static int countRanged(Array<? extends BaseLight<?>> lights) {
        int count = 0;
        for (int i = 0; i < lights.size; i++) count += PunctualLight.isRanged(lights.get(i)) ? 1 : 0;
        return count;
    }

    /**
     * Has gdx-gltf's directional lights recompute their colour from their base colour and intensity. Call it before
     * reading the colours of the directional lights.
     */
    public void updateSunColors() {
        boolean asGltf = material.gltf || config.lightUnits != null || Gltf.isInSceneManager(attributes);
        if (asGltf) Gltf.updateColors(directionalLights());
    }

    /**
     * Writes a directional light's unit direction and its decoded colour. A game may write any vector to the light's
     * field, since DefaultShader normalises its own copy.
     */
    public void readSun(DirectionalLight sun, LightingModel model, Vector3 direction, Vector3 light) {
        EnvironmentMapAttribute sky = sun instanceof SunShadowLight ? ((SunShadowLight) sun).surroundings : null;
        // An environment map's sun is in the map's units, whatever units the other lights use.
        if (sky != null) {
            RadianceAtlas.of(sky.map)
                    .readSun(sky.rotation, sky.intensity, model == LightingModel.GAMMA, direction, light);
            return;
        }
        Finite.orZero(direction.set(sun.direction)).nor();
        float intensity = model == LightingModel.LINEAR ? Gltf.intensity(sun) : 1;
        sunColor.r = sun.color.r / intensity; // not Color.set, which would clamp to 1
        sunColor.g = sun.color.g / intensity;
        sunColor.b = sun.color.b / intensity;
        model.decodeDirect(sunColor, direction.isZero() ? 0 : intensity, light);
    }

    /** Whether gdx-gltf's fog rules apply: the colour's alpha is an opacity, and there may be a {@link #fogCurve}. */
    public boolean hasFogCurve() {
        return material.gltf || attributes.has(Gltf.FOG_EQUATION.bits);
    }

    /** Returns gdx-gltf's fog equation as (near distance, far distance, exponent), or null if there is none. */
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

    public boolean isInSceneManager() {
        return isInSceneManager(attributes);
    }

    /** Whether the environment is that of gdx-gltf's SceneManager. */
    public static boolean isInSceneManager(MergedAttributes attributes) {
        return Gltf.isInSceneManager(attributes);
    }
}
