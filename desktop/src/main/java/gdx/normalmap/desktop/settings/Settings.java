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

/** Every setting of the launcher, typed. Made once by {@link SettingsStack}, and not changed afterwards. */
public final class Settings {
    /** The models that need no file. */
    public enum Demo {
        SNAKE,
        CUBE,
        HALL,
        SPRITES
    }

    /** All that decides what is loaded. While it stays equal, other settings change without a reload. */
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
        /** Those that the settings name; a model may name more. */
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

    /** @param file null to work them out from the normal map, which is read as the other two say */
    public record Heights(@Null Path file, Convention convention, Channels channels) {}

    /** A depth of NaN stands for the one that was found. Tiling and strength are those of the given detail map. */
    public record Layers(
            float depth,
            @Null Boolean writeDepth,
            float tiling,
            float strength,
            @Null Float triplanarSize,
            float sharpness) {}

    /** Each part that is null is chosen to frame the model. */
    public record Lens(
            @Null Vector3 position,
            @Null Vector3 target,
            float fov,
            @Null Float near,
            @Null Float far) {
        public boolean standsAs(Lens other) {
            return Objects.equals(position, other.position) && Objects.equals(target, other.target);
        }
    }

    /** @param direction in which its light travels */
    public record Sun(Vector3 direction, Color color, boolean shadows) {}

    public final NormalMapConfig shading;
    public final @Null Sun sun;
    public final @Null Path effect;
    public final List<UniformValue> uniforms;
    public final HemisphereLightAttribute hemisphere;

    /** Whether a strength was given, which then replaces the materials' own. */
    public final boolean strengthGiven;

    /** Whether colours are kept from clipping to white, and from sinking into black. */
    public final boolean fitTones;

    public final Color backdrop;
    /** None in the views of vectors. */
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
     * @param given whether one of core's settings was given
     * @param modelOpened whether the model was named by a flag or in the window, and not by the config file
     * @throws BadInputException for what no single setting can show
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
        // The grey lies between the darkest and the brightest of fitted tones.
        boolean grey = fitTones || inspect != Inspection.NONE || modelOpened && source.model() != null;
        backdrop = Objects.requireNonNullElse(
                values.get(BACKDROP), grey ? new Color(0.33f, 0.35f, 0.39f, 1) : new Color(0.16f, 0.17f, 0.19f, 1));
        validate(lens());
    }

    /** A launcher's key as it was given, or its default. */
    public @Null <T> T get(Key<T> key) {
        return values.get(key);
    }

    /** The other views hold vectors, which must not be smoothed: a blend of two at an edge would be neither. */
    public boolean isLit() {
        return shading.view == View.LIT || shading.view == View.COMPARE;
    }

    /** The effect's own file, and its images. */
    public List<Path> effectFiles() {
        return Stream.concat(Stream.of(effect), uniforms.stream().map(UniformValue::image))
                .filter(Objects::nonNull)
                .toList();
    }

    /** An environment map replaces the hemisphere, unless that is given too. */
    public boolean hasHemisphere() {
        return source.surroundings == null
                || Stream.of(SKY, GROUND, UP, HARDNESS, HIGHLIGHT).anyMatch(values::has);
    }

    /** Unless the key says, a panorama is drawn where no backdrop is given, and the studio is not. */
    public boolean showsPanorama() {
        return source.surroundings != null
                && Objects.requireNonNullElse(
                        values.get(LauncherKeys.ENVIRONMENT_BACKGROUND),
                        source.surroundings.file() != null && !values.has(BACKDROP));
    }

    public Source source() {
        return source;
    }

    /** The features that are on, for the materials that have the maps for them. The caller may change the set. */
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

    /** Scales, then turns about X, Y and Z in that order, then moves. */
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
     * A direction, a colour or shadows bring the sun out. Shadows belong to the panorama's sun, if that is asked for.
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
