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
 * The settings that hold for every material; a {@link NormalMapAttribute} overrides them for one. Shaders read the
 * fields at each draw, so a game may change them between frames, on the rendering thread.
 */
public final class NormalMapConfig {
    /** The highest value that a light limit can have. */
    public static final int MAX_LIGHTS = 32;

    public Variant variant;
    public View view;

    /** Scales the map's slopes: 0 is flat, 1 is as baked. */
    public float strength;

    public Convention convention;
    public Space space;
    public Channels channels;

    /** The most directional lights on one object. Of more, the brightest are used. */
    public int maxDirectionalLights;

    /** The most point lights that uniforms hold; 0 means no point lights at all. For more, see {@link #lightGrid}. */
    public int maxPointLights;

    /** The same for spot lights. */
    public int maxSpotLights;

    /**
     * True, the default, lets any number of point and spot lights shine: each pixel reads those that reach it from a
     * texture. False caps the cost: an object gets only as many as the limits allow, the strongest that are in view.
     */
    public boolean lightGrid;

    /**
     * False compiles a material for the lights that it is first drawn under, so that absent lights cost nothing, and a
     * spare when their number changes. True compiles only one program, which serves any lights and is slower.
     */
    public boolean fixedLights;

    /**
     * True keeps three of DefaultShader's rules that some games rely on: a back face is lit as its front, a negative
     * scale turns a model inside out, and a shadow blocks every directional light.
     */
    public boolean stockRules;

    /**
     * True applies each instance's matrix after the model's transform, as public code for gdx-gltf does; false applies
     * it before. Null, the default, is false, but a mesh whose matrices are stored as that code stores them is
     * reported.
     */
    public @Null Boolean instancesAfterModel;

    /**
     * How much nearer to the sun than a surface a blocker must be to shade it, as a share of the shadow camera's depth
     * range. NaN, the default, follows the surface's slope and the size of the shadow map's texels.
     */
    public float shadowBias;

    /** Blends the edge of a shadow across a texel of its map, in place of the steps that DefaultShader draws. */
    public boolean smoothShadows;

    /** Null, the default, is {@link Lighting#GAMMA}, but {@link Lighting#LINEAR} for gdx-gltf's materials. */
    public @Null Lighting lighting;

    /**
     * Makes libGDX's and gdx-gltf's materials take every light alike, unless {@link #lighting} is GAMMA. Null, the
     * default, lights each material in the units of the library that it comes from.
     */
    public @Null LightUnits lightUnits;

    /** Widens a highlight where a pixel covers many bumps, so that it neither sparkles nor is too bright. */
    public boolean specularAntialiasing;

    /** Holds for whatever is lit, models and sprites alike. */
    public ToneMapping toneMapping;

    /** Adds noise of less than one level to whatever is lit, which hides the bands of dim light. */
    public boolean dither;

    /** Keeps a model's bumps from catching lights and reflections that lie below the mesh's own surface. */
    public boolean horizonOcclusion;

    /** Starts with the defaults, which the manual lists. */
    public NormalMapConfig() {
        for (Option<?> option : Option.ALL) option.reset(this);
    }

    /**
     * Reads a JSON file, which may have comments. Keys that it leaves out keep their defaults.
     *
     * @throws BadInputException if the file is missing, malformed, or has an unknown key or value
     */
    public static NormalMapConfig load(FileHandle file) {
        NormalMapConfig config = new NormalMapConfig();
        for (Setting setting : ConfigFile.read(file).settings()) config.apply(setting);
        return config;
    }

    /**
     * Takes one setting of a config file. One that belongs to the launcher changes nothing.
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

    /** Takes every value of {@code other}, as after loading a changed file, and returns this config. */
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
