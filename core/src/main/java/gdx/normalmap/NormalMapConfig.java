package gdx.normalmap;

import com.badlogic.gdx.files.FileHandle;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.config.ConfigFile;
import gdx.normalmap.config.Setting;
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

    private static final String KEYS = "variant view normalMap.strength normalMap.convention normalMap.space"
            + " normalMap.channels maxLights.directional maxLights.point maxLights.spot fixedLights";

    /** What only the launcher reads. A game skips these, so that both can share a file. */
    private static final String LAUNCHER_KEYS = "model normalMap.file tangents doubleSided compareWith"
            + " hemisphere.sky hemisphere.ground hemisphere.up hemisphere.hardness hemisphere.highlight snake.deform"
            + " transform.position transform.rotation transform.scale camera.position camera.target camera.fov"
            + " camera.near camera.far animation time width height gl screenshot";

    public Variant variant = Variant.AUTO;
    public View view = View.LIT;

    /** Scales the map's slopes: 0 is flat, 1 is as baked. */
    public float strength = 1;

    public Convention convention = Convention.OPENGL;
    public Space space = Space.TANGENT;
    public Channels channels = Channels.RGB;

    /** The most directional lights on one object. Of more, the brightest are used. */
    public int maxDirectionalLights = 4;

    /** The most point lights on one object. Of more, those that reach it most strongly are used. */
    public int maxPointLights = 8;

    /** The most spot lights on one object, chosen like the point lights. */
    public int maxSpotLights = 2;

    /**
     * False compiles a program for each number of lights that occurs, so that absent lights cost nothing. True
     * compiles for the limits, so that a light can come and go without a new program.
     */
    public boolean fixedLights;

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
        switch (setting.key()) {
            case "variant":
                variant = setting.asChoice(Variant.values());
                break;
            case "view":
                view = setting.asChoice(View.values());
                break;
            case "normalMap.strength":
                strength = setting.asFloat(-100, 100);
                break;
            case "normalMap.convention":
                convention = setting.asChoice(Convention.values());
                break;
            case "normalMap.space":
                space = setting.asChoice(Space.values());
                break;
            case "normalMap.channels":
                channels = setting.asChoice(Channels.values());
                break;
            case "maxLights.directional":
                maxDirectionalLights = setting.asInt(0, MAX_LIGHTS);
                break;
            case "maxLights.point":
                maxPointLights = setting.asInt(0, MAX_LIGHTS);
                break;
            case "maxLights.spot":
                maxSpotLights = setting.asInt(0, MAX_LIGHTS);
                break;
            case "fixedLights":
                fixedLights = setting.asBoolean();
                break;
            default:
                setting.requireKeyAmong((KEYS + " " + LAUNCHER_KEYS).split(" "));
        }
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
        fixedLights = other.fixedLights;
        return this;
    }
}
