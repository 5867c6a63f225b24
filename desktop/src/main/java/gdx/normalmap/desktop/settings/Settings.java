package gdx.normalmap.desktop.settings;

import static gdx.normalmap.desktop.settings.LauncherKeys.ANIMATION;
import static gdx.normalmap.desktop.settings.LauncherKeys.BACKDROP;
import static gdx.normalmap.desktop.settings.LauncherKeys.CAMERA_POSITION;
import static gdx.normalmap.desktop.settings.LauncherKeys.CAMERA_TARGET;
import static gdx.normalmap.desktop.settings.LauncherKeys.COMPARE_WITH;
import static gdx.normalmap.desktop.settings.LauncherKeys.COMPARE_WITHOUT;
import static gdx.normalmap.desktop.settings.LauncherKeys.DEFORM;
import static gdx.normalmap.desktop.settings.LauncherKeys.DEPTH;
import static gdx.normalmap.desktop.settings.LauncherKeys.DETAIL;
import static gdx.normalmap.desktop.settings.LauncherKeys.DETAIL_ENABLED;
import static gdx.normalmap.desktop.settings.LauncherKeys.DETAIL_STRENGTH;
import static gdx.normalmap.desktop.settings.LauncherKeys.DETAIL_TILING;
import static gdx.normalmap.desktop.settings.LauncherKeys.DOUBLE_SIDED;
import static gdx.normalmap.desktop.settings.LauncherKeys.EFFECT;
import static gdx.normalmap.desktop.settings.LauncherKeys.FAR_PLANE;
import static gdx.normalmap.desktop.settings.LauncherKeys.FIT_TONES;
import static gdx.normalmap.desktop.settings.LauncherKeys.FOV;
import static gdx.normalmap.desktop.settings.LauncherKeys.GL;
import static gdx.normalmap.desktop.settings.LauncherKeys.GROUND;
import static gdx.normalmap.desktop.settings.LauncherKeys.HARDNESS;
import static gdx.normalmap.desktop.settings.LauncherKeys.HEIGHT;
import static gdx.normalmap.desktop.settings.LauncherKeys.HEIGHT_MAP;
import static gdx.normalmap.desktop.settings.LauncherKeys.HIGHLIGHT;
import static gdx.normalmap.desktop.settings.LauncherKeys.INSPECT;
import static gdx.normalmap.desktop.settings.LauncherKeys.MODEL;
import static gdx.normalmap.desktop.settings.LauncherKeys.NEAR;
import static gdx.normalmap.desktop.settings.LauncherKeys.NORMAL_MAP;
import static gdx.normalmap.desktop.settings.LauncherKeys.PARALLAX_ENABLED;
import static gdx.normalmap.desktop.settings.LauncherKeys.POSITION;
import static gdx.normalmap.desktop.settings.LauncherKeys.RELIEF_SHADOWS;
import static gdx.normalmap.desktop.settings.LauncherKeys.ROTATION;
import static gdx.normalmap.desktop.settings.LauncherKeys.SCALE;
import static gdx.normalmap.desktop.settings.LauncherKeys.SCREENSHOT;
import static gdx.normalmap.desktop.settings.LauncherKeys.SKINNING;
import static gdx.normalmap.desktop.settings.LauncherKeys.SKY;
import static gdx.normalmap.desktop.settings.LauncherKeys.SUN_COLOR;
import static gdx.normalmap.desktop.settings.LauncherKeys.SUN_DIRECTION;
import static gdx.normalmap.desktop.settings.LauncherKeys.SUN_SHADOWS;
import static gdx.normalmap.desktop.settings.LauncherKeys.TANGENTS;
import static gdx.normalmap.desktop.settings.LauncherKeys.TIME;
import static gdx.normalmap.desktop.settings.LauncherKeys.TRIPLANAR_ENABLED;
import static gdx.normalmap.desktop.settings.LauncherKeys.TRIPLANAR_SHARPNESS;
import static gdx.normalmap.desktop.settings.LauncherKeys.TRIPLANAR_SIZE;
import static gdx.normalmap.desktop.settings.LauncherKeys.UP;
import static gdx.normalmap.desktop.settings.LauncherKeys.WIDTH;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.Lighting;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.ToneMapping;
import gdx.normalmap.Variant;
import gdx.normalmap.View;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.config.Setting;
import gdx.normalmap.desktop.settings.LauncherKeys.Deform;
import gdx.normalmap.desktop.settings.LauncherKeys.Gl;
import gdx.normalmap.desktop.settings.LauncherKeys.Inspection;
import gdx.normalmap.desktop.settings.LauncherKeys.Relief;
import gdx.normalmap.internal.settings.Key;
import gdx.normalmap.internal.settings.Option;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Space;
import gdx.normalmap.tangents.TangentMethod;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A snapshot of all the launcher's settings as typed values, which {@link SettingsStack} resolves from its layers. */
public final class Settings {
    /** The built-in demo scenes, which need no model file. */
    public enum Demo {
        SNAKE,
        CUBE,
        HALL,
        SPRITES
    }

