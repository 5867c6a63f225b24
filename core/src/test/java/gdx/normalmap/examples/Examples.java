package gdx.normalmap.examples;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.utils.ShaderProvider;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.renderers.OrthogonalTiledMapRenderer;
import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.ChainShape;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.EdgeShape;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.Shape;
import com.badlogic.gdx.utils.Array;
import gdx.normalmap.Lighting;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.NormalMapping;
import gdx.normalmap.ToneMapping;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SpotShadowLight;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.HeightToNormal;
import gdx.normalmap.maps.NormalToHeight;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.model.TextureSet;
import gdx.normalmap.obj.NormalMapObjLoader;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;
import gdx.normalmap.shader.NormalMapProgram;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.Occluder;
import gdx.normalmap.sprite.Occluders;
import gdx.normalmap.sprite.PairedAssets;
import gdx.normalmap.sprite.PairedTmxMapLoader;
import java.util.List;

/** The code that the manual shows. {@link ManualTest} runs it, and checks that the manual still quotes it. */
final class Examples {
    private Examples() {}

    static ModelBatch adopt(Environment environment, Model model) {
        ModelBatch batch = new ModelBatch(new NormalMapShaderProvider()); // the only required change

        environment.remove(ColorAttribute.AmbientLight); // optional: a sky and a ground in place of flat ambient light
        environment.set(new HemisphereLightAttribute(Color.WHITE, Color.DARK_GRAY, Vector3.Y));
        NormalMapping.prepare(model); // optional: MikkTSpace tangents and mipmaps
        return batch;
    }

    static void material(Material material, Texture normalMap) {
        material.set(TextureAttribute.createNormal(normalMap));
        material.set(new NormalMapAttribute().strength(0.6f).convention(Convention.DIRECTX));
    }

