package gdx.normalmap.desktop.diagnosis;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.internal.names.MapContents;
import gdx.normalmap.internal.settings.Key;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.NormalMaps;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Space;

/** Checks that an image is a normal map with the encoding, space and green convention that the settings specify. */
public final class MapCheck {
    /**
     * The median error in the decoded normals' length from which a map's encoding is suspect. A correct 8-bit map is
     * within 0.01 of unit length, and a gamma curve puts a flat texel 0.2 or more away.
     */
    private static final double SUSPECT_LENGTH = 0.08;

    private MapCheck() {}

    /**
     * Checks one normal map. Returns only the first problem, since a fault makes the later checks meaningless, or a
     * note if there is no problem. May change the pixels of {@code map}.
     */
    public static Finding examine(String name, Picture map, NormalMapConfig settings) {
        if (MapContents.hasXInAlpha(map)) {
            return Finding.problem(
                    name,
                    "This map has x in alpha and y in green, as Unity packs one (DXT5nm).",
                    "make an ordinary map of it with: convert IN -o OUT");
        }
        if (map.isGrey()) {
            return Finding.problem(
                    name,
                    "This is a grey height image, not a normal map.",
                    "make one of it with: generate HEIGHT -o OUT --depth=PIXELS");
        }
        if (settings.space == Space.TANGENT && settings.channels == Channels.RG) NormalMaps.rebuildZ(map);
        TexelStatistics texels = new TexelStatistics(map);
        Finding fault = encodingFault(name, texels);
        if (fault != null) return fault;

        boolean objectSpace = texels.looksObjectSpace();
        if (objectSpace && settings.space == Space.TANGENT) {
            return Finding.problem(
                    name,
                    "This looks like an object-space map: many of its normals face sideways or inwards.",
                    "set normalMap.space to object, or bake it in tangent space.");
        }
        if (settings.space == Space.TANGENT) return convention(name, map, settings.convention);
        return objectSpace
                ? Finding.note(name, "This looks like an object-space map, as it is read.")
                : Finding.problem(
                        name,
                        "This is read as object-space, but looks like a tangent-space map.",
                        "unless the model is flat, set normalMap.space to tangent.");
    }

    /** Whether the image could be a tangent-space normal map, even a faulty one. False for most colour images. */
    public static boolean resemblesTangentMap(Picture picture) {
        if (MapContents.hasXInAlpha(picture)) return true;
        if (picture.isGrey()) return false;
        TexelStatistics texels = new TexelStatistics(picture);
        return texels.hasTwoChannels() || !texels.looksObjectSpace() && texels.lengthError(level -> level) < 0.3;
    }

    public static boolean hasTwoChannels(Picture map) {
        return new TexelStatistics(map).hasTwoChannels();
    }

    private static @Null Finding encodingFault(String name, TexelStatistics texels) {
        double error = texels.lengthError(level -> level);
        if (texels.hasTwoChannels()) {
            return Finding.problem(
                    name,
                    "The blue channel is empty, so this looks like a two-channel map.",
                    "set normalMap.channels to rg, or rebuild z with: convert IN -o OUT --channels=rg");
        }
        if (error < SUSPECT_LENGTH) return null;
        // The length error under which undoing a gamma curve counts as a fit. Many flat colours come near unit length
        // under some curve by chance, so an image that is not mostly blue gets a much stricter limit.
        double fitTolerance = texels.sidewaysShare() < 0.4 ? error / 3 : 0.01;
        boolean brightened = texels.lengthError(level -> Math.pow(level, 2.2)) < fitTolerance;
        if (texels.isGammaShifted()
                && (brightened || texels.lengthError(level -> Math.pow(level, 1 / 2.2)) < fitTolerance)) {
            return Finding.problem(
                    name,
                    "Gamma has been applied to this map: it is too " + (brightened ? "bright" : "dark")
                            + ", and every normal leans the same way.",
                    "bake or export it as Non-Color (linear) data, not sRGB.");
        }
        if (error < 0.2 || texels.sidewaysShare() < 0.1) return null; // a mostly blue map that is merely unnormalised
        return Finding.problem(
                name,
                "Its texels are far from unit vectors, so this looks like a colour image.",
                "use the model's normal map here.");
    }

    private static Finding convention(String name, Picture map, Convention readAs) {
        Convention seen = NormalMaps.guessConvention(map);
        if (seen == null) {
            return Finding.note(
                    name,
                    "Green convention: cannot tell, as the map has too little curved relief. Light"
                            + " it from above, and see whether bumps look raised.");
        }
        String looks = "Green points "
                + (seen == Convention.OPENGL
                        ? "up: this looks like an OpenGL map"
                        : "down: this looks like a DirectX map");
        if (seen == readAs) return Finding.note(name, looks + ", as it is read.");
        String from = Key.spelling(seen), to = Key.spelling(readAs);
        return Finding.problem(
                name,
                looks + ", but it is read as " + to + ".",
                "set normalMap.convention to " + from + ", or run: convert IN -o OUT --from=" + from + " --to=" + to);
    }
}
