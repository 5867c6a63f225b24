package gdx.normalmap.bench;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.MeshPartBuilder;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.Lighting;
import gdx.normalmap.NormalMapping;
import gdx.normalmap.Variant;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.bench.HandWrittenShader.Kind;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.maps.NormalToHeight;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rows in which one quad fills the frame, so that the fragment shader counts. */
final class FillRows {
    private static final float DETAIL_TILING = 4;

    private static final Map<String, Double> LIMITS = Map.of("parallax", 3.0, "parallax and its shadows", 4.5);

    private final Table table;
    private final Race race;
    private final Props props;
    private final Texture normalsWithHeights;
    private final HeightMapAttribute heights;
    private final Environment sky = new Environment();

    FillRows(Table table, Race race, Props props) {
        this.table = table;
        this.race = race;
        this.props = props;
        Picture map = Pictures.read(FileKinds.asset("bricks_n.png"));
        NormalToHeight converter = new NormalToHeight();
        converter.wrap = true;
        float depth = converter.convert(map, map);
        normalsWithHeights = Pictures.texture(map);
        heights = new HeightMapAttribute(null, depth);
        sky.set(new EnvironmentMapAttribute(new EnvironmentMap(512, 256, Props.panorama(512))).rotation(30));
    }

    void plain() {
        Runnable[] draws = {
            ours(Kind.VERTEX), handWritten(Kind.VERTEX),
            ours(Kind.DERIVATIVE), handWritten(Kind.DERIVATIVE),
            ours(Variant.TANGENT_LIGHT, quad(0)), props.frame(new ModelBatch(), List.of(quad(0)))
        };
        for (int i = 1; i < 5; i++) Race.requireSamePicture(draws[0], draws[i], 0);
        double[] ms = race.toFinish(draws);
        table.ratio("Filled 1280x720 frame, `vertex`", ms[0], "hand-written", ms[1], 1.1);
        table.ratio("Filled frame, `derivative`", ms[2], "hand-written", ms[3], 1.1);
        table.ratio("Filled frame, `tangent-light`", ms[4], "`vertex`", ms[0], 1);
        table.ratio("Filled frame, `vertex`", ms[0], "DefaultShader (no map)", ms[5], Double.NaN);
    }

    void richer() {
        againstHandWritten("Filled frame with parallax", Kind.PARALLAX);
        againstHandWritten("Filled frame with a detail map, linear light and anti-aliasing", Kind.LAYERED);
        againstHandWritten("Filled frame of metal under an environment map", Kind.METAL);
    }

    /** What each feature adds to a glossy material. */
    void features() {
        Map<String, Attribute> features = new LinkedHashMap<>();
        features.put("parallax", heights);
        features.put("parallax and its shadows", heights.copy().shadows(true));
        features.put("a detail map", detail());
        features.put("triplanar maps", new NormalMapAttribute().triplanar(1.4f));
        features.put("specular anti-aliasing", new NormalMapAttribute().specularAntialiasing(true));
        Attribute gloss = ColorAttribute.createSpecular(Color.GRAY);
        List<Runnable> draws = new ArrayList<>(List.of(ours(Variant.VERTEX, quad(-15, gloss))));
        for (Attribute feature : features.values()) draws.add(ours(Variant.VERTEX, quad(-15, gloss, feature)));
        double[] ms = race.shorter(10).toFinish(draws.toArray(Runnable[]::new));
        int row = 0;
        for (String name : features.keySet()) {
            table.ratio(
                    "Glossy frame with " + name, ms[++row], "without", ms[0], LIMITS.getOrDefault(name, Double.NaN));
        }
    }

    Runnable ours(Kind kind) {
        ModelBatch batch = Props.ours(kind == Kind.DERIVATIVE ? Variant.DERIVATIVE : Variant.VERTEX);
        return Props.frame(batch, props.camera, List.of(quadOf(kind)), lightsOf(kind));
    }

    Runnable handWritten(Kind kind) {
        HandWrittenShader shader = new HandWrittenShader(kind);
        ModelInstance quad = quadOf(kind);
        return () -> shader.draw(props.camera, quad, lightsOf(kind));
    }

    private void againstHandWritten(String work, Kind kind) {
        Runnable ours = ours(kind), theirs = handWritten(kind);
        // Where a ray grazes a bump, rounding decides whether it hits.
        Race.requireSamePicture(ours, theirs, kind == Kind.PARALLAX ? 1e-4 : 0);
        double[] ms = race.shorter(3).toFinish(ours, theirs);
        table.ratio(work, ms[0], "hand-written", ms[1], 1.1);
    }

    private ModelInstance quadOf(Kind kind) {
        NormalMapAttribute linear = new NormalMapAttribute().lighting(Lighting.LINEAR);
        return switch (kind) {
            case VERTEX, DERIVATIVE -> quad(0);
            case PARALLAX -> quad(-15, heights);
            case LAYERED ->
                quad(
                        -15,
                        detail(),
                        ColorAttribute.createSpecular(Color.GRAY),
                        FloatAttribute.createShininess(40),
                        linear.specularAntialiasing(true));
            case METAL ->
                quad(
                        -15,
                        linear,
                        new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, null),
                        new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, null).amount(0.4f));
        };
    }

    private Environment lightsOf(Kind kind) {
        return kind == Kind.METAL ? sky : props.lights;
    }

    private Attribute detail() {
        return new SurfaceMapAttribute(SurfaceMapAttribute.Detail, props.normals).tiling(DETAIL_TILING);
    }

    private ModelInstance quad(float tilt, Attribute... extras) {
        Material material = props.mapped();
        material.set(TextureAttribute.createNormal(normalsWithHeights));
        material.set(extras);
        ModelBuilder builder = new ModelBuilder();
        builder.begin();
        MeshPartBuilder part = builder.part("quad", GL20.GL_TRIANGLES, Props.VERTEX, material);
        part.setUVRange(0, 0, 2, 2);
        part.rect(-1.6f, -1.6f, 0, 1.6f, -1.6f, 0, 1.6f, 1.6f, 0, -1.6f, 1.6f, 0, 0, 0, 1);
        return new ModelInstance(NormalMapping.prepare(builder.end()), new Matrix4().rotate(Vector3.X, tilt));
    }

    private Runnable ours(Variant variant, ModelInstance quad) {
        return props.frame(Props.ours(variant), List.of(quad));
    }
}
