package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.maps.MapLayer;
import com.badlogic.gdx.maps.objects.EllipseMapObject;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.maps.tiled.renderers.OrthogonalTiledMapRenderer;
import com.badlogic.gdx.math.Ellipse;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.Occluders;
import gdx.normalmap.sprite.PairedAtlas;
import gdx.normalmap.sprite.PairedTexture;
import gdx.normalmap.sprite.PairedTmxMapLoader;

/** The 2D demo: a top-down hall lit by fires and by a light at the pointer. Its columns and guard cast shadows. */
public final class SpriteScene extends Scene {
    /** Sizes in the tile map's pixels. A bay is the stretch of wall between two pillars. */
    private static final float WIDTH = 2000, HEIGHT = 1120, TILE = 80, BAY = 3 * TILE;

    private static final Color FIRE = new Color(1, 0.62f, 0.3f, 1), GEM_LIGHT = new Color(0.2f, 0.85f, 0.8f, 1);

    private final NormalMapConfig config = new NormalMapConfig();
    private final NormalMapBatch batch = new NormalMapBatch(400, config);
    private final Environment environment = new Environment();
    private final TiledMap map = loadMap();
    private final OrthogonalTiledMapRenderer tiles = new OrthogonalTiledMapRenderer(map, batch);
    private final PairedAtlas atlas = new PairedAtlas(FileKinds.asset("sprites/sprites.atlas"));
    private final PairedTexture cloth = new PairedTexture(FileKinds.asset("sprites/banner.png"));
    private final Array<Sprite> gears = new Array<>(),
            shields = new Array<>(),
            gems = new Array<>(),
            flames = new Array<>();
    private final Array<Banner> banners = new Array<>();
    private final Array<RangedLight> torches = new Array<>();
    private final RangedLight pointerLight = new RangedLight(new Color(0.75f, 0.85f, 1, 1), 0, 0, 170, 800);
    private final ColorAttribute specular = ColorAttribute.createSpecular(Color.BLACK);
    private final Matrix4 projection = new Matrix4();
    private final Occluders walls = new Occluders();
    private final Guard guard = new Guard(atlas, walls);

    /** The upright sprites that stand on the floor (columns, braziers and the guard), sorted back to front. */
    private final Array<Sprite> figures = new Array<>();

    private @Null EffectAttribute effect;

    public SpriteScene() {
        cloth.setFilter(TextureFilter.Linear, TextureFilter.Linear);
        pointerLight.shadowSoftness = 5;
        environment.add(pointerLight);
        batch.material.set(specular, FloatAttribute.createShininess(40));
        batch.setEnvironment(environment);
        batch.setEvenPools(true);
        batch.setRoundness(0.7f);
        batch.setOccluders(walls);
        lightTorches((TiledMapTileLayer) map.getLayers().get(0));
        for (int bay = 0; bay < 8; bay++) decorateBay(bay);
        addColumns(map.getLayers().get("columns"));
        lightBrazier(520, 60);
        lightBrazier(1480, 60);
        figures.add(guard.sprite);
    }

    private static TiledMap loadMap() {
        TmxMapLoader.Parameters smooth = new TmxMapLoader.Parameters();
        smooth.textureMinFilter = smooth.textureMagFilter = TextureFilter.Linear;
        return PairedTmxMapLoader.pair(new TmxMapLoader(FileKinds::asset).load("sprites/hall.tmx", smooth));
    }

    private void lightTorches(TiledMapTileLayer wall) {
        for (int i = 0; i < wall.getWidth() * wall.getHeight(); i++) {
            int column = i % wall.getWidth(), row = i / wall.getWidth();
            if (!wall.getCell(column, row).getTile().getProperties().containsKey("torch")) continue;
            float x = (column + 0.5f) * TILE, y = (row + 0.5f) * TILE;
            addFire(new RangedLight(FIRE, x, y + 20, 90, 300), y + 28);
        }
    }

    private void lightBrazier(float x, float y) {
        figures.add(stand("brazier", x, y));
        addFire(new RangedLight(FIRE, x, y - 14, 150, 950), y + 84);
        torches.peek().shadowSoftness = 8;
    }

    private void addFire(RangedLight torch, float flameY) {
        torches.add(torch);
        environment.add(torch);
        flames.add(place("flame", torch.position.x, flameY, 1, 1));
        flames.peek().setOrigin(24, 4);
    }

    private void addColumns(MapLayer bases) {
        walls.addObjects(bases, 1);
        for (EllipseMapObject object : bases.getObjects().getByType(EllipseMapObject.class)) {
            Ellipse base = object.getEllipse();
            figures.add(stand("column", base.x + base.width / 2, base.y - 4));
        }
    }

