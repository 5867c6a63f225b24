package gdx.normalmap.shader;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;

/** The GLSL of one key on one device: the dialect's header, the key as macros, then the stage with its includes. */
final class ShaderSource {
    private static final String FOLDER = "gdx/normalmap/glsl/";
    private static final String INCLUDE = "#include \"";

    final String vertex;
    final String fragment;

    ShaderSource(FeatureKey key, Device device) {
        String macros = macros(key, device);
        boolean derivatives = key.frame().source == Frame.Source.DERIVATIVES;
        String vertexFile = key.has(Feature.SPRITE) ? "sprite.vert.glsl" : "model.vert.glsl";
        vertex = device.dialect.vertexHeader() + macros + read(vertexFile, key.frame());
        fragment = device.dialect.fragmentHeader(derivatives, device.fragmentHighp)
                + macros
                + read("surface.frag.glsl", key.frame());
    }

    private static String macros(FeatureKey key, Device device) {
        StringBuilder out = new StringBuilder();
        for (Feature feature : Feature.values()) define(out, feature.name(), key.get(feature));
        define(out, "LIGHT_SLOTS", key.lightSlots());
        define(out, "FRAGMENT_HIGHP", device.fragmentHighp ? 1 : 0);
        for (MapSlot slot : MapSlot.ALL) {
            int set = key.get(slot.feature) - 1;
            if (set >= 0) define(out, slot.name() + "_UV", ShaderProgram.TEXCOORD_ATTRIBUTE + set);
        }
        int weights = (1 << key.get(Feature.BONE_WEIGHTS)) - 1;
        define(out, "FOR_EACH_UV_SET(F)", applications(ShaderProgram.TEXCOORD_ATTRIBUTE, key.uvSets()));
        define(out, "FOR_EACH_WEIGHT(F)", applications(ShaderProgram.BONEWEIGHT_ATTRIBUTE, weights));
        return out.toString();
    }

    /** "F(name0) F(name2)" for the bits 0 and 2. GLSL ES has neither arrays of attributes nor token pasting. */
    private static String applications(String name, int bits) {
        StringBuilder out = new StringBuilder();
        for (int unit = 0; bits >>> unit != 0; unit++) {
            if ((bits >>> unit & 1) != 0) {
                out.append("F(").append(name).append(unit).append(") ");
            }
        }
        return out.toString();
    }

    private static void define(StringBuilder out, String name, Object value) {
        out.append("#define ").append(name).append(' ').append(value).append('\n');
    }

    private static String read(String file, Frame frame) {
        StringBuilder out = new StringBuilder();
        for (String line :
                Gdx.files.classpath(FOLDER + file).readString("UTF-8").split("\r?\n")) {
            if (line.startsWith(INCLUDE)) {
                String included = line.substring(INCLUDE.length(), line.lastIndexOf('"'));
                out.append(read(included.replace("{frame}", frame.file), frame));
            } else {
                out.append(line).append('\n');
            }
        }
        return out.toString();
    }
}
