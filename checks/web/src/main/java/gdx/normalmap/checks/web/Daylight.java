package gdx.normalmap.checks.web;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ScreenUtils;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.SpotShadowLight;
import gdx.normalmap.attributes.SunShadowLight;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;
import gdx.normalmap.shader.Sky;

/**
 * A floor under a blue sky with a red sun at its zenith, and a green flashlight. One lid shades the left half of the
 * floor from the sun, and another the near half from the flashlight.
 */
final class Daylight {
    private Daylight() {}

    static void draw() {
        float[] rgb = new float[3 * 256 * 128];
        for (int i = 0; i < rgb.length / 3; i++) {
            rgb[3 * i] = i < 256 ? 5000 : 0;
            rgb[3 * i + 2] = 1;
        }
        NormalMapConfig config = new NormalMapConfig();
        config.smoothShadows = true;
        EnvironmentMapAttribute surroundings =
                new EnvironmentMapAttribute(EnvironmentMap.withSeparateSun(256, 128, rgb));
        SunShadowLight sun = new SunShadowLight(256, surroundings);
        SpotShadowLight flashlight =
                new SpotShadowLight(256, Color.GREEN, new Vector3(0, 9, 0), new Vector3(0, -1, 0), 99, 50);
        flashlight.intensity = 3;
        flashlight.exponent = 0;
        Environment lights = new Environment().add(sun).add(flashlight);
        lights.set(surroundings);
        lights.shadowMap = sun;

        ModelBatch depths = new ModelBatch(new NormalMapDepthShaderProvider());
        Model slab = new ModelBuilder().createBox(10, 0.1f, 10, new Material(), Usage.Position | Usage.Normal);
        sun.begin(Vector3.Zero, 9);
        cast(depths, sun.getCamera(), new ModelInstance(slab, -5, 3, 0));
        sun.end();
        flashlight.begin();
        cast(depths, flashlight.getCamera(), new ModelInstance(slab, 0, 3, 5));
        flashlight.end();

        Camera camera = new PerspectiveCamera(90, 1, 1);
        camera.position.set(0, 8, 0);
        camera.direction.set(0, -1, 0);
        camera.up.set(0, 0, -1);
        camera.update();
        ModelBatch batch = new ModelBatch(new NormalMapShaderProvider(config));
        Sky sky = new Sky(surroundings, config);
        ScreenUtils.clear(Color.BLACK, true);
        batch.begin(camera);
        batch.render(sky);
        batch.render(new ModelInstance(slab), lights);
        batch.end();
    }

    private static void cast(ModelBatch depths, Camera camera, ModelInstance lid) {
        depths.begin(camera);
        depths.render(lid);
        depths.end();
    }
}
