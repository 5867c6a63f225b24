package gdx.normalmap.obj;

import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import java.util.Locale;

/** The options and the file name that follow a keyword such as map_Kd. */
final class MapStatement {
    /** The MTL map options that are skipped. Each is followed by one word. */
    private static final String IGNORED = " -blendu -blendv -boost -cc -colorspace -texres -type ";

    final String file;
    float strength = 1;

    /** The channel letter given by the -imfchan option, or an empty string without that option. */
    String channel = "";

    private final float[] offset = {0, 0, 0};
    private final float[] scale = {1, 1, 1};
    private boolean clamp;

    MapStatement(LineScanner in) {
        while (isOption(in.peekWord())) option(in.word(), in);
        String name = in.rest();
        // Maya writes the bump multiplier, -bm, after the file name instead of before.
        int late = name.lastIndexOf(" -bm ");
        if (late > 0 && LineScanner.isNumber(name.substring(late + 5).trim())) {
            strength = Float.parseFloat(name.substring(late + 5).trim());
            name = LineScanner.unquoted(name.substring(0, late).trim());
        }
        file = name;
    }

    /** The file's name without its extension. */
    String stem() {
        return file.replaceAll("\\.\\w+$", "").replaceAll(".*[/\\\\]", "");
    }

    TextureAttribute toAttribute(long type) {
        boolean surface = type == SurfaceMapAttribute.Roughness
                || type == SurfaceMapAttribute.Occlusion
                || type == SurfaceMapAttribute.Metalness;
        TextureAttribute map = surface ? new SurfaceMapAttribute(type, null) : new TextureAttribute(type);
        map.scaleU = scale[0];
        map.scaleV = scale[1];
        map.offsetU = offset[0];
        map.offsetV = 1 - offset[1] - scale[1]; // MTL's transform has v pointing up; libGDX's has v pointing down
        if (clamp) map.textureDescription.uWrap = map.textureDescription.vWrap = TextureWrap.ClampToEdge;
        return map;
    }

    private static boolean isOption(String word) {
        return (IGNORED + "-bm -clamp -imfchan -mm -o -s -t ").contains(" " + word + " ");
    }

    private void option(String name, LineScanner in) {
        switch (name) {
            case "-bm":
                strength = in.number();
                break;
            case "-clamp":
                clamp = "on".equalsIgnoreCase(in.word());
                break;
            case "-imfchan":
                channel = in.word().toLowerCase(Locale.ROOT);
                break;
            case "-o":
                numbers(in, offset);
                break;
            case "-s":
                numbers(in, scale);
                break;
            case "-t":
                numbers(in, new float[3]);
                break;
            case "-mm":
                numbers(in, new float[2]);
                break;
            default:
                in.word();
        }
    }

    /** Reads at least one number into {@code out}, and further numbers while there are any and the array has room. */
    private static void numbers(LineScanner in, float[] out) {
        out[0] = in.number();
        for (int i = 1; i < out.length && LineScanner.isNumber(in.peekWord()); i++) out[i] = in.number();
    }
}
