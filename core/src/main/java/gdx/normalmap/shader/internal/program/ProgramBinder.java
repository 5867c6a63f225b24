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

/** Sets all the uniforms and textures of one linked program, by calling each stage's binder. */
public final class ProgramBinder {
    /** The number of texture units, from unit 0, that the caller of {@link #bindView} binds itself. */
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

    /** Looks up the uniform locations. Call it after each link. */
    public void locate(int program) {
        uniforms.locate(program);
    }

    /** Starts a sequence of model draws that share a camera. */
    public void begin(Camera camera) {
        draw.transforms.setCamera(camera);
        draw.lights.revision++;
        begin();
    }

    /**
     * Sets the renderable's uniforms and textures, and the render state too if {@code context} is not null. Returns
     * false if the renderable must be skipped: its transform is singular, or it is instanced on a device that cannot
     * draw instances.
     */
    public boolean bind(Renderable renderable, TextureBinder textures, @Null RenderContext context) {
        boolean instanced = renderable.meshPart.mesh.isInstanced();
        if (instanced && !uniforms.device.instancing) return false; // this was logged when the program was selected
        draw.context = context;
        uniforms.binder = textures;
        boolean visible = bind(renderable, renderable.worldTransform);
        uniforms.bindTextures();
        return visible;
    }

    /** Ends the sequence of model draws that {@link #begin(Camera)} started. */
    public void end() {
        uniforms.resetStaleBinder();
    }

    /**
     * Sets the uniforms and textures for all the sprites of a view. Sprites have no Camera, so the caller must first
     * pass the projection to the draw's {@code transforms.setView}.
     */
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
