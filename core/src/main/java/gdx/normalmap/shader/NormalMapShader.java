package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.Shader;
import com.badlogic.gdx.graphics.g3d.utils.DefaultTextureBinder;
import com.badlogic.gdx.graphics.g3d.utils.RenderContext;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.internal.shadows.RenderedShadowMaps;
import gdx.normalmap.shader.internal.Stages;
import gdx.normalmap.shader.internal.input.LightScope;
import gdx.normalmap.shader.internal.program.Device;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.KeySelector;

/**
 * A g3d {@link Shader} that wraps one {@link NormalMapProgram}. {@link NormalMapShaderProvider} makes and disposes
 * these as needed. A game that constructs one itself must call {@link #init} and {@link #dispose}, on the rendering
 * thread. The shader owns its program, but none of the game's textures.
 */
public final class NormalMapShader implements Shader {
    private final KeySelector selector;
    private final FeatureKey key;
    private final LightScope scope;
    private final boolean ownsSelector;

    private @Null NormalMapProgram program;
    private boolean disposed;

    // Non-null only between begin() and end().
    private @Null RenderContext context;

    /** Makes a shader for renderables like this one. The shader keeps a reference to {@code config}, not a copy. */
    public NormalMapShader(Renderable renderable, NormalMapConfig config) {
        selector = Stages.forModels(config, false, Device.detect());
        key = selector.select(renderable);
        scope = LightScope.EXACT;
        ownsSelector = true;
    }

    NormalMapShader(KeySelector selector, FeatureKey key, LightScope scope) {
        this.selector = selector;
        this.key = key;
        this.scope = scope;
        ownsSelector = false;
    }

    @Override
    public void init() {
        if (program == null) program = new NormalMapProgram(key, selector);
    }

    @Override
    public boolean canRender(Renderable renderable) {
        // A depth shader always refuses: a reused renderable still holds its shader from the shadow pass, and the
        // colour pass must not pick that shader up.
        if (disposed || selector.draw.depth) return false;
        return key.equals(selector.select(renderable, scope));
    }

    @Override
    public int compareTo(@Null Shader other) {
        return other instanceof NormalMapShader
                ? Integer.compare(key.hashCode(), ((NormalMapShader) other).key.hashCode())
                : -1;
    }

    @Override
    public void begin(Camera camera, RenderContext context) {
        if (program == null) throw new GdxRuntimeException("The shader is disposed, or init() was not called.");
        this.context = context;
        if (selector.draw.depth) RenderedShadowMaps.add(camera);
        program.bind();
        program.bindings.begin(camera);
    }

    @Override
    public void render(Renderable renderable) {
        if (!program.bindings.bind(renderable, context.textureBinder, context)) return;
        program.bindings.meshes.bind(renderable.meshPart.mesh, program);
        renderable.meshPart.render(program, false);
    }

    @Override
    public void end() {
        program.bindings.meshes.unbind(program);
        program.bindings.end();
        context = null;
    }

    /** Draws one invisible triangle of the renderable, because many drivers finish compiling only at the first draw. */
    void warmUp(Renderable renderable) {
        Renderable probe = new Renderable().set(renderable);
        probe.meshPart.size = Math.min(3, probe.meshPart.size);
        Camera collapsing = new OrthographicCamera();
        collapsing.combined.setToScaling(0, 0, 0); // collapses every vertex to one point, so no pixel is drawn
        if (probe.meshPart.primitiveType == GL20.GL_POINTS) collapsing.combined.setTranslation(2, 2, 0);
        RenderContext state = new RenderContext(new DefaultTextureBinder(DefaultTextureBinder.LRU, 1));
        state.begin();
        begin(collapsing, state);
        render(probe);
        end();
        state.end();
    }

    @Override
    public void dispose() {
        if (program != null) program.dispose();
        if (ownsSelector) selector.dispose();
        program = null;
        disposed = true;
    }
}
