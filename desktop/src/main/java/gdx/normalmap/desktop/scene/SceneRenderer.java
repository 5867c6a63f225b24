package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ScreenUtils;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.Variant;
import gdx.normalmap.View;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.LauncherKeys.Inspection;
import gdx.normalmap.desktop.settings.LauncherKeys.Relief;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.shader.Sky;
import java.util.EnumSet;
import java.util.Set;

/** Draws a scene with the camera and lights of the settings, as one view or as two side by side for comparison. */
public final class SceneRenderer implements Disposable {
    private static final Relief[] FEATURES = Relief.values();

    public final OrbitCamera orbit = new OrbitCamera();
    public final Environment environment = new Environment();

    /** The mouse position, from -1 to 1 across one view, with y up. */
    public final Vector2 pointer = new Vector2(0.05f, 0.15f);

    /** The surface features (parallax, detail map and so on) that are switched on in the view being drawn. */
    public final Set<Relief> relief = EnumSet.noneOf(Relief.class);

    private boolean scenery;
    private Color background = Color.BLACK;
    private @Null EnvironmentMapAttribute panorama;

    /** The skybox that draws the panorama as the background. Created when first needed. */
    private @Null Sky sky;

    private boolean showsSky;
    private Set<Relief> wanted = Set.of();

    final PerspectiveCamera camera = new PerspectiveCamera();
    final NormalMapConfig shading = new NormalMapConfig();
    final ModelBatch models = new ModelBatch(new NormalMapShaderProvider(shading));

    private final Sunlight sunlight = new Sunlight();

    /** Applies the settings to the scene, and sets up the lights, the skybox, the fog and the background colour. */
    public void configure(Settings settings, Scene scene) {
        scene.configure(settings);
        wanted = settings.relief();
        scenery = settings.isLit() && (settings.inspect == Inspection.NONE || scene.isFlat());
        if (settings.inspect != Inspection.NONE && settings.inspect != Inspection.CLAY) {
            wanted.retainAll(settings.inspect == Inspection.MAP ? Set.of(Relief.TRIPLANAR) : Set.of());
        }
        environment.clear();
        usePanorama(scene.environmentMap);
        if (panorama != null) {
            panorama.intensity = settings.get(LauncherKeys.ENVIRONMENT_INTENSITY);
            panorama.rotation = settings.get(LauncherKeys.ENVIRONMENT_ROTATION);
            environment.set(panorama);
        }
        if (panorama == null || settings.hasHemisphere()) environment.set(settings.hemisphere);
        showsSky = panorama != null && scenery && !scene.isFlat() && settings.showsPanorama();
        if (showsSky && sky == null) sky = new Sky(panorama, shading);
        sunlight.configure(settings, panorama, scene, environment);
        Color fog = scenery ? scene.fogColor() : null;
        if (fog != null) environment.set(ColorAttribute.createFog(fog));
        background = fog != null ? fog : settings.isLit() ? settings.backdrop : Color.BLACK;
    }

    private void usePanorama(@Null EnvironmentMap map) {
        if (panorama != null && panorama.map == map) return;
        if (sky != null) sky.dispose();
        sky = null;
        panorama = map == null ? null : new EnvironmentMapAttribute(map);
    }

    /**
     * Draws the scene into the bound frame buffer, in a viewport that starts at pixel row {@code bottom}.
     * {@code variant} is used in place of the variant in the settings.
     */
    public void draw(Scene scene, Settings settings, Variant variant, int bottom, int width, int height) {
        shading.set(settings.shading);
        if (settings.isLit()) sunlight.castShadows(scene);
        ScreenUtils.clear(background, true);
        Relief without = settings.compareWithout;
        boolean split = shading.view == View.COMPARE && width > 1;
        int viewWidth = split ? width / 2 : width;
        if (split) {
            Gdx.gl.glViewport(0, bottom, viewWidth, height);
            chooseRelief(without, false);
            drawView(scene, without != null ? variant : settings.compareWith, viewWidth, height);
        }
        Gdx.gl.glViewport(width - viewWidth, bottom, viewWidth, height);
        chooseRelief(split ? without : null, true);
        drawView(scene, variant, viewWidth, height);
    }

    /** Whether extras such as ground, fog and sky are drawn. The debug and inspection views show the model alone. */
    public boolean showsScenery() {
        return scenery;
    }

    /** Whether normal mapping is on in the view being drawn. Parallax is off whenever normal mapping is. */
    public boolean showsMaps() {
        return shading.variant != Variant.OFF;
    }

    @Override
    public void dispose() {
        models.dispose();
        sunlight.dispose();
        usePanorama(null);
    }

    private void chooseRelief(@Null Relief forced, boolean on) {
        relief.clear();
        for (Relief feature : FEATURES) {
            if (feature == forced ? on : wanted.contains(feature)) relief.add(feature);
        }
        shading.specularAntialiasing = relief.contains(Relief.ANTIALIASING);
    }

    private void drawView(Scene scene, Variant variant, int width, int height) {
        camera.viewportWidth = width;
        camera.viewportHeight = height;
        orbit.apply(camera);
        shading.variant = variant;
        if (showsSky) {
            models.begin(camera);
            models.render(sky);
            models.end();
        }
        scene.draw(this);
    }
}
