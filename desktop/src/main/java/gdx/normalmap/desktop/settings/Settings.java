package gdx.normalmap.desktop.settings;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Variant;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.config.Setting;
import gdx.normalmap.internal.LauncherKeys;
import gdx.normalmap.internal.LauncherKeys.Deform;
import gdx.normalmap.internal.LauncherKeys.Gl;
import gdx.normalmap.tangents.TangentMethod;
import java.nio.file.Path;

/** Every setting of the launcher, typed. Made once by {@link SettingsStack}, and not changed afterwards. */
public final class Settings {
    /** The models that need no file. */
    public enum Demo {
        SNAKE,
        CUBE,
        SPRITES
    }

    /** All that decides what is loaded. While it stays equal, other settings change without a reload. */
    public record Source(
            @Null Demo demo,
            @Null Path model,
            @Null Path map,
            TangentMethod tangents,
            boolean exactSkinning,
            Deform deform) {}

    /** Each part that is null is chosen to frame the model. */
    public record Lens(
            @Null Vector3 position,
            @Null Vector3 target,
            float fov,
            @Null Float near,
            @Null Float far) {}

    /** @param direction in which its light travels */
    public record Sun(Vector3 direction, Color color, boolean shadows) {}

    public final NormalMapConfig shading;
    public final @Null Sun sun;
    public final @Null Path effect;
    public final HemisphereLightAttribute hemisphere;

    /** Whether a strength was given, which then replaces the materials' own. */
    public final boolean strengthGiven;

    public final Variant compareWith;
    public final @Null Boolean doubleSided;
    public final @Null Setting animation;
    public final float time;
    public final int width, height;
    public final Gl gl;
    public final @Null Path screenshot;

    private final Values values;
    private final Source source;

    /** @throws BadInputException for what no single setting can show */
    Settings(Values values, NormalMapConfig shading, boolean strengthGiven) {
        this.values = values;
        this.shading = shading;
        this.strengthGiven = strengthGiven;
        hemisphere = new HemisphereLightAttribute(
                        values.get(LauncherKeys.SKY), values.get(LauncherKeys.GROUND), values.get(LauncherKeys.UP))
                .hardness(values.get(LauncherKeys.HARDNESS))
                .highlight(values.get(LauncherKeys.HIGHLIGHT));
        sun = readSun();
        effect = values.path(LauncherKeys.EFFECT);
        compareWith = values.get(LauncherKeys.COMPARE_WITH);
        doubleSided = values.get(LauncherKeys.DOUBLE_SIDED);
        animation = values.get(LauncherKeys.ANIMATION);
        time = values.get(LauncherKeys.TIME);
        width = values.get(LauncherKeys.WIDTH);
        height = values.get(LauncherKeys.HEIGHT);
        gl = values.get(LauncherKeys.GL);
        screenshot = values.path(LauncherKeys.SCREENSHOT);
        source = readSource();
        validate(lens());
    }

    public Source source() {
        return source;
    }

    public Lens lens() {
        return new Lens(
                values.get(LauncherKeys.CAMERA_POSITION),
                values.get(LauncherKeys.CAMERA_TARGET),
                values.get(LauncherKeys.FOV),
                values.get(LauncherKeys.NEAR),
                values.get(LauncherKeys.FAR_PLANE));
    }

    /** Scales, then turns about X, Y and Z in that order, then moves. */
    public Matrix4 transform() {
        Vector3 rotation = values.get(LauncherKeys.ROTATION);
        Quaternion turn = new Quaternion(Vector3.Z, rotation.z)
                .mul(new Quaternion(Vector3.Y, rotation.y))
                .mul(new Quaternion(Vector3.X, rotation.x));
        return new Matrix4(values.get(LauncherKeys.POSITION), turn, values.get(LauncherKeys.SCALE));
    }

    /** Any of its keys brings the sun out. */
    private @Null Sun readSun() {
        Vector3 direction = values.get(LauncherKeys.SUN_DIRECTION);
        Color color = values.get(LauncherKeys.SUN_COLOR);
        boolean shadows = values.get(LauncherKeys.SUN_SHADOWS);
        if (direction == null && color == null && !shadows) return null;
        return new Sun(
                direction != null ? direction : values.get(LauncherKeys.UP).scl(-1),
                color != null ? color : new Color(Color.WHITE),
                shadows);
    }

    private Source readSource() {
        Setting model = values.get(LauncherKeys.MODEL);
        boolean isFile = Values.namesFile(model);
        return new Source(
                isFile ? null : model.asChoice(Demo.values()),
                isFile ? values.path(LauncherKeys.MODEL) : null,
                values.path(LauncherKeys.NORMAL_MAP),
                values.get(LauncherKeys.TANGENTS),
                values.get(LauncherKeys.SKINNING) == LauncherKeys.Skinning.EXACT,
                values.get(LauncherKeys.DEFORM));
    }

    private void validate(Lens lens) {
        if (lens.near != null && lens.far != null && lens.near >= lens.far) {
            throw values.error(
                    "camera.near (" + lens.near + ") must be less than camera.far (" + lens.far + ").",
                    LauncherKeys.NEAR);
        }
        if (lens.position != null && lens.position.equals(lens.target)) {
            throw values.error(
                    "camera.position and camera.target are the same point. Move one of them.",
                    LauncherKeys.CAMERA_POSITION);
        }
    }
}
