package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.Shader;
import com.badlogic.gdx.graphics.g3d.shaders.BaseShader;
import com.badlogic.gdx.graphics.g3d.utils.RenderContext;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.shader.internal.Stages;
import gdx.normalmap.shader.internal.camera.Perspective;
import gdx.normalmap.shader.internal.program.Device;
import gdx.normalmap.shader.internal.program.KeySelector;

/** Draws one {@link Sky}, choosing in each frame the program that matches the current config. */
final class SkyShader implements Shader {
    /** A shader that draws nothing. It replaces the sky's shader in a shadow pass. */
    static final Shader INVISIBLE = new BaseShader() {
        @Override
        public void init() {}

        @Override
        public int compareTo(@Null Shader other) {
            return 0;
        }

        @Override
        public boolean canRender(Renderable renderable) {
            return false;
        }

        @Override
        public void begin(Camera camera, RenderContext context) {}

        @Override
        public void render(Renderable renderable) {}

        @Override
        public void end() {}
    };

    private final Renderable sky;
    private final Programs<NormalMapShader> programs;

    /** The shader in use between begin() and end(). Null at other times, and under an orthographic camera. */
    private @Null NormalMapShader running;

    /** @param sky the sky's renderable, which must have no environment, so that lights do not affect the program */
    SkyShader(Renderable sky, NormalMapConfig config) {
        this.sky = sky;
        KeySelector selector = Stages.forSky(config, Device.detect());
        programs = new Programs<>(selector, (key, scope) -> {
            NormalMapShader shader = new NormalMapShader(selector, key, scope);
            shader.init();
            return shader;
        });
    }

    @Override
    public void init() {
        programs.get(sky);
    }

    @Override
    public int compareTo(@Null Shader other) {
        return 0;
    }

    @Override
    public boolean canRender(Renderable renderable) {
        return renderable.meshPart.mesh == sky.meshPart.mesh;
    }

    /**
     * Skips the sky under an orthographic camera, all of whose view rays have one direction. Skipping also keeps the
     * sky out of a directional light's shadow map, whichever depth provider draws that map.
     */
    @Override
    public void begin(Camera camera, RenderContext context) {
        running = Perspective.isIn(camera.combined) ? programs.get(sky) : null;
        if (running != null) running.begin(camera, context);
    }

    @Override
    public void render(Renderable renderable) {
        if (running != null) running.render(sky);
    }

    @Override
    public void end() {
        if (running != null) running.end();
        running = null;
    }

    @Override
    public void dispose() {
        programs.dispose();
    }
}