    /** The settings that determine what is loaded. Changing one needs a reload; changing any other setting does not. */
    public record Source(
            @Null Demo demo,
            @Null Path model,
            @Null Path map,
            @Null Heights heights,
            @Null Path detail,
            TangentMethod tangents,
            boolean exactSkinning,
            Deform deform,
            boolean snakeReflections,
            @Null Surroundings surroundings) {
        /** The files that the settings name directly, without the textures and other files that the model refers to. */
        public List<Path> files() {
            return Stream.of(
                            model,
                            map,
                            detail,
                            heights == null ? null : heights.file,
                            surroundings == null ? null : surroundings.file())
                    .filter(Objects::nonNull)
                    .toList();
        }

        public boolean isSameModel(Source other) {
            return demo == other.demo && Objects.equals(model, other.model);
        }
    }

    /**
     * The source of the height map.
     *
     * @param file null to compute the heights from the normal map, decoded by {@code convention} and {@code channels}
     */
    public record Heights(@Null Path file, Convention convention, Channels channels) {}

    /**
     * The parameters of parallax, of the detail map and of triplanar projection.
     *
     * @param depth the height map's depth; NaN keeps the depth that was loaded or computed
     * @param tiling how often the detail map repeats
     * @param strength the detail map's strength
     * @param sharpness how sharply the triplanar projections blend
     */
    public record Layers(
            float depth,
            @Null Boolean writeDepth,
            float tiling,
            float strength,
            @Null Float triplanarSize,
            float sharpness) {}

    /** The camera's settings. A null component is chosen automatically, so as to frame the model. */
    public record Lens(
            @Null Vector3 position,
            @Null Vector3 target,
            float fov,
            @Null Float near,
            @Null Float far) {
        public boolean hasSamePose(Lens other) {
            return Objects.equals(position, other.position) && Objects.equals(target, other.target);
        }
    }

    /**
     * The sun given in the settings. {@code direction} is the direction in which the light travels.
     *
     * @param direction in which its light travels
     */
    public record Sun(Vector3 direction, Color color, boolean shadows) {}

    public final NormalMapConfig shading;
    public final @Null Sun sun;
    public final @Null Path effect;
    public final List<UniformValue> uniforms;
    public final HemisphereLightAttribute hemisphere;

    /** Whether the user set normalMap.strength, which then overrides the strength of each material. */
    public final boolean strengthGiven;

    /** Whether base colours are compressed in range, so that white does not clip and black still shows shading. */
    public final boolean fitTones;

    public final Color backdrop;
    /** The inspection view. Always NONE while a debug view of normals or tangents is on. */
    public final Inspection inspect;

    public final Variant compareWith;
    public final @Null Relief compareWithout;
    public final Layers layers;
    public final @Null Boolean doubleSided;
    public final @Null Setting animation;
    public final float time;
    public final int width, height;
    public final Gl gl;
    public final @Null Path screenshot;

