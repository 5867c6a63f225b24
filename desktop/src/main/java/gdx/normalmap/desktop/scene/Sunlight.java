package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Sphere;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;

/** The launcher's sun, and the shadow map that it keeps round the scene. */
final class Sunlight implements Disposable {
    private static final int MAP_SIZE = 2048;

    private final ModelBatch depths = new ModelBatch(new NormalMapDepthShaderProvider());
    private final SavedTarget target = new SavedTarget();
    private final Vector3 centre = new Vector3();
    private @Null DirectionalShadowLight caster;
    private boolean casts;

    /** Adds the sun to an environment that has none. */
    void configure(@Null Settings.Sun sun, Scene scene, Environment environment) {
        casts = sun != null && sun.shadows();
        environment.shadowMap = null;
        if (sun == null) return;
        if (casts && caster == null) createCaster();
        DirectionalLight light = casts ? caster : new DirectionalLight();
        light.direction.set(sun.direction()).nor();
        light.color.set(sun.color());
        environment.add(light);
        if (!casts) return;

        environment.shadowMap = caster;
        Sphere bounds = scene.shadowBounds();
        centre.set(bounds.center);
        Camera camera = caster.getCamera();
        camera.viewportWidth = camera.viewportHeight = 2 * bounds.radius;
        camera.near = 0;
        camera.far = 4 * bounds.radius;
        camera.up.set(Math.abs(light.direction.y) > 0.9f ? Vector3.Z : Vector3.Y);
    }

    void castShadows(Scene scene) {
        if (!casts) return;
        target.save();
        Camera camera = caster.getCamera();
        camera.direction.set(caster.direction);
        camera.position.set(centre).mulAdd(caster.direction, -camera.far / 3);
        camera.normalizeUp();
        camera.update();
        caster.begin();
        depths.begin(camera);
        scene.castShadow(depths);
        depths.end();
        caster.end();
        target.restore();
    }

    @Override
    public void dispose() {
        depths.dispose();
        if (caster != null) caster.dispose();
    }

    private void createCaster() {
        target.save();
        caster = new DirectionalShadowLight(MAP_SIZE, MAP_SIZE, 1, 1, 0, 1);
        target.restore();
    }
}
