package gdx.normalmap.desktop.settings;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.Variant;
import gdx.normalmap.config.Setting;
import gdx.normalmap.internal.settings.Key;
import gdx.normalmap.internal.settings.LauncherNames;
import gdx.normalmap.internal.settings.Projection;
import gdx.normalmap.tangents.TangentMethod;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The settings that only the launcher reads. Each also has its name in {@link LauncherNames}. */
public final class LauncherKeys {
    private static final List<Key<?>> DECLARED = new ArrayList<>();

    /** The longest side of a window or a screenshot. */
    private static final int MAX_SIDE = 8192;

    private static final float MAX_DISTANCE = 1e30f;

    /** Every launcher key, in order of declaration, which is also the order in the manual. */
    public static final List<Key<?>> ALL = Collections.unmodifiableList(DECLARED);

    public static final Key<Setting> MODEL = text("model", "snake", "snake, cube, hall, sprites, a file, or a folder");
    public static final Key<Setting> NORMAL_MAP = text("normalMap.file", null, "an image");
    public static final Key<Setting> HEIGHT_MAP = text("heightMap.file", null, "a grey image, or auto");
    public static final Key<Float> DEPTH = add(Key.numberOrAuto("heightMap.depth", -1, 1));
    public static final Key<Boolean> RELIEF_SHADOWS = add(Key.flag("heightMap.shadows", false));
    public static final Key<Boolean> WRITE_DEPTH = add(Key.flag("heightMap.writeDepth", null));
    public static final Key<Boolean> PARALLAX_ENABLED = add(Key.flag("heightMap.enabled", true));
    public static final Key<Setting> DETAIL = text("detail.file", null, "a second normal map");
    public static final Key<Float> DETAIL_TILING = add(Key.number("detail.tiling", 1, 0.001f, 10_000));
    public static final Key<Float> DETAIL_STRENGTH = add(Key.number("detail.strength", 1, -100, 100));
    public static final Key<Boolean> DETAIL_ENABLED = add(Key.flag("detail.enabled", true));
    public static final Key<Float> TRIPLANAR_SIZE = distance("triplanar.size");
    public static final Key<Float> TRIPLANAR_SHARPNESS =
            add(Key.number("triplanar.sharpness", Projection.DEFAULT_SHARPNESS, 1, Projection.MAX_SHARPNESS));
    public static final Key<Boolean> TRIPLANAR_ENABLED = add(Key.flag("triplanar.enabled", null));
    public static final Key<TangentMethod> TANGENTS =
            add(Key.choice("tangents", TangentMethod.MIKKTSPACE, TangentMethod.values()));
    public static final Key<Skinning> SKINNING = add(Key.choice("skinning", Skinning.PLAIN, Skinning.values()));
    public static final Key<Boolean> DOUBLE_SIDED = add(Key.flag("doubleSided", null));
    public static final Key<Variant> COMPARE_WITH = add(Key.choice("compareWith", Variant.OFF, Variant.values()));
    public static final Key<Relief> COMPARE_WITHOUT = add(Key.choice("compareWithout", null, Relief.values()));

    public static final Key<Inspection> INSPECT = add(Key.choice("inspect", Inspection.NONE, Inspection.values()));
    public static final Key<Boolean> FIT_TONES = add(Key.flag("fitTones", null));
    public static final Key<Color> BACKDROP = color("backdrop", null);
    public static final Key<Setting> ENVIRONMENT =
            text("environmentMap.file", null, "an HDR, EXR, PNG or JPEG panorama; studio, none, auto");
    public static final Key<Float> ENVIRONMENT_INTENSITY = add(Key.number("environmentMap.intensity", 1, 0, 1000));
    public static final Key<Float> ENVIRONMENT_ROTATION = add(Key.number("environmentMap.rotation", 0, -3600, 3600));
    public static final Key<Boolean> ENVIRONMENT_BACKGROUND = add(Key.flag("environmentMap.background", null));
    public static final Key<Boolean> ENVIRONMENT_SUN = add(Key.flag("environmentMap.sun", false));
    public static final Key<Color> SKY = color("hemisphere.sky", "1.4, 1.32, 1.18");
    public static final Key<Color> GROUND = color("hemisphere.ground", "0.12, 0.13, 0.18");
    public static final Key<Vector3> UP = direction("hemisphere.up", "-0.15, 0.75, 0.55");
    public static final Key<Float> HARDNESS = add(Key.number("hemisphere.hardness", 8, 0.01f, 1000));
    public static final Key<Float> HIGHLIGHT = add(Key.number("hemisphere.highlight", 1, 0, 100));
    public static final Key<Vector3> SUN_DIRECTION = direction("sun.direction", null);
    public static final Key<Color> SUN_COLOR = color("sun.color", null);
    public static final Key<Boolean> SUN_SHADOWS = add(Key.flag("sun.shadows", false));
    public static final Key<Setting> EFFECT = text("effect.file", null, "a GLSL file");
    /** A placeholder, shown in the help, for the family of keys effect.uniforms.NAME: one key for each uniform. */
    public static final Key<Setting> UNIFORM =
            text(LauncherNames.UNIFORMS + "NAME", null, "numbers, true, false, or an image");

