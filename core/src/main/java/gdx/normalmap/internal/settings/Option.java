package gdx.normalmap.internal.settings;

import gdx.normalmap.LightUnits;
import gdx.normalmap.Lighting;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.ToneMapping;
import gdx.normalmap.Variant;
import gdx.normalmap.View;
import gdx.normalmap.config.Setting;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Space;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A setting of the library, as opposed to the launcher: its key, tied to its field of {@link NormalMapConfig}. */
public final class Option<T> {
    private static final List<Option<?>> DECLARED = new ArrayList<>();

    /** Every option, in the order in which the manual lists them. */
    public static final List<Option<?>> ALL = Collections.unmodifiableList(DECLARED);

    public static final Option<Variant> VARIANT =
            new Option<>(Key.choice("variant", Variant.AUTO, Variant.values()), (to, value) -> to.variant = value);
    public static final Option<View> VIEW =
            new Option<>(Key.choice("view", View.LIT, View.values()), (to, value) -> to.view = value);
    public static final Option<Float> STRENGTH =
            new Option<>(Key.number("normalMap.strength", 1, -100, 100), (to, value) -> to.strength = value);
    public static final Option<Convention> CONVENTION = new Option<>(
            Key.choice("normalMap.convention", Convention.OPENGL, Convention.values()),
            (to, value) -> to.convention = value);
    public static final Option<Space> SPACE =
            new Option<>(Key.choice("normalMap.space", Space.TANGENT, Space.values()), (to, value) -> to.space = value);
    public static final Option<Channels> CHANNELS = new Option<>(
            Key.choice("normalMap.channels", Channels.RGB, Channels.values()), (to, value) -> to.channels = value);
    public static final Option<Integer> MAX_DIRECTIONAL_LIGHTS = new Option<>(
            Key.whole("maxLights.directional", 4, 0, NormalMapConfig.MAX_LIGHTS),
            (to, value) -> to.maxDirectionalLights = value);
    public static final Option<Integer> MAX_POINT_LIGHTS = new Option<>(
            Key.whole("maxLights.point", 8, 0, NormalMapConfig.MAX_LIGHTS), (to, value) -> to.maxPointLights = value);
    public static final Option<Integer> MAX_SPOT_LIGHTS = new Option<>(
            Key.whole("maxLights.spot", 2, 0, NormalMapConfig.MAX_LIGHTS), (to, value) -> to.maxSpotLights = value);
    public static final Option<Boolean> LIGHT_GRID =
            new Option<>(Key.flag("lightGrid", true), (to, value) -> to.lightGrid = value);
    public static final Option<Boolean> FIXED_LIGHTS =
            new Option<>(Key.flag("fixedLights", false), (to, value) -> to.fixedLights = value);

    public static final Option<Boolean> STOCK_RULES =
            new Option<>(Key.flag("stockRules", false), (to, value) -> to.stockRules = value);

    public static final Option<Boolean> INSTANCES_AFTER_MODEL =
            new Option<>(Key.flag("instancesAfterModel", null), (to, value) -> to.instancesAfterModel = value);
    public static final Option<Float> SHADOW_BIAS =
            new Option<>(Key.numberOrAuto("shadowBias", 0, 1), (to, value) -> to.shadowBias = value);
    public static final Option<Boolean> SMOOTH_SHADOWS =
            new Option<>(Key.flag("smoothShadows", false), (to, value) -> to.smoothShadows = value);

    public static final Option<Lighting> LIGHTING =
            new Option<>(Key.choice("lighting", null, Lighting.values()), (to, value) -> to.lighting = value);

    public static final Option<LightUnits> LIGHT_UNITS =
            new Option<>(Key.choice("lightUnits", null, LightUnits.values()), (to, value) -> to.lightUnits = value);
    public static final Option<Boolean> SPECULAR_ANTIALIASING =
            new Option<>(Key.flag("specularAntialiasing", false), (to, value) -> to.specularAntialiasing = value);
    public static final Option<ToneMapping> TONE_MAPPING = new Option<>(
            Key.choice("toneMapping", ToneMapping.NONE, ToneMapping.values()), (to, value) -> to.toneMapping = value);
    public static final Option<Boolean> DITHER =
            new Option<>(Key.flag("dither", false), (to, value) -> to.dither = value);
    public static final Option<Boolean> HORIZON_OCCLUSION =
            new Option<>(Key.flag("horizonOcclusion", false), (to, value) -> to.horizonOcclusion = value);

    public final Key<T> key;

    /** This option's index in {@link #ALL}. */
    final int index = DECLARED.size();

    private final Assignment<T> setter;

    /** Writes one field of a config. */
    private interface Assignment<V> {
        void assign(NormalMapConfig to, V value);
    }

    private Option(Key<T> key, Assignment<T> setter) {
        this.key = key;
        this.setter = setter;

        DECLARED.add(this);
    }

    public void reset(NormalMapConfig config) {
        setter.assign(config, key.defaultValue());
    }

    public void read(Setting setting, NormalMapConfig config) {
        setter.assign(config, key.read(setting));
    }
}
