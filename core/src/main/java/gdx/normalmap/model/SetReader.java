package gdx.normalmap.model;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.internal.names.MapContents;
import gdx.normalmap.internal.names.MapNames.Kind;
import gdx.normalmap.internal.settings.Key;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.NormalMaps;
import gdx.normalmap.maps.NormalToHeight;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Space;

/** Fills in a material from the files of a texture set. Needs no GL. */
final class SetReader {
    /**
     * The least parallax depth, as a fraction of the map's width. A height map with a smaller fitted depth is skipped:
     * its effect would be invisible, or it belongs to a different normal map.
     */
    private static final float MIN_DEPTH = 0.0005f;

    // Three parallel arrays that describe the roughness, occlusion and metalness maps: the kind of file, the attribute
    // type, and the word used in the report.
    private static final Kind[] SURFACE_KINDS = {Kind.ROUGHNESS, Kind.OCCLUSION, Kind.METALNESS};
    private static final long[] SURFACE_TYPES = {
        SurfaceMapAttribute.Roughness, SurfaceMapAttribute.Occlusion, SurfaceMapAttribute.Metalness
    };
    private static final String[] SURFACE_USES = {"roughness", "occlusion", "metalness"};

    private final SetFiles files;
    private final ModelDraft draft;
    private final Material material;

    SetReader(SetFiles files, ModelDraft draft, Material material) {
        this.files = files;
        this.draft = draft;
        this.material = material;
    }

    void read() {
        readColor();
        readNormalsAndHeights();
        readPacked();
        readSurface();
        add(files.find(Kind.EMISSION), new TextureAttribute(TextureAttribute.Emissive), "emission");
    }

    /**
     * Adds the maps that the set packs into the channels of one image. The shader reads occlusion from red, roughness
     * from green and metalness from blue, so an image with another channel order is rearranged.
     */
    private void readPacked() {
        FileHandle packed = files.find(Kind.PACKED);
        int red = files.packedChannel(Kind.OCCLUSION), blue = files.packedChannel(Kind.METALNESS);
        int gloss = files.packedChannel(Kind.GLOSS), green = Math.max(gloss, files.packedChannel(Kind.ROUGHNESS));
        boolean inOrder = red <= 0 && green == 1 && (blue < 0 || blue == 2);
        ManagedPixels.Source rearranged = () -> {
            Picture picture = channels(draft.read(packed), Math.max(red, 0), green, Math.max(blue, 0));
            return (gloss < 0 ? picture : inverted(picture, 0x00FF0000)).toPixmap();
        };
        int[] channels = {green, red, blue};
        for (int i = 0; i < channels.length; i++) {
            if (channels[i] < 0) continue;
            SurfaceMapAttribute map = new SurfaceMapAttribute(SURFACE_TYPES[i], null);
            if (inOrder) {
                draft.addMap(material, map, packed);
            } else {
                draft.addDerivedMap(material, map, rearranged);
            }
            if (material.has(map.type)) files.take(packed, SURFACE_USES[i]);
        }
    }

