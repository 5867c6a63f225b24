package gdx.normalmap.checks.web;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.backends.gwt.GwtApplication;
import com.badlogic.gdx.backends.gwt.GwtApplicationConfiguration;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import com.badlogic.gdx.utils.ScreenUtils;
import com.google.gwt.user.client.Window;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.Variant;
import gdx.normalmap.View;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.config.ConfigFile;
import gdx.normalmap.config.Setting;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.maps.HeightToNormal;
import gdx.normalmap.maps.NormalToHeight;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.model.TextureSet;
import gdx.normalmap.obj.NormalMapObjLoader;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.PairedAtlas;
import gdx.normalmap.sprite.PairedAtlasLoader;
import gdx.normalmap.sprite.PairedTexture;

/** Renders the scenes that the page's address names, and posts each picture to the server that the page came from. */
public final class WebCheck extends GwtApplication {
    private static final int SIZE = 512, SHINE_SIZE = 384;
    private static final String YARD = "shine/yard.hdr";

    /** Neither is preloaded. */
    private static final String TAGGED = "tagged/model.obj", ATLAS = "released/0.1.0/atlas/sprites.atlas";

    @Override
    public GwtApplicationConfiguration getConfig() {
        GwtApplicationConfiguration config = new GwtApplicationConfiguration(SIZE, SIZE);
        config.useGL30 = "2".equals(Window.Location.getParameter("webgl"));
        config.preserveDrawingBuffer = true;
        config.disableAudio = true;
        return config;
    }

    @Override
    public ApplicationListener createApplicationListener() {
        return new ApplicationAdapter() {
            private @Null AssetManager assets;

            @Override
            public void create() {
                assets = new AssetManager();
                NormalMapObjLoader.register(assets);
                assets.setLoader(PairedAtlas.class, new PairedAtlasLoader(assets.getFileHandleResolver()));
                assets.setLoader(TextureSet.class, new TextureSet.Loader(assets.getFileHandleResolver()));
                assets.load("wall", TextureSet.class, new TextureSet.Parameters("normal.png", "height.png"));
                assets.setLoader(EnvironmentMap.class, new EnvironmentMap.Loader(assets.getFileHandleResolver()));
                assets.load(YARD, EnvironmentMap.class);
                assets.load(TAGGED, Model.class);
                assets.load(ATLAS, PairedAtlas.class);
            }

            @Override
            public void render() {
                try {
                    if (assets == null || !assets.update()) return;
                    drawAll(assets);
                    post("done", Gdx.gl.glGetString(GL20.GL_VERSION) + ", error " + Gdx.gl.glGetError());
                } catch (RuntimeException e) {
                    post("done", e + ", caused by " + e.getCause());
                }
                assets = null;
            }
        };
    }

    private void drawAll(AssetManager assets) {
        for (String scene : Window.Location.getParameter("scenes").split(",")) {
            drawReference(scene, Variant.VERTEX, assets);
            drawReference(scene, Variant.DERIVATIVE, assets);
        }
        drawGlints(assets.get("wall", TextureSet.class).material);
        drawShine(assets.get(YARD, EnvironmentMap.class));
        drawSprite();
        Daylight.draw();
        post("daylight", getCanvasElement().toDataUrl());
        Shadows2D.draw();
        post("walls", getCanvasElement().toDataUrl());
        post("regions", "" + assets.get(ATLAS, PairedAtlas.class).getRegions().size);
        ModelInstance quad = new ModelInstance(assets.get(TAGGED, Model.class));
        post("maps", "" + quad.materials.first().size());
        drawNormals("tagged", quad);
        quad.materials.first().set(TextureAttribute.createNormal(new Texture("tagged/normal.png")));
        drawNormals("tagged-by-the-game", quad);
    }

    private void drawNormals(String name, ModelInstance instance) {
        NormalMapConfig config = new NormalMapConfig();
        config.view = View.NORMALS;
        draw(name, config, new OrthographicCamera(2, 2), instance, null);
    }

    private void draw(
            String name, NormalMapConfig config, Camera camera, ModelInstance instance, @Null Environment light) {
        ModelBatch batch = new ModelBatch(new NormalMapShaderProvider(config));
        ScreenUtils.clear(Color.BLACK, true);
        batch.begin(camera);
        batch.render(instance, light);
        batch.end();
        post(name, getCanvasElement().toDataUrl());
        batch.dispose();
    }

