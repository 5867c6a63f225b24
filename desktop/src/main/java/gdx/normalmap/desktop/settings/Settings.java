package gdx.normalmap.desktop.settings;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Variant;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.config.Setting;
import gdx.normalmap.tangents.TangentMethod;
import java.nio.file.Path;

/** Every setting of the launcher, typed. Made once by {@link SettingsStack}, and not changed afterwards. */
public final class Settings {
    /** The longest side of a window or a screenshot. */
    private static final int MAX_SIDE = 8192;

    private static final float FAR = 1e30f;

    /** Brighter than white, which Color's constructor would not allow. */
    private static final String SKY = "1.4, 1.32, 1.18";

    /** The models that need no file. */
    public enum Demo {
        SNAKE,
        CUBE,
        SPRITES
    }

    /** Where the snake is bent. */
    public enum Deform {
        BONES,
        CPU
    }

    /** The kind of context to ask for. */
    public enum Gl {
        GL20,
        GL30,
        GLES20
    }

    /** All that decides what is loaded. While it stays equal, other settings change without a reload. */
    public record Source(
            @Null Demo demo, @Null Path model, @Null Path map, TangentMethod tangents, Deform deform) {}

    /** Each part that is null is chosen to frame the model. */
    public record Lens(
            @Null Vector3 position,
            @Null Vector3 target,
            float fov,
            @Null Float near,
            @Null Float far) {}

    public final NormalMapConfig shading = new NormalMapConfig();
    public final HemisphereLightAttribute hemisphere = new HemisphereLightAttribute(
                    new Color(1, 1, 1, 1), new Color(0.12f, 0.13f, 0.18f, 1), new Vector3(-0.15f, 0.75f, 0.55f))
            .hardness(8)
            .highlight(1);

    /** Whether a strength was given, which then replaces the materials' own. */
    public boolean strengthGiven;

    public Variant compareWith = Variant.OFF;
    public @Null Boolean doubleSided;
    public @Null Setting animation;
    public float time;
    public int width = 1280;
    public int height = 720;
    public Gl gl = Gl.GL20;
    public @Null Path screenshot;

    private @Null Demo demo = Demo.SNAKE;
    private @Null Path model, map;
    private TangentMethod tangents = TangentMethod.MIKKTSPACE;
    private Deform deform = Deform.BONES;
    private Vector3 position = new Vector3(), rotation = new Vector3(), scale = new Vector3(1, 1, 1);
    private @Null Vector3 cameraPosition, cameraTarget;
    private float fov = 40;
    private @Null Float near, far;
    private @Null Setting lastCameraSetting;

    Settings() {
        Values.color(new Setting("hemisphere.sky", SKY, "default"), hemisphere.sky);
    }

    public Source source() {
        return new Source(demo, model, map, tangents, deform);
    }

    public Lens lens() {
        return new Lens(cameraPosition, cameraTarget, fov, near, far);
    }

    /** Scales, then turns about X, Y and Z in that order, then moves. */
    public Matrix4 transform() {
        Quaternion turn = new Quaternion(Vector3.Z, rotation.z)
                .mul(new Quaternion(Vector3.Y, rotation.y))
                .mul(new Quaternion(Vector3.X, rotation.x));
        return new Matrix4(position, turn, scale);
    }

    /** Takes one setting, whose paths are relative to {@code folder}. */
    void apply(Setting setting, Path folder) {
        if (setting.key().startsWith("camera.")) lastCameraSetting = setting;
        strengthGiven |= setting.key().equals("normalMap.strength");
        switch (setting.key()) {
            case "model" -> setModel(setting, folder);
            case "normalMap.file" -> map = Values.path(setting, folder);
            case "tangents" -> tangents = setting.asChoice(TangentMethod.values());
            case "doubleSided" -> doubleSided = setting.asBoolean();
            case "compareWith" -> compareWith = setting.asChoice(Variant.values());
            case "hemisphere.sky" -> Values.color(setting, hemisphere.sky);
            case "hemisphere.ground" -> Values.color(setting, hemisphere.ground);
            case "hemisphere.up" -> hemisphere.up.set(Values.direction(setting));
            case "hemisphere.hardness" -> hemisphere.hardness(setting.asFloat(0.01f, 1000));
            case "hemisphere.highlight" -> hemisphere.highlight(setting.asFloat(0, 100));
            case "snake.deform" -> deform = setting.asChoice(Deform.values());
            case "transform.position" -> position = Values.vector(setting);
            case "transform.rotation" -> rotation = Values.vector(setting);
            case "transform.scale" -> scale = Values.scale(setting);
            case "camera.position" -> cameraPosition = Values.vector(setting);
            case "camera.target" -> cameraTarget = Values.vector(setting);
            case "camera.fov" -> fov = setting.asFloat(0.01f, 179);
            case "camera.near" -> near = setting.asFloat(1 / FAR, FAR);
            case "camera.far" -> far = setting.asFloat(1 / FAR, FAR);
            case "animation" -> animation = setting;
            case "time" -> time = setting.asFloat(0, 1e6f);
            case "width" -> width = setting.asInt(1, MAX_SIDE);
            case "height" -> height = setting.asInt(1, MAX_SIDE);
            case "gl" -> gl = setting.asChoice(Gl.values());
            case "screenshot" -> screenshot = Values.path(setting, folder);
            default -> shading.apply(setting);
        }
    }

    /** Checks what no single setting can show. */
    void validate() {
        if (near != null && far != null && near >= far) {
            throw lastCameraSetting.error("camera.near (" + near + ") must be less than camera.far (" + far + ").");
        }
        if (cameraPosition != null && cameraPosition.equals(cameraTarget)) {
            throw lastCameraSetting.error("camera.position and camera.target are the same point. Move one of them.");
        }
    }

    private void setModel(Setting setting, Path folder) {
        boolean isFile = Values.namesFile(setting);
        demo = isFile ? null : setting.asChoice(Demo.values());
        model = isFile ? Values.path(setting, folder) : null;
    }
}
