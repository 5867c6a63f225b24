package gdx.normalmap.bench;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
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
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.bench.HandWrittenShader.Kind;
import gdx.normalmap.desktop.files.FileKinds;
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

    private final Table table;
    private final Race race;
    private final Props props;
    private final Texture normalsWithHeights;
    private final HeightMapAttribute heights;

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
    }

    void plain() {
        ModelInstance quad = quad(0);
        Runnable[] draws = {
            ours(Variant.VERTEX, quad), handWritten(Kind.VERTEX, quad),
            ours(Variant.DERIVATIVE, quad), handWritten(Kind.DERIVATIVE, quad),
            ours(Variant.TANGENT_LIGHT, quad), props.frame(new ModelBatch(), List.of(quad))
        };
        for (int i = 1; i < 5; i++) Race.requireSamePicture(draws[0], draws[i], 0);
        double[] ms = race.toFinish(draws);
        table.ratio("Filled 1280x720 frame, `vertex`", ms[0], "hand-written", ms[1], 1.1);
        table.ratio("Filled frame, `derivative`", ms[2], "hand-written", ms[3], 1.1);
        table.ratio("Filled frame, `tangent-light`", ms[4], "`vertex`", ms[0], 1);
        table.ratio("Filled frame, `vertex`", ms[0], "DefaultShader (no map)", ms[5], Double.NaN);
    }

    void parallax() {
        againstHandWritten("Filled frame with parallax", Kind.PARALLAX, quad(-15, heights));
    }

    void layered() {
        ModelInstance quad = quad(
                -15,
                detail(),
                ColorAttribute.createSpecular(Color.GRAY),
                FloatAttribute.createShininess(40),
                new NormalMapAttribute().lighting(Lighting.LINEAR).specularAntialiasing(true));
        againstHandWritten("Filled frame with a detail map, linear light and anti-aliasing", Kind.LAYERED, quad);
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
            table.ratio("Glossy frame with " + name, ms[++row], "without", ms[0], Double.NaN);
        }
    }

    private void againstHandWritten(String work, Kind kind, ModelInstance quad) {
        Runnable ours = ours(Variant.VERTEX, quad), theirs = handWritten(kind, quad);
        // Where a ray grazes a bump, rounding decides whether it hits.
        Race.requireSamePicture(ours, theirs, kind == Kind.PARALLAX ? 1e-4 : 0);
        double[] ms = race.shorter(3).toFinish(ours, theirs);
        table.ratio(work, ms[0], "hand-written", ms[1], 1.1);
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

    private Runnable handWritten(Kind kind, ModelInstance quad) {
        HandWrittenShader shader = new HandWrittenShader(kind);
        return () -> shader.draw(props.camera, quad, props.lights);
    }
}
