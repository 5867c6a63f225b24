package gdx.normalmap.checks.game;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Version;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.resolvers.AbsoluteFileHandleResolver;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.renderers.OrthogonalTiledMapRenderer;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ScreenUtils;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.NormalMapping;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.maps.NormalMaps;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.obj.NormalMapObjLoader;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.PairedTexture;
import gdx.normalmap.sprite.PairedTmxMapLoader;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Draws a rippled normal map in each way that a game would, and fails unless the ripples are lit as they should be. */
public final class Game extends ApplicationAdapter {
    private static final int SIZE = 128;
    private static final String QUAD = """
            mtllib quad.mtl
            v -1 -1 -2
            v 1 -1 -2
            v 1 1 -2
            v -1 1 -2
            vt 0 0
            vt 1 0
            vt 1 1
            vt 0 1
            usemtl ripples
            f 1/1 2/2 3/3 4/4
            """;

    private final Environment environment = new Environment();
    private final FileHandle folder = FileHandle.tempDirectory("game");

    public static void main(String[] arguments) {
        Lwjgl3ApplicationConfiguration config = new Lwjgl3ApplicationConfiguration();
        config.setWindowedMode(SIZE, SIZE);
        config.disableAudio(true);
        new Lwjgl3Application(new Game(), config);
    }

    @Override
    public void render() {
        environment.set(new HemisphereLightAttribute(Color.WHITE, Color.BLACK, Vector3.Y));
        FileHandle ripples =
                paint("ripples.png", i -> NormalMaps.encode(0, i / SIZE % 32 < 16 ? 0.6f : -0.6f, 0.8f, 255));
        folder.child("quad.obj").writeString(QUAD, false);
        folder.child("quad.mtl").writeString("newmtl ripples\nnorm ripples.png\n", false);
        folder.child("config.json").writeString("{variant: gram-schmidt}", false);

        draw("A built model", build(ripples), new NormalMapConfig());
        draw(
                "A prepared model",
                NormalMapping.prepare(build(ripples)),
                NormalMapConfig.load(folder.child("config.json")));
        draw("An OBJ", NormalMapObjLoader.load(folder.child("quad.obj")), new NormalMapConfig());

        NormalMapBatch sprites = new NormalMapBatch();
        sprites.setEnvironment(environment);
        ScreenUtils.clear(Color.BLACK, true);
        sprites.begin();
        sprites.draw(new PairedTexture(paint("white.png", i -> -1), ripples), 0, 0);
        sprites.end();
        check("A sprite");
        drawTiles(sprites, ripples);
        Gdx.app.exit();
    }

    @Override
    public void dispose() {
        folder.deleteDirectory();
    }

    /** Through the class that Spine asks for, and with enough lamps, out of view, to need their texture. */
    private void drawTiles(NormalMapBatch sprites, FileHandle normals) {
        normals.copyTo(folder.child("white_normal.png"));
        folder.child("m.tmx")
                .writeString(
                        "<map orientation='orthogonal' width='1' height='1' tilewidth='128' tileheight='128'>"
                                + "<tileset firstgid='1' name='t' tilewidth='128' tileheight='128'><image"
                                + " source='white.png'/></tileset>"
                                + "<layer name='l' width='1' height='1'><data encoding='csv'>1</data></layer></map>",
                        false);
        AssetManager assets = new AssetManager(new AbsoluteFileHandleResolver());
        assets.setLoader(TiledMap.class, new PairedTmxMapLoader(assets.getFileHandleResolver()));
        assets.load(folder + "/m.tmx", TiledMap.class);
        TiledMap map = assets.finishLoadingAsset(folder + "/m.tmx");
        for (int i = 0; i < 9; i++) environment.add(new RangedLight(Color.WHITE, -50, 0, 5, 10));
        OrthogonalTiledMapRenderer renderer = new OrthogonalTiledMapRenderer(map, sprites.asPolygonSpriteBatch());
        renderer.setView(sprites.getProjectionMatrix(), 0, 0, SIZE, SIZE);
        ScreenUtils.clear(Color.BLACK, true);
        renderer.render();
        check("A tile map");
        assets.dispose();
    }

    private FileHandle paint(String name, IntUnaryOperator pixelAt) {
        Picture picture = new Picture(SIZE, SIZE);
        Arrays.setAll(picture.pixels, pixelAt);
        PixmapIO.writePNG(folder.child(name), picture.toPixmap());
        return folder.child(name);
    }

    private static Model build(FileHandle map) {
        Material material = new Material(TextureAttribute.createNormal(new Texture(map)));
        ModelBuilder builder = new ModelBuilder();
        builder.begin();
        builder.part("face", GL20.GL_TRIANGLES, Usage.Position | Usage.Normal | Usage.TextureCoordinates, material)
                .rect(-1, -1, -2, 1, -1, -2, 1, 1, -2, -1, 1, -2, 0, 0, 1);
        return builder.end();
    }

    private void draw(String what, Model model, NormalMapConfig config) {
        NormalMapShaderProvider provider = new NormalMapShaderProvider(config);
        ModelBatch batch = new ModelBatch(provider);
        ModelInstance instance = new ModelInstance(model);
        provider.precompile(instance, environment);
        ScreenUtils.clear(Color.BLACK, true);
        batch.begin(new OrthographicCamera(2, 2));
        batch.render(instance, environment);
        batch.end();
        check(what);
        batch.dispose();
        model.dispose();
    }

    private static void check(String what) {
        Pixmap frame = Pixmap.createFromFrameBuffer(0, 0, SIZE, SIZE);
        int facingDown = frame.getPixel(64, 8) >>> 24, facingUp = frame.getPixel(64, 24) >>> 24;
        frame.dispose();
        System.out.println(what + " on libGDX " + Version.MAJOR + "." + Version.MINOR + "." + Version.REVISION
                + ": ripples facing up " + facingUp + " (204 expected), and down " + facingDown + " (51 expected)");
        if (Math.abs(facingUp - 204) > 2 || Math.abs(facingDown - 51) > 2) {
            throw new IllegalStateException("Wrongly lit.");
        }
    }
}
