package gdx.normalmap.internal.names;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.names.MapNames.Kind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The further name endings that Unreal, Quixel and Poliigon use, besides those of {@link Kind}. They apply only to
 * texture sets, because in a sprite's name, such as walk_r or wall_e, a letter usually means a direction.
 */
final class SetEndings {
    private static final Map<String, Kind> KINDS = new HashMap<>();
    private static final Map<String, List<Kind>> CHANNELS = new HashMap<>();

    static {
        add(Kind.COLOR, "bc c da alb albedoalpha basecoloralpha coloralpha diffusealpha");
        add(Kind.NORMAL, "normalbump normal16");
        add(Kind.ROUGHNESS, "r");
        add(Kind.GLOSS, "g");
        add(Kind.OCCLUSION, "o");
        add(Kind.HEIGHT, "h d dp displacement16");
        add(Kind.BUMP, "b");
        add(Kind.OPACITY, "a op opacitymask alphamasked");
        add(Kind.EMISSION, "e em emit");
        add(Kind.SPECULAR, "s");
        add(Kind.METALNESS, "m mt");
        add(Kind.UNUSED, "cavity curvature fuzz thickness translucency transmission sss idmap mask");

        pack("orm arm aorm occlusionroughnessmetallic", Kind.OCCLUSION, Kind.ROUGHNESS, Kind.METALNESS);
        pack("ord ordp ard ardp orh", Kind.OCCLUSION, Kind.ROUGHNESS, Kind.HEIGHT);
        pack("ort", Kind.OCCLUSION, Kind.ROUGHNESS);
        pack("rma rmao rmo", Kind.ROUGHNESS, Kind.METALNESS, Kind.OCCLUSION);
        pack("mra mrao mro", Kind.METALNESS, Kind.ROUGHNESS, Kind.OCCLUSION);
        pack("omr amr aomr", Kind.OCCLUSION, Kind.METALNESS, Kind.ROUGHNESS);
        pack("metallicroughness", null, Kind.ROUGHNESS, Kind.METALNESS);
        pack("metallicsmoothness", Kind.METALNESS, null, null, Kind.GLOSS);
        pack("dpra dpro", Kind.HEIGHT, Kind.ROUGHNESS, Kind.OCCLUSION);
        pack("dpr dprf", Kind.HEIGHT, Kind.ROUGHNESS);
    }

    private SetEndings() {}

    static @Null Kind kind(String ending) {
        return KINDS.get(ending);
    }

    /**
     * Returns the kinds that a packed map with this ending holds in red, green, blue and alpha. An unused channel is
     * null, or is past the end of the list.
     */
    static List<Kind> channels(String ending) {
        return CHANNELS.get(ending);
    }

    private static void add(Kind kind, String endings) {
        for (String ending : endings.split(" ")) KINDS.put(ending, kind);
    }

    private static void pack(String endings, Kind... channels) {
        add(Kind.PACKED, endings);
        for (String ending : endings.split(" ")) CHANNELS.put(ending, Arrays.asList(channels));
    }
}
