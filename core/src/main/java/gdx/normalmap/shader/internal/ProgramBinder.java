package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.utils.DefaultTextureBinder;
import com.badlogic.gdx.graphics.g3d.utils.RenderContext;
import com.badlogic.gdx.graphics.g3d.utils.TextureBinder;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;

/** Sets everything that one linked program reads, by asking each stage. */
public final class ProgramBinder {
    /** A sprite's colours and normals, which its batch binds. */
    static final int SPRITE_UNITS = 2;

    public final MeshBinder meshes;

    private final Uniforms uniforms;

    private final FeatureKey key;
    private final Draw draw;
    private final Array<Stage.Binder> binders = new Array<>();

    private @Null TextureBinder spareUnits;

    public ProgramBinder(FeatureKey key, KeySelector selector) {
        this.key = key;
        draw = new Draw(selector.draw.config, selector.draw.device, selector.draw.notices);
        draw.anyValues = selector.draw.anyValues;
        draw.lightGrid = selector.draw.lightGrid;
        draw.sprite = key.has(SpriteStage.SPRITE);
        draw.morphTargets = new MorphTargets(key.get(MorphStage.MORPH_TARGETS));
        meshes = new MeshBinder(draw.morphTargets);
        uniforms = new Uniforms(draw.device);
        for (Stage stage : Stages.of(key)) {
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
        begin();
    }

    /** Returns false if there is nothing to see of the renderable. */
    public boolean bind(Renderable renderable, TextureBinder textures) {
        if (!draw.device.instancing && renderable.meshPart.mesh.isInstanced()) return false; // which has been logged
        boolean visible = bind(renderable, renderable.worldTransform);
        uniforms.bindTextures(textures);
        return visible;
    }

    /** Ends a run of models. */
    public void end(TextureBinder textures) {
        uniforms.returnUnits(textures);
    }

    /** For sprites, whose batch binds units 0 and 1. The centre of the view's bounds is the origin of world space. */
    public void bindView(Matrix4 projection, Matrix4 transform, Renderable view) {
        draw.transforms.setView(projection, view.meshPart.center);
        begin();
        bind(view, transform);
        if (!uniforms.hasNewTextures()) return;
        if (spareUnits == null) spareUnits = new DefaultTextureBinder(DefaultTextureBinder.ROUNDROBIN, SPRITE_UNITS);
        spareUnits.begin();
        uniforms.bindTextures(spareUnits);
        spareUnits.end();
    }

    /** Sets the blending, the depth test and the culling for the renderable that was last bound. */
    public void applyState(RenderContext context) {
        OutputStage.applyState(key, draw, context);
    }

    private void begin() {
        uniforms.forgetTextures();
        for (int i = 0; i < binders.size; i++) binders.get(i).begin(draw);
    }

    private boolean bind(Renderable renderable, Matrix4 transform) {
        draw.set(renderable);
        boolean visible = draw.transforms.setModel(transform);
        for (int i = 0; i < binders.size; i++) binders.get(i).bind(draw);
        return visible;
    }
}