    public static final Key<Deform> DEFORM = add(Key.choice("snake.deform", Deform.BONES, Deform.values()));
    public static final Key<Boolean> SNAKE_REFLECTIONS = add(Key.flag("snake.reflections", null));
    public static final Key<Vector3> POSITION = vector("transform.position", "0, 0, 0");
    public static final Key<Vector3> ROTATION = vector("transform.rotation", "0, 0, 0");
    public static final Key<Vector3> SCALE =
            add(Key.of("transform.scale", "1, 1, 1", "x,y,z", LauncherKeys::readScale));
    public static final Key<Vector3> CAMERA_POSITION = vector("camera.position", null);
    public static final Key<Vector3> CAMERA_TARGET = vector("camera.target", null);
    public static final Key<Float> FOV = add(Key.number("camera.fov", 40, 0.01f, 179));
    public static final Key<Float> NEAR = distance("camera.near");
    public static final Key<Float> FAR_PLANE = distance("camera.far");
    public static final Key<Setting> ANIMATION = text("animation", null, "a name, or none");
    public static final Key<Float> TIME = add(Key.number("time", 0, 0, 1e6f));
    public static final Key<Boolean> PAUSED = add(Key.flag("paused", false));
    public static final Key<Integer> WIDTH = add(Key.whole("width", 1280, 1, MAX_SIDE));
    public static final Key<Integer> HEIGHT = add(Key.whole("height", 720, 1, MAX_SIDE));
    public static final Key<Gl> GL = add(Key.choice("gl", Gl.GL20, Gl.values()));
    public static final Key<Setting> SCREENSHOT = text("screenshot", null, "a PNG file");

    /** How normals are skinned: PLAIN rotates them by the bones, and EXACT also uses the bone weights' gradients. */
    public enum Skinning {
        PLAIN,
        EXACT
    }

    /** The surface features that the viewer can switch on and off, and compare side by side. */
    public enum Relief {
        PARALLAX,
        RELIEF_SHADOWS,
        DETAIL,
        TRIPLANAR,
        ANTIALIASING
    }

    /** The inspection views, which replace a model's materials with plain grey, the normal map, a UV grid or edges. */
    public enum Inspection {
        NONE,
        CLAY,
        MAP,
        UVS,
        WIREFRAME
    }

    /** How the snake is deformed: by GPU skinning, by CPU skinning, or by a GLSL effect in the vertex shader. */
    public enum Deform {
        BONES,
        CPU,
        SHADER
    }

    /** The kind of OpenGL context to create. */
    public enum Gl {
        GL20,
        GL30,
        GLES20
    }

    private LauncherKeys() {}

    /** Declares a key whose value is a name or a path. The value stays an unparsed setting, to be resolved later. */
    private static Key<Setting> text(String name, @Null String defaultText, String values) {
        return add(Key.of(name, defaultText, values, setting -> setting));
    }

    private static Key<Color> color(String name, @Null String defaultText) {
        return add(Key.of(name, defaultText, "r,g,b from 0 to 16, or #rrggbb", LauncherKeys::readColor));
    }

    private static Key<Vector3> vector(String name, @Null String defaultText) {
        return add(Key.of(name, defaultText, "x,y,z", setting -> new Vector3(setting.asFloats(3))));
    }

    private static Key<Float> distance(String name) {
        return add(Key.of(name, null, "above 0", setting -> setting.asFloat(1 / MAX_DISTANCE, MAX_DISTANCE)));
    }

    private static <T> Key<T> add(Key<T> key) {
        DECLARED.add(key);
        return key;
    }

    private static Key<Vector3> direction(String name, @Null String defaultText) {
        return add(Key.of(name, defaultText, "x,y,z", setting -> {
            Vector3 direction = new Vector3(setting.asFloats(3));
            if (direction.isZero()) throw setting.error(name + " has no direction. Try [0, 1, 0].");
            return direction;
        }));
    }

    private static Vector3 readScale(Setting setting) {
        Vector3 scale = new Vector3(setting.asFloats(3));
        if (scale.x == 0 || scale.y == 0 || scale.z == 0) {
            throw setting.error(setting.key() + " has a 0, which leaves nothing to see. 1 is the natural size.");
        }
        return scale;
    }

    /** Parses a colour: "#rrggbb", or three numbers, which may be over 1 for a bright light. */
    private static Color readColor(Setting setting) {
        String text = setting.asText();
        if (text.matches("#?[0-9a-fA-F]{6}")) return Color.valueOf(text);
        if (!text.contains(",")) {
            throw setting.error(setting.key() + " needs a colour, as \"#ffeedd\" or [1, 0.9, 0.8].");
        }
        float[] rgb = setting.asFloats(3);
        for (float channel : rgb) {
            if (channel < 0 || channel > 16) {
                throw setting.error(setting.key() + " needs numbers from 0 to 16, where 1 is white.");
            }
        }
        Color color = new Color(Color.WHITE);
        color.r = rgb[0]; // assigned directly, because Color.set would clamp to 1
        color.g = rgb[1];
        color.b = rgb[2];
        return color;
    }
}
