package gdx.normalmap.shader.internal.geometry;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.BACK_FACES;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.PIXEL_NORMAL_MATRIX;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.InstanceMatrices;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Applies each instance's transform and colour when a mesh is drawn with instancing. */
public final class InstanceStage extends Stage {
    public static final Feature INSTANCED = new Feature("INSTANCED");

    private static final Feature INSTANCE_COLOR = new Feature("INSTANCE_COLOR");

    /**
     * The model's transform is applied before each instance's transform, and later stages see an identity in its place.
     */
    private static final Feature AFTER_MODEL = INSTANCED.option("INSTANCES_AFTER_MODEL");

    /** The tangent frame is built in model space, so the fragment shader needs the instance's normal matrix. */
    private static final Feature INSTANCED_FRAME = Feature.derived("INSTANCED_FRAME");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.mesh.instanced) return;
        if (!key.device.instancing) {
            draw.notices.once("An instanced mesh is not drawn, since that needs OpenGL 3.3 or OpenGL ES 3.");
            return;
        }
        key.set(INSTANCED, draw.mesh.instanceTransforms);
        key.set(AFTER_MODEL, key.has(INSTANCED) && Boolean.TRUE.equals(draw.config.instancesAfterModel));
        key.set(INSTANCE_COLOR, draw.mesh.instanceColors);

        if (key.has(INSTANCE_COLOR)) key.set(MeshStage.VERTEX_COLOR, true);
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        return key.withIf(key.has(INSTANCED) && key.has(PIXEL_NORMAL_MATRIX), INSTANCED_FRAME);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.vertex.floats(key.get(INSTANCED)).vec4(4 * key.get(AFTER_MODEL));
        cost.attributes.add(4 * key.get(INSTANCED) + key.get(INSTANCE_COLOR));
        cost.varyings.vec3(3 * key.get(INSTANCED_FRAME)).floats(key.get(INSTANCED) * key.get(BACK_FACES));
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(INSTANCED)) return null;
        Uniform transposed = uniforms.add("u_transposedInstances"), model = uniforms.add("u_beforeInstance");
        return draw -> {
            transposed.set(InstanceMatrices.areTransposed(draw.renderable.meshPart.mesh) ? 1 : 0);
            if (!key.has(AFTER_MODEL)) return;
            model.setMatrices(4, draw.renderable.worldTransform.val, 1);
            draw.transforms.moveModelIntoInstances();
        };
    }
}