    /** Adds separate roughness (or gloss), occlusion and metalness maps, where no packed map has supplied them. */
    private void readSurface() {
        for (int i = 0; i < SURFACE_KINDS.length; i++) {
            if (material.has(SURFACE_TYPES[i])) continue;
            add(files.find(SURFACE_KINDS[i]), new SurfaceMapAttribute(SURFACE_TYPES[i], null), SURFACE_USES[i]);
        }
        FileHandle gloss = files.find(Kind.GLOSS);
        if (gloss == null || material.has(SurfaceMapAttribute.Roughness)) return;
        draft.addDerivedMap(
                material,
                new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, null),
                () -> inverted(draft.read(gloss), 0xFFFFFF00).toPixmap());
        files.take(gloss, "roughness, inverted");
    }

    private void readColor() {
        FileHandle color = files.find(Kind.COLOR), opacity = files.find(Kind.OPACITY);
        add(color, new TextureAttribute(TextureAttribute.Diffuse), "colour");
        if (opacity == null) return;
        Pictures.check(opacity);
        draft.addMask(material, opacity);
        material.set(FloatAttribute.createAlphaTest(0.5f));
        files.take(opacity, "cut-out");
    }

    private void readNormalsAndHeights() {
        FileHandle normals = files.find(Kind.NORMAL_GL, Kind.NORMAL_DX, Kind.NORMAL);
        int channel = files.find(Kind.HEIGHT) == null && normals != null ? files.packedChannel(Kind.HEIGHT) : -1;
        FileHandle heights = channel >= 0 ? files.find(Kind.PACKED) : files.find(Kind.HEIGHT, Kind.BUMP);
        NormalMapAttribute settings =
                new NormalMapAttribute().convention(Convention.OPENGL).space(Space.TANGENT);
        material.set(settings);
        if (normals == null) {
            add(heights, new TextureAttribute(TextureAttribute.Bump), "bumps, for want of a normal map");
            return;
        }
        Picture map = draft.read(normals);
        if (mean(map, 8) < 4) {
            settings.channels(Channels.RG);
            NormalMaps.rebuildZ(map);
        }
        String describeDefect = describeDefect(map);
        Convention named = normals == files.find(Kind.NORMAL_GL) ? Convention.OPENGL : Convention.DIRECTX;
        Convention known = normals == files.find(Kind.NORMAL) ? NormalMaps.guessConvention(map) : named;
        Picture grey = heights == null ? null : normalizeHeights(draft.read(heights), channel);
        if (known == null && grey != null) known = conventionFromHeights(map, grey);
        Convention convention = known != null ? known : Convention.OPENGL;
        settings.convention(convention);
        String green = known == null ? "taken to be opengl" : Key.spelling(known);
        add(normals, new TextureAttribute(TextureAttribute.Normal), "normals, " + green + describeDefect);
        if (grey == null) return;

        float depth = depth(map, grey, convention);
        if (Math.abs(depth) < MIN_DEPTH) {
            if (channel < 0) files.skip(heights, "by the normal map, it has no depth");
            return;
        }
        draft.addDerivedMap(
                material,
                new HeightMapAttribute(null, depth),
                () -> normalizeHeights(draft.read(heights), channel).toPixmap());
        files.take(heights, "heights, at a depth of " + Math.round(depth * 1e4f) / 100f + "% of the width");
    }

    private static String describeDefect(Picture normals) {
        if (MapContents.hasXInAlpha(normals)) return "; but x is in alpha, which the command convert mends";
        return mean(normals, 24) > 165 && mean(normals, 16) > 165 ? "; but all lean one way, as if saved as sRGB" : "";
    }

    private void add(@Null FileHandle file, TextureAttribute map, String use) {
        if (file == null) return;
        draft.addMap(material, map, file);
        files.take(file, use);
    }

    private static float depth(Picture normals, Picture heights, Convention convention) {
        NormalToHeight fit = new NormalToHeight();
        fit.convention = convention;
        return fit.fitDepth(normals, heights);
    }

    /**
     * Guesses the normal map's green convention as the one that better matches the height map, taking white as high.
     * This is the fallback for maps, such as straight ridges, on which the curl test gives no answer.
     */
    private static Convention conventionFromHeights(Picture normals, Picture heights) {
        boolean down = depth(normals, heights, Convention.DIRECTX) > depth(normals, heights, Convention.OPENGL);
        return down ? Convention.DIRECTX : Convention.OPENGL;
    }

    private static double mean(Picture picture, int shift) {
        double sum = 0;
        for (int pixel : picture.pixels) sum += pixel >>> shift & 0xFF;
        return sum / picture.pixels.length;
    }

    private static Picture inverted(Picture picture, int mask) {
        for (int i = 0; i < picture.pixels.length; i++) picture.pixels[i] ^= mask;
        return picture;
    }

    /**
     * Reorders the image's channels in place. {@code red}, {@code green} and {@code blue} each give the source channel
     * for that output channel: 0 for red, 1 for green, 2 for blue, 3 for alpha.
     */
    private static Picture channels(Picture picture, int red, int green, int blue) {
        for (int i = 0; i < picture.pixels.length; i++) {
            int pixel = picture.pixels[i];
            picture.pixels[i] = pixel << 8 * red & 0xFF000000
                    | pixel << 8 * green >>> 8 & 0xFF0000
                    | pixel << 8 * blue >>> 16 & 0xFF00
                    | 0xFF;
        }
        return picture;
    }

    /**
     * Rescales heights in place to the full range from black to white, reading red unless {@code channel} is above 0.
     * Displacement maps are often centred on mid-grey, and parallax would then sink the whole surface below the mesh.
     */
    private static Picture normalizeHeights(Picture heights, int channel) {
        if (channel > 0) channels(heights, channel, channel, channel);
        int lowest = 255, highest = 0;
        for (int pixel : heights.pixels) {
            lowest = Math.min(lowest, pixel >>> 24);
            highest = Math.max(highest, pixel >>> 24);
        }
        int range = Math.max(1, highest - lowest);
        for (int i = 0; i < heights.pixels.length; i++) {
            heights.pixels[i] = ((heights.pixels[i] >>> 24) - lowest) * 255 / range * 0x01010100 | 0xFF;
        }
        return heights;
    }
}
