package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.Shader;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.DepthTestAttribute;
import com.badlogic.gdx.graphics.g3d.shaders.DefaultShader;
import com.badlogic.gdx.graphics.g3d.utils.DefaultTextureBinder;
import com.badlogic.gdx.graphics.g3d.utils.RenderContext;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapShaderProvider;

/**
 * The g3d shader of one {@link NormalMapProgram}. {@link NormalMapShaderProvider} makes and disposes these as needed.
 * Whoever constructs one calls {@link #init} and {@link #dispose}, on the rendering thread. It owns its program only.
 */
public final class NormalMapShader implements Shader {
    private final FeatureSelector selector;
    private final FeatureKey key;
    private final Appearance appearance;
    private final MeshBinder meshes = new MeshBinder();

    private @Null NormalMapProgram program;
    private boolean disposed;

    // Between begin and end.
    private @Null Camera camera;
    private @Null RenderContext context;

    /** Makes a shader for renderables like this one. It keeps {@code config}, not a copy of it. */
    public NormalMapShader(Renderable renderable, NormalMapConfig config) {
        this(new FeatureSelector(config, Device.detect()), renderable);
    }

    NormalMapShader(FeatureSelector selector, Renderable renderable) {
        this.selector = selector;
        this.key = selector.select(renderable);
        this.appearance = new Appearance(selector.config);
    }

    @Override
    public void init() {
        if (program == null) program = new NormalMapProgram(key, selector.device);
    }

    @Override
    public boolean canRender(Renderable renderable) {
        return !disposed && key.equals(selector.select(renderable));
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
        this.camera = camera;
        this.context = context;
        program.begin(camera);
    }

    @Override
    public void render(Renderable renderable) {
        appearance.set(renderable.material, renderable.environment);
        if (!program.bindObject(renderable, appearance, camera, context.textureBinder)) return;
        applyRenderState();
        meshes.bind(renderable.meshPart.mesh, program);
        renderable.meshPart.render(program, false);
    }

    @Override
    public void end() {
        meshes.unbind(program);
        camera = null;
        context = null;
    }

    /** Draws one invisible triangle of the renderable, because many drivers finish compiling only at a draw. */
    void warmUp(Renderable renderable) {
        Renderable speck = new Renderable().set(renderable);
        speck.meshPart.size = Math.min(3, speck.meshPart.size);
        Camera blind = new OrthographicCamera();
        blind.combined.setToScaling(0, 0, 0); // every vertex lands on one point
        if (key.has(Feature.POINTS)) blind.combined.setTranslation(2, 2, 0);
        RenderContext state = new RenderContext(new DefaultTextureBinder(DefaultTextureBinder.LRU, 1));
        state.begin();
        begin(blind, state);
        render(speck);
        end();
        state.end();
    }

    @Override
    public void dispose() {
        if (program != null) program.dispose();
        program = null;
        disposed = true;
    }

    @SuppressWarnings("deprecation") // Games still set the default depth function, and expect it to hold.
    private void applyRenderState() {
        BlendingAttribute blending = appearance.blending();
        if (blending == null || key.has(Feature.SHOW_NORMALS) || key.has(Feature.SHOW_TANGENTS)) {
            context.setBlending(false, GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA);
        } else {
            context.setBlending(true, blending.sourceFunction, blending.destFunction);
        }

        DepthTestAttribute depth = (DepthTestAttribute) appearance.get(DepthTestAttribute.Type);
        if (depth == null) {
            context.setDepthTest(DefaultShader.defaultDepthFunc, 0, 1);
        } else {
            context.setDepthTest(depth.depthFunc, depth.depthRangeNear, depth.depthRangeFar);
        }
        context.setDepthMask(depth == null || depth.depthMask);

        int culled = appearance.cullFace();
        context.setCullFace(program.transform.reversesWinding() ? opposite(culled) : culled);
    }

    private static int opposite(int face) {
        if (face == GL20.GL_BACK) return GL20.GL_FRONT;
        return face == GL20.GL_FRONT ? GL20.GL_BACK : face;
    }
}