    private final Values values;
    private final Source source;

    /**
     * @param given tests whether the user set one of core's options
     * @param modelOpened whether the model was named by a flag or in the window, and not by the config file
     * @throws BadInputException if settings that are each valid contradict one another
     */
    Settings(Values values, NormalMapConfig shading, Predicate<Option<?>> given, boolean modelOpened) {
        this.values = values;
        this.shading = shading;
        strengthGiven = given.test(Option.STRENGTH);
        hemisphere = new HemisphereLightAttribute(values.get(SKY), values.get(GROUND), values.get(UP))
                .hardness(values.get(HARDNESS))
                .highlight(values.get(HIGHLIGHT));
        effect = values.path(EFFECT);
        uniforms = List.copyOf(values.uniforms);
        compareWith = values.get(COMPARE_WITH);
        compareWithout = values.get(COMPARE_WITHOUT);
        layers = new Layers(
                values.get(DEPTH),
                values.get(LauncherKeys.WRITE_DEPTH),
                values.get(DETAIL_TILING),
                values.get(DETAIL_STRENGTH),
                values.get(TRIPLANAR_SIZE),
                values.get(TRIPLANAR_SHARPNESS));
        doubleSided = values.get(DOUBLE_SIDED);
        animation = values.get(ANIMATION);
        time = values.get(TIME);
        width = values.get(WIDTH);
        height = values.get(HEIGHT);
        gl = values.get(GL);
        screenshot = values.path(SCREENSHOT);
        source = readSource();
        sun = readSun();
        inspect = isLit() ? values.get(INSPECT) : Inspection.NONE;
        fitTones = readFitTones(modelOpened);
        if (source.surroundings != null && shading.lighting == null) shading.lighting = Lighting.LINEAR;
        if (source.surroundings != null && fitTones && !given.test(Option.TONE_MAPPING)) {
            shading.toneMapping = ToneMapping.NEUTRAL;
        }
        // The lighter backdrop contrasts with both the darkest and the brightest colours that tone fitting leaves.
        boolean grey = fitTones || inspect != Inspection.NONE || modelOpened && source.model() != null;
        backdrop = Objects.requireNonNullElse(
                values.get(BACKDROP), grey ? new Color(0.33f, 0.35f, 0.39f, 1) : new Color(0.16f, 0.17f, 0.19f, 1));
        validate(lens());
    }

    /** Returns the value given for a launcher key, or the key's default. */
    public @Null <T> T get(Key<T> key) {
        return values.get(key);
    }

    /**
     * Whether the view shows lit colours. The other views encode vectors as colours and must not be antialiased,
     * because a blend of two vectors at an edge would be a false value.
     */
    public boolean isLit() {
        return shading.view == View.LIT || shading.view == View.COMPARE;
    }

