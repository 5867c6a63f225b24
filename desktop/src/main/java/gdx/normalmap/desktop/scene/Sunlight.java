package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.math.collision.Sphere;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.SunShadowLight;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;

/**
 * Manages the directional lights: the sun extracted from the panorama, and the sun given in the settings. At most one
 * casts shadows: the panorama's sun if there is one, and otherwise the sun of the settings.
 */
final class Sunlight implements Disposable {
    private static final int MAP_SIZE = 2048;

    private final ModelBatch depths = new ModelBatch(new NormalMapDepthShaderProvider());
    private @Null SunShadowLight caster;

    /** The sphere that the shadow map covers. Null while no sun casts shadows. */
    private @Null Sphere bounds;

    /** Adds the suns to {@code environment}, which the caller must have cleared, and sets its shadow map. */
    void configure(Settings settings, @Null EnvironmentMapAttribute panorama, Scene scene, Environment environment) {
        Settings.Sun sun = settings.sun;
        boolean ofPanorama = panorama != null && panorama.map.hasSeparateSun(),
                ownShadows = sun != null && sun.shadows();
        if (ofPanorama || ownShadows) {
            if (caster == null) caster = new SunShadowLight(MAP_SIZE, null);
            caster.surroundings = ofPanorama ? panorama : null;
            environment.add(caster);
        }
        if (sun != null) {
            DirectionalLight light = ownShadows ? caster : new DirectionalLight();
            light.direction.set(sun.direction()).nor();
            light.color.set(sun.color());
            if (!ownShadows) environment.add(light);
        }
        bounds = ownShadows || ofPanorama && settings.get(LauncherKeys.SUN_SHADOWS) ? scene.shadowBounds() : null;
        environment.shadowMap = bounds != null ? caster : null;
    }

    void castShadows(Scene scene) {
        if (bounds == null) return;
        caster.begin(bounds.center, bounds.radius);
        depths.begin(caster.getCamera());
        scene.castShadow(depths);
        depths.end();
        caster.end();
    }

    @Override
    public void dispose() {
        depths.dispose();
        if (caster != null) caster.dispose();
    }
}
