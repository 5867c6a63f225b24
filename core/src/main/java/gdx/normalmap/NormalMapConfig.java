package gdx.normalmap;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.config.ConfigFile;
import gdx.normalmap.config.Setting;
import gdx.normalmap.internal.settings.LauncherNames;
import gdx.normalmap.internal.settings.Option;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Space;

/**
 * The settings that apply to every material. A {@link NormalMapAttribute} overrides them for a single material. Shaders
 * read the fields at each draw, so a game may change them between frames, on the rendering thread.
 */
public final class NormalMapConfig {
    /** The highest allowed value of each light limit, such as {@link #maxPointLights}. */
    public static final int MAX_LIGHTS = 32;

    public Variant variant;
    public View view;

    /** Scales the normal map's slopes: 0 is flat, and 1 is the map as it was baked. */
    public float strength;

    public Convention convention;
    public Space space;
    public Channels channels;

    /** The maximum number of directional lights on one object. If there are more, the brightest are used. */
    public int maxDirectionalLights;

    /**
     * The maximum number of point lights passed in uniforms; 0 switches point lights off. For scenes with more lights,
     * see {@link #lightGrid}.
     */
    public int maxPointLights;

    /** The maximum number of spot lights passed in uniforms; 0 switches spot lights off. */
    public int maxSpotLights;

    /**
     * Switches clustered lighting on. True, the default, allows any number of point and spot lights: each pixel reads
     * the lights that reach it from a texture. False caps the cost: an object gets only the strongest lights in view,
     * up to {@link #maxPointLights} and {@link #maxSpotLights}.
     */
    public boolean lightGrid;

    /**
     * Whether each material has a single shader program for any lights, which is slower to draw with. If false, a
     * material gets a program for exactly the lights that it is first drawn under, so that absent lights cost nothing,
     * and a general program (a "spare") when the number of lights changes.
     */
    public boolean fixedLights;

    /**
     * Whether to reproduce three quirks of libGDX's DefaultShader that some games rely on: a back face is lit with the
     * front face's normal, a negative scale turns a model inside out, and the shadow map blocks every directional
     * light.
     */
    public boolean stockRules;

    /**
     * The order of the transforms of an instanced mesh. True applies each instance's matrix after the model's
     * transform, as published instancing code for gdx-gltf does; false applies the instance's matrix first. Null, the
     * default, acts as false, but reports a mesh whose matrices are stored transposed, as that code stores them.
     */
    public @Null Boolean instancesAfterModel;

    /**
     * The depth bias of shadow maps: how much nearer to the light than a surface an occluder must be to shadow that
     * surface, as a fraction of the shadow camera's depth range. NaN, the default, derives the bias from the surface's
     * slope and the size of the shadow map's texels.
     */
    public float shadowBias;

    /** Smooths the edges of shadows across one shadow-map texel, in place of the steps that DefaultShader draws. */
    public boolean smoothShadows;

    /**
     * The colour space of the lighting calculation. Null, the default, means {@link Lighting#LINEAR} for gdx-gltf's
     * materials and {@link Lighting#GAMMA} for all others.
     */
    public @Null Lighting lighting;

    /**
     * The units of the lights, for libGDX's and gdx-gltf's materials alike. Has no effect if {@link #lighting} is
     * GAMMA. Null, the default, lights each material in the units of the library that the material comes from.
     */
    public @Null LightUnits lightUnits;

    /** Widens the specular highlight where a pixel covers many bumps, so that it neither sparkles nor is too bright. */
    public boolean specularAntialiasing;

    /** The tone mapping of everything that is lit, both models and sprites. */
    public ToneMapping toneMapping;

    /** Adds noise of less than one 8-bit level to everything that is lit, to hide colour banding in dim light. */
    public boolean dither;

    /** Keeps a model's bumps from receiving light and reflections from below the mesh's geometric surface. */
    public boolean horizonOcclusion;

    /** Starts with the defaults, which the manual lists. */
    public NormalMapConfig() {
        for (Option<?> option : Option.ALL) option.reset(this);
    }

    /**
     * Reads a config from a JSON file, which may have comments. Keys that the file omits keep their defaults.
     *
     * @throws BadInputException if the file is missing, malformed, or has an unknown key or value
     */
    public static NormalMapConfig load(FileHandle file) {
        NormalMapConfig config = new NormalMapConfig();
        for (Setting setting : ConfigFile.read(file).settings()) config.apply(setting);
        return config;
    }

    /**
     * Applies one setting of a config file. A setting that only the desktop launcher reads is accepted and ignored.
     *
     * @throws BadInputException if the key or the value is unknown
     */
    public void apply(Setting setting) {
        if (setting.key().startsWith(LauncherNames.UNIFORMS)) return;
        Array<String> known = new Array<>();
        for (Option<?> option : Option.ALL) {
            if (option.key.name.equals(setting.key())) option.read(setting, this);
            known.add(option.key.name);
        }
        known.add(LauncherNames.ALL);
        setting.requireKeyAmong(known.toString(" ").split(" "));
    }

    /** Copies every value from {@code other}, for example after reloading a changed file, and returns this config. */
    public NormalMapConfig set(NormalMapConfig other) {
        variant = other.variant;
        view = other.view;
        strength = other.strength;
        convention = other.convention;
        space = other.space;
        channels = other.channels;
        maxDirectionalLights = other.maxDirectionalLights;
        maxPointLights = other.maxPointLights;
        maxSpotLights = other.maxSpotLights;
        lightGrid = other.lightGrid;
        fixedLights = other.fixedLights;
        stockRules = other.stockRules;
        instancesAfterModel = other.instancesAfterModel;
        shadowBias = other.shadowBias;
        smoothShadows = other.smoothShadows;
        lighting = other.lighting;
        lightUnits = other.lightUnits;
        specularAntialiasing = other.specularAntialiasing;
        toneMapping = other.toneMapping;
        dither = other.dither;
        horizonOcclusion = other.horizonOcclusion;
        return this;
    }
}
