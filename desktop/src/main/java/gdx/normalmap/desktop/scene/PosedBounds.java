package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttribute;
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
import gdx.normalmap.desktop.importer.MorphAttributes;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.util.function.Consumer;

/** Computes a model's posed vertices and their bounding box. libGDX's own box ignores skinning and morph targets. */
final class PosedBounds {
    private PosedBounds() {}

    static BoundingBox of(ModelInstance instance) {
        BoundingBox box = new BoundingBox().inf();
        for (Renderable renderable : renderables(instance)) {
            MeshPart part = renderable.meshPart;
            if (part.size == 0) continue;
            if (renderable.bones != null || renderable.userData instanceof float[]) {
                visitCorners(renderable, box::ext);
            } else {
                Vector3 min = part.center.cpy().sub(part.halfExtents);
                box.ext(new BoundingBox(min, part.center.cpy().add(part.halfExtents)).mul(renderable.worldTransform));
            }
        }
        return box.isValid() ? box : box.clr();
    }

    static void visitTriangles(ModelInstance instance, Consumer<Vector3> visitor) {
        for (Renderable renderable : renderables(instance)) {
            if (renderable.meshPart.primitiveType == GL20.GL_TRIANGLES) visitCorners(renderable, visitor);
        }
    }

    /**
     * Visits the world position of each triangle corner. Skinning uses only a vertex's first bone, which is accurate
     * enough for framing.
     */
    private static void visitCorners(Renderable renderable, Consumer<Vector3> visitor) {
        MeshPart part = renderable.meshPart;
        VertexAttributes attributes = part.mesh.getVertexAttributes();
        FloatBuffer vertices = part.mesh.getVerticesBuffer(false);
        ShortBuffer indices = part.mesh.getIndicesBuffer(false);
        int position = attributes.getOffset(Usage.Position), weight = attributes.getOffset(Usage.BoneWeight);
        Vector3 point = new Vector3();
        for (int corner = part.offset; corner < part.offset + part.size; corner++) {
            int at = (indices.get(corner) & 0xFFFF) * attributes.vertexSize / 4;
            point.set(vertices.get(at + position), vertices.get(at + position + 1), vertices.get(at + position + 2));
            if (renderable.userData instanceof float[] morphs) {
                for (VertexAttribute target : attributes) {
                    if (target.usage != MorphAttributes.POSITION || target.unit >= morphs.length) continue;
                    int from = at + target.offset / 4;
                    float share = morphs[target.unit];
                    point.add(
                            share * vertices.get(from), share * vertices.get(from + 1), share * vertices.get(from + 2));
                }
            }
            if (renderable.bones != null && attributes.getBoneWeights() > 0) {
                point.mul(renderable
                        .bones[MathUtils.clamp((int) vertices.get(at + weight), 0, renderable.bones.length - 1)]);
            }
            visitor.accept(point.mul(renderable.worldTransform));
        }
    }

    static Array<Renderable> renderables(ModelInstance instance) {
        Array<Renderable> parts = new Array<>();
        instance.getRenderables(parts, new DefaultPool<>(Renderable::new));
        return parts;
    }
}