    static Material metal() {
        Material gold = new Material(ColorAttribute.createDiffuse(1, 0.85f, 0.55f, 1));
        gold.set(new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, null));
        gold.set(new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, null).amount(0.2f));
        gold.set(new NormalMapAttribute().lighting(Lighting.LINEAR));
        return gold;
    }

    static void roughness(Material material, Texture packed) {
        material.set(new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, packed)); // its green
        material.set(new SurfaceMapAttribute(SurfaceMapAttribute.Occlusion, packed)); // its red
        material.set(new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, packed)); // its blue
        material.set(new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, null).amount(0.6f)); // or only a number
    }

    static EnvironmentMap environmentMap(Environment environment) {
        EnvironmentMap sky = new EnvironmentMap(Gdx.files.internal("sky.hdr")); // dispose it after its last use
        environment.set(new EnvironmentMapAttribute(sky).intensity(0.8f).rotation(90));
        return sky;
    }

    static void managedEnvironmentMap(AssetManager assets) {
        assets.setLoader(EnvironmentMap.class, new EnvironmentMap.Loader(assets.getFileHandleResolver()));
        assets.load("sky.hdr", EnvironmentMap.class);
    }

    static void gltfTangents(Model model) {
        NormalMapping.Options options = new NormalMapping.Options();
        options.replaceTangents = true;
        NormalMapping.prepare(model, options);
    }

    static void exactSkinning(Model model) {
        NormalMapping.Options options = new NormalMapping.Options();
        options.exactSkinning = true;
        NormalMapping.prepare(model, options);
    }

    static void effect(Material material, FileHandle file, Texture noise) {
        EffectAttribute dissolve = new EffectAttribute(file).set("u_noise", noise);
        material.set(dissolve);
        dissolve.set("u_gone", 0.4f); // at any time
    }

    static ModelBatch shadows() {
        ModelBatch shadowBatch = new ModelBatch(new NormalMapDepthShaderProvider());
        return shadowBatch;
    }

    static SpotShadowLight flashlight(Environment environment, Vector3 position, Vector3 direction) {
        SpotShadowLight flashlight = new SpotShadowLight(1024, Color.WHITE, position, direction, 20, 30);
        environment.add(flashlight);
        environment.shadowMap = flashlight;
        return flashlight;
    }

    static void castShadows(SpotShadowLight flashlight, ModelBatch shadowBatch, Array<ModelInstance> instances) {
        flashlight.begin(); // in each frame, before the scene is drawn
        shadowBatch.begin(flashlight.getCamera());
        shadowBatch.render(instances);
        shadowBatch.end();
        flashlight.end();
    }

    static ModelBatch configured(FileHandle file) {
        NormalMapConfig config = NormalMapConfig.load(file); // such as Gdx.files.internal("normalmap.json")
        ModelBatch batch = new ModelBatch(new NormalMapShaderProvider(config));
        config.strength = 0.5f; // any field may change between frames
        return batch;
    }

    static void bareProgram(Mesh mesh, Material material, Environment environment, Camera camera, Matrix4 transform) {
        NormalMapProgram program = new NormalMapProgram(mesh, material, environment); // once

        program.bind(camera, transform); // for each draw
        mesh.render(program, GL20.GL_TRIANGLES);

        program.dispose();
    }

    static ShaderProvider withFallback(NormalMapConfig config, ShaderProvider waterShaders) {
        NormalMapShaderProvider provider = new NormalMapShaderProvider(config, waterShaders);
        provider.alsoHandOver(renderable -> "water".equals(renderable.material.id));
        return provider;
    }

    static Model obj(AssetManager assets, String path) {
        NormalMapObjLoader.register(assets);
        assets.load(path, Model.class);
        return assets.finishLoadingAsset(path);
    }

    static Texture fromHeights(FileHandle heights) {
        HeightToNormal converter = new HeightToNormal(8);
        converter.wrap = true;
        Texture normalMap = Pictures.texture(converter.convert(Pictures.read(heights)));
        return normalMap;
    }

    static void parallax(Material material, Picture normals) {
        NormalToHeight converter = new NormalToHeight();
        converter.wrap = true;
        Picture heights = new Picture(normals.width, normals.height);
        float depth = converter.convert(normals, heights);
        material.set(new HeightMapAttribute(Pictures.texture(heights), depth).shadows(true));
    }

    static void layers(Material material, Texture grain) {
        material.set(new SurfaceMapAttribute(SurfaceMapAttribute.Detail, grain)
                .tiling(8)
                .amount(0.5f));
        material.set(new NormalMapAttribute().triplanar(2));
    }

    static void textureSets(ModelInstance wall, AssetManager assets) {
        TextureSet bricks = TextureSet.load(Gdx.files.internal("bricks"));
        wall.materials.first().set(bricks.material);

        assets.setLoader(TextureSet.class, new TextureSet.Loader(assets.getFileHandleResolver()));
        assets.load("bricks", TextureSet.class, new TextureSet.Parameters("color.jpg", "normal.png"));
    }

    static void unlit(NormalMapBatch batch, Texture sky) {
        batch.begin();
        batch.setGlow(1); // unlit from here on, with no flush
        batch.draw(sky, 0, 0);
        batch.setGlow(0); // lit again
        batch.end();
    }

    /** The hour runs from 0 to 24. The sun rises in the east at 6, and stands in the south at noon. */
    static void setHour(float hour, DirectionalLight sun, ColorAttribute ambient) {
        float angle = (hour - 6) * 15, day = MathUtils.clamp(3 * MathUtils.sinDeg(angle), 0, 1);
        sun.direction
                .set(-MathUtils.cosDeg(angle), 0.5f, -Math.max(MathUtils.sinDeg(angle), 0.4f))
                .nor();
        sun.color.set(0.7f * day, 0.62f * day * day, 0.5f * day * day, 1);
        ambient.color.set(0.12f, 0.15f, 0.3f, 1).lerp(0.55f, 0.55f, 0.6f, 1, day);
    }

    /** Call it after the ground is drawn, and before the figures are. */
    static void drawSunShadow(Batch batch, Sprite figure, float feetY, DirectionalLight sun, Affine2 shear) {
        shear.setToTranslation(figure.getX(), feetY);
        shear.m01 = -sun.direction.x / sun.direction.z; // where a point that is one unit up falls on the ground
        shear.m11 = -sun.direction.y / sun.direction.z;
        shear.translate(0, figure.getY() - feetY); // a frame may have a margin below the feet
        batch.setColor(0, 0, 0, 0.6f * sun.color.r);
        batch.draw(figure, figure.getWidth(), figure.getHeight(), shear);
        batch.setColor(Color.WHITE);
    }

    static void shadows(TiledMap map, NormalMapBatch batch) {
        Occluders walls = new Occluders();
        walls.setMap(map);
        walls.addTiles((TiledMapTileLayer) map.getLayers().get("walls"), 1); // the renderer's unit scale
        Occluder door = walls.addBox(0, -2, 32, 4); // x, y, width, height
        batch.setOccluders(walls);

        door.setTransform(96, 64, 45); // x, y, degrees
    }

    static Occluder addFixture(Occluders walls, Fixture fixture) {
        Shape shape = fixture.getShape();
        if (shape instanceof CircleShape) {
            Vector2 centre = ((CircleShape) shape).getPosition();
            return walls.addCircle(centre.x, centre.y, shape.getRadius());
        }
        boolean solid = shape instanceof PolygonShape;
        float[] points = new float[2 * (solid ? ((PolygonShape) shape).getVertexCount() : shape.getChildCount() + 1)];
        Vector2 point = new Vector2();
        for (int i = 0; i < points.length / 2; i++) {
            if (solid) ((PolygonShape) shape).getVertex(i, point);
            if (shape instanceof ChainShape) ((ChainShape) shape).getVertex(i, point);
            if (shape instanceof EdgeShape && i == 0) ((EdgeShape) shape).getVertex1(point);
            if (shape instanceof EdgeShape && i == 1) ((EdgeShape) shape).getVertex2(point);
            points[2 * i] = point.x;
            points[2 * i + 1] = point.y;
        }
        return solid ? walls.add(points) : walls.addEdges(points);
    }

    static void follow(Occluder occluder, Body body) {
        occluder.setTransform(body.getPosition().x, body.getPosition().y, body.getAngle() * MathUtils.radDeg);
    }

    static void managedSprites(AssetManager assets) {
        PairedAssets.register(assets);
        assets.load("sprites.atlas", TextureAtlas.class);
    }

    static OrthogonalTiledMapRenderer tiles(String tmxFile, NormalMapBatch batch) {
        TiledMap map = new PairedTmxMapLoader().load(tmxFile);
        OrthogonalTiledMapRenderer renderer = new OrthogonalTiledMapRenderer(map, batch);
        return renderer;
    }

    static List<ModelBatch> withFallbacks(ShaderProvider oldProvider, ShaderProvider oldDepthProvider) {
        NormalMapConfig config = new NormalMapConfig();
        ModelBatch batch = new ModelBatch(new NormalMapShaderProvider(config, oldProvider));
        ModelBatch shadowBatch = new ModelBatch(new NormalMapDepthShaderProvider(config, oldDepthProvider));
        return List.of(batch, shadowBatch);
    }

    static Material glass() {
        Material glass = new Material(
                ColorAttribute.createDiffuse(Color.BLACK),
                new BlendingAttribute(GL20.GL_ONE, GL20.GL_ONE_MINUS_SRC_ALPHA, 0.1f), // it blocks a tenth of the light
                new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, null).amount(0),
                new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, null).amount(0.05f),
                new NormalMapAttribute().toneMapping(ToneMapping.NONE));
        return glass;
    }
}
