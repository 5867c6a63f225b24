package gdx.normalmap.checks.teavm;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import gdx.normalmap.BadInputException;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.config.ConfigFile;
import gdx.normalmap.config.Setting;
import gdx.normalmap.internal.images.DamagedPngs;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.internal.names.SpriteNames;
import gdx.normalmap.maps.HeightToNormal;
import gdx.normalmap.maps.MapFrame;
import gdx.normalmap.maps.NormalMaps;
import gdx.normalmap.maps.NormalToHeight;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Retargeter;
import gdx.normalmap.maps.SlopeFilter;
import gdx.normalmap.obj.ObjText;
import gdx.normalmap.tangents.MeshData;
import gdx.normalmap.tangents.TangentMethod;
import gdx.normalmap.tangents.Triangles;

/** Runs each algorithm of core that needs no GL. A line of its report is a name, a tolerance and the results. */
public final class Results {
    /** TeaVM keeps a float as a double, so that results differ by their rounding. */
    private static final float ROUNDING = 1e-4f, SUMMED_ROUNDING = 1e-3f, ONE_LEVEL = 1;

    /** Powers of two, primes, odd and even: the Fourier transform and the mirrored edges take a path for each. */
    private static final int[][] SIZES = {{32, 16}, {37, 32}, {48, 21}, {1, 5}, {1000, 3}};

    private static final int CELLS = 6;

    private final StringBuilder report = new StringBuilder();

    private Results() {}

    public static void main(String[] arguments) {
        System.out.print(report());
    }

    static String report() {
        Results results = new Results();
        for (int[] size : SIZES) {
            results.addHeights(size[0], size[1], false);
            results.addHeights(size[0], size[1], true);
        }
        results.addNormalMaps();
        for (TangentMethod method : TangentMethod.values()) results.addMesh(method);
        results.addWeightGradients();
        results.addConfig();
        results.addNames();
        results.addText("damaged PNG files", DamagedPngs.verdicts());
        return results.report.toString();
    }

    private void addHeights(int width, int height, boolean wrap) {
        Picture normals = new Picture(width, height), grey = new Picture(width, height);
        for (int i = 0; i < normals.pixels.length; i++) {
            normals.pixels[i] = (90 + 7 * i % 71) << 24 | (100 + i / width * 11 % 53) << 16 | 0xF0FF;
        }
        NormalToHeight solver = new NormalToHeight();
        solver.wrap = wrap;
        float[] heights = new float[normals.pixels.length];
        String name = width + "x" + height + (wrap ? ", wrapped" : "");
        add("depth, " + name, ROUNDING, solver.convert(normals, heights));
        add("heights, " + name, SUMMED_ROUNDING, heights);
        solver.convert(normals, grey);
        add("fitted depth, " + name, ROUNDING, solver.fitDepth(normals, grey));
    }

    private void addNormalMaps() {
        for (SlopeFilter filter : SlopeFilter.values()) {
            HeightToNormal generator = new HeightToNormal(0.1f);
            generator.filter = filter;
            add("normals, " + filter, generator.convert(bumps()));
            generator.wrap = generator.invert = true;
            generator.blur = 1.5f;
            generator.bevel = 4;
            add("blurred and bevelled normals, " + filter, generator.convert(bumps()));
        }
        Picture map = new HeightToNormal(0.1f).convert(bumps());
        NormalMaps.flipGreen(map);
        NormalMaps.rebuildZ(map);
        add("flipped and rebuilt", map);
        addText("guessed convention", "" + NormalMaps.guessConvention(map));
    }

    private void addMesh(TangentMethod method) {
        MeshData mesh = ObjText.parse(saddle());
        Triangles triangles = new Triangles(
                mesh.attribute(Usage.Position, 0, 3),
                mesh.attribute(Usage.Normal, 0, 3),
                mesh.attribute(Usage.TextureCoordinates, 0, 2),
                mesh.parts().first().indices.clone());
        float[] tangents = new float[4 * triangles.cornerCount()];
        method.generate(triangles, tangents);
        add("tangents, " + method, ROUNDING, tangents);
        for (MapFrame frame : MapFrame.values()) {
            Retargeter retargeter =
                    new Retargeter("saddle", new HeightToNormal(0.1f).convert(bumps()), MapFrame.VERTEX, frame);
            retargeter.add(triangles, tangents);
            add("retargeted, " + method + ", " + frame, retargeter.finish());
        }
        mesh.generateTangents(method);
        add("split positions, " + method, ROUNDING, mesh.attribute(Usage.Position, 0, 3));
        add("split tangents, " + method, ROUNDING, mesh.attribute(Usage.Tangent, 0, 4));
    }