    private void drawReference(String scene, Variant variant, AssetManager assets) {
        FileHandle file = Gdx.files.internal(scene + ".json");
        NormalMapConfig config = NormalMapConfig.load(file);
        config.variant = variant;
        NormalMapObjLoader.Parameters parameters = new NormalMapObjLoader.Parameters();
        if (variant == Variant.DERIVATIVE) parameters.tangents = null; // so that it cannot fall back unseen
        Model model =
                NormalMapObjLoader.read(file.sibling("model.obj"), parameters).upload();
        ModelInstance instance = new ModelInstance(model);

        ObjectMap<String, Setting> settings = new ObjectMap<>();
        for (Setting setting : ConfigFile.read(file).settings()) settings.put(setting.key(), setting);
        instance.transform.setToTranslationAndScaling(
                vector(settings, "transform.position"), vector(settings, "transform.scale"));
        if (settings.containsKey("doubleSided")) {
            instance.materials.first().set(IntAttribute.createCullFace(GL20.GL_NONE));
        }
        addRelief(scene, instance.materials.first(), assets);
        Camera camera = new PerspectiveCamera(settings.get("camera.fov").asFloats(1)[0], SIZE, SIZE);
        camera.position.set(vector(settings, "camera.position"));
        camera.lookAt(vector(settings, "camera.target"));
        camera.near = settings.get("camera.near").asFloats(1)[0];
        camera.far = settings.get("camera.far").asFloats(1)[0];
        camera.update();

        draw(scene + "/" + variant, config, camera, instance, null);
        model.dispose();
    }

    /** What the launcher would take from the scene's config; but here, heights and depths are found by the module. */
    private static void addRelief(String scene, Material material, AssetManager assets) {
        if (scene.equals("wall/oblique")) {
            material.set(assets.get("wall", TextureSet.class).material);
        } else if (scene.equals("wall/grazing")) {
            Picture map = Pictures.read(Gdx.files.internal("wall/normal.png"));
            NormalToHeight converter = new NormalToHeight();
            converter.wrap = true;
            float depth = converter.convert(map, map);
            material.set(new HeightMapAttribute(Pictures.texture(map), depth));
        } else if (scene.startsWith("layers")) {
            Texture detail = Pictures.texture(Gdx.files.internal("layers/detail.png"));
            material.set(new SurfaceMapAttribute(SurfaceMapAttribute.Detail, detail).tiling(6));
        } else if (scene.startsWith("block")) {
            material.set(new NormalMapAttribute().triplanar(1.5f));
        }
    }

    /** The wall under a low sun, as it is, with its own shadows, and far away in a highlight, plain and steadied. */
    private void drawGlints(Material wall) {
        ModelInstance quad = new ModelInstance(NormalMapObjLoader.load(Gdx.files.internal("wall/model.obj")));
        Material material = quad.materials.first();
        material.set(wall);
        Environment sun = new Environment().add(new DirectionalLight().set(Color.WHITE, 1, 0, -0.25f));
        Environment noon = new Environment().add(new DirectionalLight().set(Color.WHITE, 0.2f, 0, -1));
        for (int on = 0; on < 2; on++) {
            NormalMapConfig config = new NormalMapConfig();
            ((HeightMapAttribute) material.get(TextureAttribute.Bump)).shadows = on == 1;
            draw("shadows" + on, config, from(2), quad, sun);
            config.specularAntialiasing = on == 1;
            draw("glints" + on, config, from(40), quad, noon);
        }
    }

    /** In the top left corner, at the size of the references. */
    private void drawShine(EnvironmentMap yard) {
        Environment light = new Environment();
        light.set(new EnvironmentMapAttribute(yard));
        Gdx.gl.glViewport(0, SIZE - SHINE_SIZE, SHINE_SIZE, SHINE_SIZE);
        for (String material : Window.Location.getParameter("shine").split(",")) {
            ShineScene scene = new ShineScene(material);
            draw("shine/" + material, NormalMapConfig.load(scene.config()), scene.camera(), scene.ball(), light);
        }
        Gdx.gl.glViewport(0, 0, SIZE, SIZE);
    }

    private static Camera from(float viewSize) {
        Camera camera = new OrthographicCamera(viewSize, viewSize);
        camera.position.z = 5;
        camera.update();
        return camera;
    }

    /** A ramp that rises to the right, turned so that it faces the lamps below, which come from a texture. */
    private void drawSprite() {
        Picture white = new Picture(16, 16), ramp = new Picture(16, 16);
        for (int i = 0; i < ramp.pixels.length; i++) {
            white.pixels[i] = -1;
            ramp.pixels[i] = i % 16 * 15 * 0x01010100 | 0xFF;
        }
        Picture normals = new HeightToNormal(0.75f * 17).convert(ramp);
        Sprite sprite = new Sprite(new PairedTexture(
                Pictures.texture(white).getTextureData(),
                Pictures.texture(normals).getTextureData()));
        sprite.setOriginBasedPosition(256, 256);
        sprite.setRotation(90);
        NormalMapBatch batch = new NormalMapBatch();
        batch.setEnvironment(new Environment());
        for (int i = 0; i < 10; i++) {
            batch.getEnvironment().add(new PointLight().set(Color.WHITE, 256, 256 - 400, 300, 12_500));
        }
        ScreenUtils.clear(Color.BLACK, true);
        batch.begin();
        sprite.draw(batch.asPolygonSpriteBatch());
        batch.end();
        post("sprite", getCanvasElement().toDataUrl());
    }

    private static Vector3 vector(ObjectMap<String, Setting> settings, String key) {
        return new Vector3(settings.get(key).asFloats(3));
    }

    private static native void post(String name, String body) /*-{
        var request = new XMLHttpRequest();
        request.open("POST", "/" + name, false);
        request.send(body);
    }-*/;
}