    /** Decorates one bay of the wall. Odd bays have a niche with a gem; the others get a banner, gears or a shield. */
    private void decorateBay(int bay) {
        float x = bay * BAY + 2 * TILE, top = HEIGHT;
        if (bay % 2 == 1) {
            gems.add(place("gem", x, top - 235, 0.6f, 0.6f));
            environment.add(new RangedLight(GEM_LIGHT, x + 12, top - 215, 45, 150));
        } else if (bay % 6 == 0) {
            banners.add(new Banner(x, top - 22));
        } else if (bay == 2) {
            gears.add(place("gear", x - 14, top - 110, 1, 1), place("gear", x + 28, top - 200, -0.75f, 0.75f));
        } else {
            shields.add(place("shield", x, top - 150, -1.1f, 1.1f));
        }
    }

    /** Loads the effect file, and sets a dimmed hemisphere light so that the point lights stand out. */
    @Override
    public void configure(Settings settings) {
        if (effectFile.load(effectSource(settings), settings.uniforms)) {
            effect = effectFile.own();
            batch.material.remove(EffectAttribute.Type);
            if (effect != null) batch.material.set(effect);
        }
        HemisphereLightAttribute dusk = settings.hemisphere.copy().highlight(0);
        dusk.sky.mul(0.16f, 0.2f, 0.32f, 1);
        dusk.ground.set(dusk.sky).mul(0.7f); // surfaces that face down the screen get the ground colour
        environment.set(dusk);
    }

    @Override
    public void pose(double seconds) {
        EffectFile.setTime(effect, seconds);
        for (int i = 0; i < gears.size; i++) {
            gears.get(i).setRotation((float) (20 * seconds / gears.get(i).getScaleX() % 360));
        }
        for (int i = 0; i < banners.size; i++) banners.get(i).pose(seconds);
        guard.pose(seconds);
        figures.sort((a, b) -> Float.compare(b.getY(), a.getY()));
        for (int i = 0; i < torches.size; i++) {
            float flicker = (float) (Math.sin(9 * seconds + 5 * i) + Math.sin(14.3 * seconds + 2 * i));
            torches.get(i).intensity = 1.15f + 0.06f * flicker;
            flames.get(i).setScale(1, 1 + 0.07f * flicker);
            flames.get(i).setRotation(5 * (float) Math.sin(4 * seconds + i));
        }
    }

    @Override
    public boolean isFlat() {
        return true;
    }

    @Override
    public Framing framing() {
        return new Framing(Vector3.Zero, Vector3.Z, 1, 1, 1);
    }

    @Override
    public void draw(SceneRenderer renderer) {
        float aspect = renderer.camera.viewportWidth / renderer.camera.viewportHeight;
        float height = Math.min(HEIGHT, WIDTH / aspect), width = height * aspect;
        float left = (WIDTH - width) / 2, bottom = (HEIGHT - height) / 2;
        pointerLight.position.x = left + (1 + renderer.pointer.x) * width / 2;
        pointerLight.position.y = bottom + (1 + renderer.pointer.y) * height / 2;
        config.set(renderer.shading);
        projection.setToOrtho2D(left, bottom, width, height);
        tiles.setView(projection, left, bottom, width, height);
        specular.color.set(0.05f, 0.05f, 0.05f, 1);
        if (renderer.showsScenery()) tiles.render();

        batch.begin();
        for (int i = 0; i < banners.size; i++) banners.get(i).draw(batch, cloth);
        batch.end();

        specular.color.set(0.55f, 0.55f, 0.5f, 1);
        batch.begin();
        draw(gears, 0);
        draw(shields, 0);
        draw(gems, 0.35f);
        drawFigures();
        if (renderer.showsScenery()) draw(flames, 1);
        batch.setGlow(0);
        batch.end();
    }

    @Override
    public void dispose() {
        batch.dispose();
        map.dispose();
        atlas.dispose();
        cloth.dispose();
        effectFile.dispose();
    }

    private void draw(Array<Sprite> sprites, float glow) {
        batch.setGlow(glow);
        for (int i = 0; i < sprites.size; i++) sprites.get(i).draw(batch);
    }

    private void drawFigures() {
        batch.setGlow(0);
        for (int i = 0; i < figures.size; i++) {
            batch.setUpright(figures.get(i).getY());
            figures.get(i).draw(batch);
        }
        batch.setFlat();
    }

    private Sprite stand(String name, float x, float feetY) {
        Sprite sprite = atlas.createSprite(name);
        sprite.setPosition(x - sprite.getWidth() / 2, feetY);
        return sprite;
    }

    private Sprite place(String name, float x, float y, float scaleX, float scaleY) {
        Sprite sprite = atlas.createSprite(name);
        // Sprite.setOriginCenter is not used, as it misses the centre of a sprite that the packer has trimmed.
        sprite.setOrigin(sprite.getWidth() / 2, sprite.getHeight() / 2);
        sprite.setPosition(x - sprite.getOriginX(), y - sprite.getOriginY());
        sprite.setScale(scaleX, scaleY);
        return sprite;
    }
}