    /** The effect's GLSL file, and the image files of its sampler uniforms. */
    public List<Path> effectFiles() {
        return Stream.concat(Stream.of(effect), uniforms.stream().map(UniformValue::image))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Whether the hemisphere light is on. An environment map turns it off, unless a hemisphere key is set too. */
    public boolean hasHemisphere() {
        return source.surroundings == null
                || Stream.of(SKY, GROUND, UP, HARDNESS, HIGHLIGHT).anyMatch(values::has);
    }

    /**
     * Whether the environment map is drawn as the background. By default a panorama file is drawn unless a backdrop
     * colour is set, and the studio is not drawn. The key environmentMap.background overrides that default.
     */
    public boolean showsPanorama() {
        return source.surroundings != null
                && Objects.requireNonNullElse(
                        values.get(LauncherKeys.ENVIRONMENT_BACKGROUND),
                        source.surroundings.file() != null && !values.has(BACKDROP));
    }

    public Source source() {
        return source;
    }

    /** Returns a new set of the features that are switched on. Each affects only materials with the map it needs. */
    public Set<Relief> relief() {
        Set<Relief> on = EnumSet.noneOf(Relief.class);
        if (values.get(PARALLAX_ENABLED)) on.add(Relief.PARALLAX);
        if (values.get(DETAIL_ENABLED)) on.add(Relief.DETAIL);
        if (values.get(RELIEF_SHADOWS)) on.add(Relief.RELIEF_SHADOWS);
        if (Objects.requireNonNullElse(values.get(TRIPLANAR_ENABLED), layers.triplanarSize != null)) {
            on.add(Relief.TRIPLANAR);
        }
        if (shading.specularAntialiasing) on.add(Relief.ANTIALIASING);
        return on;
    }

    public Lens lens() {
        return new Lens(
                values.get(CAMERA_POSITION),
                values.get(CAMERA_TARGET),
                values.get(FOV),
                values.get(NEAR),
                values.get(FAR_PLANE));
    }

    /** The model's transform: scale, then rotation about X, Y and Z in that order, then translation. */
    public Matrix4 transform() {
        Vector3 rotation = values.get(ROTATION);
        Quaternion turn = new Quaternion(Vector3.Z, rotation.z)
                .mul(new Quaternion(Vector3.Y, rotation.y))
                .mul(new Quaternion(Vector3.X, rotation.x));
        return new Matrix4(values.get(POSITION), turn, values.get(SCALE));
    }

    private boolean readFitTones(boolean modelOpened) {
        boolean panorama = source.surroundings != null && source.surroundings.file() != null;
        boolean ownLight = panorama || Stream.of(SKY, GROUND, SUN_COLOR).anyMatch(values::has);
        return (source.model != null || source.surroundings != null)
                && Objects.requireNonNullElse(values.get(FIT_TONES), modelOpened && !ownLight);
    }

    /**
     * Returns the sun of the settings, or null if no direction, colour or shadows are set. If the panorama's sun is
     * extracted as a light, sun.shadows applies to that light instead.
     */
    private @Null Sun readSun() {
        Vector3 direction = values.get(SUN_DIRECTION);
        Color color = values.get(SUN_COLOR);
        boolean shadows =
                values.get(SUN_SHADOWS) && (source.surroundings == null || !source.surroundings.separateSun());
        if (direction == null && color == null && !shadows) return null;
        return new Sun(
                direction != null ? direction : values.get(UP).scl(-1),
                color != null ? color : new Color(Color.WHITE),
                shadows);
    }

    private Source readSource() {
        Setting model = values.get(MODEL);
        boolean isFile = Values.namesFile(model);
        return new Source(
                isFile ? null : model.asChoice(Demo.values()),
                isFile ? values.path(MODEL) : null,
                values.path(NORMAL_MAP),
                readHeights(),
                values.path(DETAIL),
                values.get(TANGENTS),
                values.get(SKINNING) == LauncherKeys.Skinning.EXACT,
                values.get(DEFORM),
                Boolean.TRUE.equals(values.get(LauncherKeys.SNAKE_REFLECTIONS)),
                Surroundings.of(values));
    }

    private @Null Heights readHeights() {
        Setting file = values.get(HEIGHT_MAP);
        if (file == null) return null;
        boolean auto = file.asText().equalsIgnoreCase("auto");
        if (shading.space == Space.OBJECT) throw file.error("parallax needs a normal map in tangent space.");
        return new Heights(auto ? null : values.path(HEIGHT_MAP), shading.convention, shading.channels);
    }

    private void validate(Lens lens) {
        if (lens.near != null && lens.far != null && lens.near >= lens.far) {
            throw values.error(
                    "camera.near (" + lens.near + ") must be less than camera.far (" + lens.far + ").", NEAR);
        }
        if (lens.position != null && lens.position.equals(lens.target)) {
            throw values.error(
                    "camera.position and camera.target are the same point. Move one of them.", CAMERA_POSITION);
        }
    }
}
