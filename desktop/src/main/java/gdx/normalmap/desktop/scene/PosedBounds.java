package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.DefaultPool;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;

/** The box round a model as it is drawn. libGDX's own box leaves the bones out, and so misses many skinned models. */
final class PosedBounds {
    private PosedBounds() {}

    static BoundingBox of(ModelInstance instance) {
        Array<Renderable> renderables = new Array<>();
        instance.getRenderables(renderables, new DefaultPool<>(Renderable::new));
        BoundingBox box = new BoundingBox().inf();
        for (Renderable renderable : renderables) {
            MeshPart part = renderable.meshPart;
            if (part.size == 0) continue;
            if (renderable.bones != null && part.mesh.getVertexAttributes().getBoneWeights() > 0) {
                extendSkinned(box, renderable);
            } else {
                box.ext(new BoundingBox(
                                part.center.cpy().sub(part.halfExtents),
                                part.center.cpy().add(part.halfExtents))
                        .mul(renderable.worldTransform));
            }
        }
        return box.isValid() ? box : box.clr();
    }

    /** Each vertex goes with its first bone, which is near enough for framing. */
    private static void extendSkinned(BoundingBox box, Renderable renderable) {
        MeshPart part = renderable.meshPart;
        VertexAttributes attributes = part.mesh.getVertexAttributes();
        FloatBuffer vertices = part.mesh.getVerticesBuffer(false);
        ShortBuffer indices = part.mesh.getIndicesBuffer(false);
        int position = attributes.getOffset(Usage.Position), weight = attributes.getOffset(Usage.BoneWeight);
        Vector3 point = new Vector3();
        for (int corner = part.offset; corner < part.offset + part.size; corner++) {
            int at = (indices.get(corner) & 0xFFFF) * attributes.vertexSize / 4;
            point.set(vertices.get(at + position), vertices.get(at + position + 1), vertices.get(at + position + 2));
            int bone = MathUtils.clamp((int) vertices.get(at + weight), 0, renderable.bones.length - 1);
            box.ext(point.mul(renderable.bones[bone]).mul(renderable.worldTransform));
        }
    }
}
