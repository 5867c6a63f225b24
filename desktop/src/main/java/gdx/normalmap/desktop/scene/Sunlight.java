package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Sphere;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;
import java.nio.IntBuffer;

/** The launcher's sun, and the shadow map that it keeps round the scene. */
final class Sunlight implements Disposable {
    private static final int MAP_SIZE = 2048;

    private final ModelBatch depths = new ModelBatch(new NormalMapDepthShaderProvider());
    private final IntBuffer boundTarget = BufferUtils.newIntBuffer(16);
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

    /** Leaves the frame buffer bound that was, but not the viewport. */
    void castShadows(Scene scene) {
        if (!casts) return;
        Gdx.gl.glGetIntegerv(GL20.GL_FRAMEBUFFER_BINDING, boundTarget);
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
        Gdx.gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, boundTarget.get(0));
    }

    @Override
    public void dispose() {
        depths.dispose();
        if (caster != null) caster.dispose();
    }

    /** libGDX binds the window's frame buffer after it has made one. */
    private void createCaster() {
        Gdx.gl.glGetIntegerv(GL20.GL_FRAMEBUFFER_BINDING, boundTarget);
        caster = new DirectionalShadowLight(MAP_SIZE, MAP_SIZE, 1, 1, 0, 1);
        Gdx.gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, boundTarget.get(0));
    }
}
