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
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.internal.LauncherKeys.Relief;
import java.util.EnumSet;
import java.util.Set;

/** Draws an exhibit as the settings say: the camera, the light, and one variant or two side by side. */
public final class Studio implements Disposable {
    private static final Relief[] FEATURES = Relief.values();
    private static final Color BACKDROP = new Color(0.16f, 0.17f, 0.19f, 1);

    public final OrbitCamera orbit = new OrbitCamera();
    public final Environment environment = new Environment();

    /** From -1 to 1 across one view, with y up. */
    public final Vector2 pointer = new Vector2(0.05f, 0.15f);

    /** The features that are on in the view that is being drawn. */
    public final Set<Relief> relief = EnumSet.noneOf(Relief.class);

    /** The features that the user has switched the other way than the settings say. */
    private final Set<Relief> flipped = EnumSet.noneOf(Relief.class);

    private Set<Relief> wanted = Set.of();

    final PerspectiveCamera camera = new PerspectiveCamera();
    final NormalMapConfig shading = new NormalMapConfig();
    final ModelBatch models = new ModelBatch(new NormalMapShaderProvider(shading));

    private final Sunlight sunlight = new Sunlight();

    /** Sets the light for these settings and this exhibit. */
    public void configure(Settings settings, Exhibit exhibit) {
        exhibit.configure(settings);
        wanted = settings.relief();
        environment.clear();
        environment.set(settings.hemisphere);
        sunlight.configure(settings.sun, exhibit, environment);
        if (exhibit.haze() != null) environment.set(ColorAttribute.createFog(exhibit.haze()));
    }

    /** Fills the bound frame buffer of this size. {@code variant} takes the place of the settings' own. */
    public void draw(Exhibit exhibit, Settings settings, Variant variant, int width, int height) {
        shading.set(settings.shading);
        if (showsScenery()) sunlight.castShadows(exhibit);
        Color background = !showsScenery() ? Color.BLACK : exhibit.haze() != null ? exhibit.haze() : BACKDROP;
        ScreenUtils.clear(background, true);
        if (shading.view == View.COMPARE && width > 1) {
            Relief without = settings.compareWithout;
            chooseRelief(without, false);
            drawView(exhibit, without != null ? variant : settings.compareWith, 0, width / 2, height);
            chooseRelief(without, true);
            drawView(exhibit, variant, width - width / 2, width / 2, height);
        } else {
            chooseRelief(null, false);
            drawView(exhibit, variant, 0, width, height);
        }
    }

    /** Switches a feature, and returns whether it is on now. */
    public boolean flip(Relief feature) {
        if (!flipped.add(feature)) flipped.remove(feature);
        return wanted.contains(feature) != flipped.contains(feature);
    }

    /** Returns to what the settings say. */
    public void unflip() {
        flipped.clear();
    }

    /** The views of normals and tangents show the model alone. */
    public boolean showsScenery() {
        return isLit(shading.view);
    }

    /** The other views hold vectors, which must not be smoothed: a blend of two at an edge would be neither. */
    public static boolean isLit(View view) {
        return view == View.LIT || view == View.COMPARE;
    }

    @Override
    public void dispose() {
        models.dispose();
        sunlight.dispose();
    }

    private void chooseRelief(@Null Relief forced, boolean on) {
        relief.clear();
        for (Relief feature : FEATURES) {
            if (feature == forced ? on : wanted.contains(feature) != flipped.contains(feature)) relief.add(feature);
        }
        shading.specularAntialiasing = relief.contains(Relief.ANTIALIASING);
    }

    private void drawView(Exhibit exhibit, Variant variant, int left, int width, int height) {
        Gdx.gl.glViewport(left, 0, width, height);
        camera.viewportWidth = width;
        camera.viewportHeight = height;
        orbit.apply(camera);
        shading.variant = variant;
        exhibit.draw(this);
    }
}
