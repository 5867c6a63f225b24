package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.utils.DefaultTextureBinder;
import com.badlogic.gdx.graphics.g3d.utils.RenderContext;
import com.badlogic.gdx.graphics.g3d.utils.TextureBinder;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.Draw;

/** Sets everything that one linked program reads, by asking each stage. */
public final class ProgramBinder {
    /** The units that a caller of {@link #bindView} binds by itself. */
    private static final int CALLERS_UNITS = 2;

    public final MeshBinder meshes;

    private final Uniforms uniforms;
    private final Draw draw;
    private final Array<Stage.Binder> binders = new Array<>();

    public ProgramBinder(FeatureKey key, Draw draw) {
        this.draw = draw;
        meshes = new MeshBinder(draw.morphTargets);
        uniforms = new Uniforms(key.device);
        for (Stage stage : key.pipeline.stages) {
            Stage.Binder binder = stage.binder(key, uniforms);
            if (binder != null) binders.add(binder);
        }
    }

    /** After each link. */
    public void locate(int program) {
        uniforms.locate(program);
    }

    /** Starts a run of models. */
    public void begin(Camera camera) {
        draw.transforms.setCamera(camera);
        draw.lights.revision++;
        begin();
    }

    /** Returns false if there is nothing to see of the renderable. With a context, it sets the render state too. */
    public boolean bind(Renderable renderable, TextureBinder textures, @Null RenderContext context) {
        boolean instanced = renderable.meshPart.mesh.isInstanced();
        if (instanced && !uniforms.device.instancing) return false; // which has been logged
        draw.context = context;
        uniforms.binder = textures;
        boolean visible = bind(renderable, renderable.worldTransform);
        uniforms.bindTextures();
        return visible;
    }

    /** Ends a run of models. */
    public void end() {
        uniforms.returnUnits();
    }

    /** For a whole view, which has no camera. The draw's transforms have been given its projection. */
    public void bindView(Matrix4 transform, Renderable view) {
        if (uniforms.binder == null) {
            uniforms.binder = new DefaultTextureBinder(DefaultTextureBinder.ROUNDROBIN, CALLERS_UNITS);
        }
        uniforms.binder.begin();
        begin();
        bind(view, transform);
        if (!uniforms.hasNewTextures()) return;
        uniforms.bindTextures();
        uniforms.binder.end();
    }

    private void begin() {
        uniforms.forgetTextures();
        draw.morphTargets.slots = 0;
        for (int i = 0; i < binders.size; i++) binders.get(i).begin(draw);
    }

    private boolean bind(Renderable renderable, Matrix4 transform) {
        draw.set(renderable);
        boolean visible = draw.transforms.setModel(transform);
        for (int i = 0; i < binders.size; i++) binders.get(i).bind(draw);
        return visible;
    }
}