    private void addWeightGradients() {
        MeshData mesh = new MeshData(
                new VertexAttributes(
                        VertexAttribute.Position(),
                        VertexAttribute.Normal(),
                        VertexAttribute.BoneWeight(0),
                        VertexAttribute.BoneWeight(1)),
                new float[] {
                    0, 0, 0, 0, 0, 1, 0, 1, 1, 0, 2, 0, 0, 0, 0, 1, 0, 0.3f, 1, 0.7f, 0, 1, 0, 0, 0, 1, 0, 0.6f, 1, 0.4f
                });
        mesh.addPart(new MeshPart("all", null, 0, 0, GL20.GL_TRIANGLES), new int[] {0, 1, 2}, 0);
        mesh.addWeightGradients(new Model());
        add("weight gradients", ROUNDING, mesh.attribute(Usage.BoneWeight, 1, 4));
    }

    private void addConfig() {
        ConfigFile file = new ConfigFile(
                        "config.json",
                        "{variant: 'gram-schmidt', /* \u00e9 */ normalMap: {strength: -12.5e-1}}".replace('\'', '"'))
                .with("maxLights.point", "3");
        NormalMapConfig config = new NormalMapConfig();
        for (Setting setting : file.settings()) config.apply(setting);
        addText("config", file.text() + config.variant);
        add("config's numbers", 0, config.strength, config.maxPointLights);
        for (String wrong : new String[] {"{variant: vertx}", "{normalMap: {strength: 1e9}}", "{\n\nview lit"}) {
            try {
                for (Setting setting : new ConfigFile("config.json", wrong).settings()) config.apply(setting);
            } catch (BadInputException e) {
                addText("error " + wrong.length(), e.getMessage());
            }
        }
    }

    private void addNames() {
        for (String stem :
                new String[] {"T_Rock_ORM", "Bricks_COL_2K_METALNESS", "wallNormalMap", "walk_n_01", "rough"}) {
            addText("kind of " + stem, MapNames.kindOf(stem) + " " + SpriteNames.subjects(stem));
        }
    }

    /** Grey waves inside a transparent margin. */
    private static Picture bumps() {
        Picture picture = new Picture(37, 30);
        for (int i = 0; i < picture.pixels.length; i++) {
            int x = i % picture.width, y = i / picture.width;
            int level = (int) (128.25 + 100 * Math.sin(0.4 * x) * Math.cos(0.3 * y));
            picture.pixels[i] = level * 0x01010100 | (x > 2 && y > 3 ? 0xFF : 0);
        }
        return picture;
    }

    /** Quads without normals, whose UVs leave a margin. Its numbers are spelt in several ways. */
    private static String saddle() {
        StringBuilder obj = new StringBuilder("s 1\n");
        int side = CELLS + 1;
        for (int i = 0; i < side * side; i++) {
            int x = i % side, y = i / side;
            obj.append("v " + x + ".25 -" + y + "0e-1 " + (x * x - 2 * y * y + x * y) + ".123456789012E-2\n");
            obj.append("vt 0." + (103 + 131 * x + y) + " ." + (107 + 127 * y) + "\n");
        }
        for (int i = 0; i < CELLS * CELLS; i++) {
            int first = 1 + i / CELLS * side + i % CELLS;
            obj.append('f');
            for (int corner : new int[] {first, first + side, first + side + 1, first + 1}) {
                obj.append(" " + corner + "/" + corner);
            }
            obj.append('\n');
        }
        return obj.toString();
    }

    private void add(String name, Picture picture) {
        float[] levels = new float[4 * picture.pixels.length];
        for (int i = 0; i < levels.length; i++) levels[i] = picture.pixels[i / 4] >>> i % 4 * 8 & 0xFF;
        add(name, ONE_LEVEL, levels);
    }

    private void addText(String name, String text) {
        float[] letters = new float[text.length()];
        for (int i = 0; i < letters.length; i++) letters[i] = text.charAt(i);
        add(name, 0, letters);
    }

    private void add(String name, float tolerance, float... values) {
        report.append(name).append(';').append(tolerance);
        for (float value : values) report.append(';').append(value);
        report.append('\n');
    }
}
