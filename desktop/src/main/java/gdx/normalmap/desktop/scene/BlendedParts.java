package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.DepthTestAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.utils.DefaultRenderableSorter;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IdentityMap;
import com.badlogic.gdx.utils.IntMap;
import com.badlogic.gdx.utils.Pool;

/**
 * Draws a model so that its alpha-blended parts, such as hair and leaf cards, do not wrongly occlude each other. After
 * the opaque parts, a depth pre-pass writes the depth of the blended parts' opaque texels. A second pass then blends
 * all their texels, without depth writes.
 */
final class BlendedParts {
    private final BlendingAttribute noColor = new BlendingAttribute(GL20.GL_ZERO, GL20.GL_ONE);
    private final FloatAttribute onlyOpaque = FloatAttribute.createAlphaTest(0.98f);
    private final DepthTestAttribute noDepthWrite = new DepthTestAttribute(false);

    private final Array<Renderable> parts = new Array<>();
    private final Pool<Renderable> pool = new Pool<>() {
        @Override
        protected Renderable newObject() {
            return new Renderable();
        }
    };

    private final Array<Renderable> blended = new Array<>();

    /** The triangle sorter of each mesh part, keyed by mesh and then by the part's index offset. */
    private final IdentityMap<Mesh, IntMap<TriangleSorter>> sorters = new IdentityMap<>();

    /** A reused copy of a part's material, with the render state of the current pass added. */
    private final Material passMaterial = new Material();

    private final DefaultRenderableSorter farToNear = new DefaultRenderableSorter();

    /** Draws the instance. Call between the batch's begin and end, after submitting all other opaque geometry. */
    void draw(ModelBatch batch, ModelInstance instance, Environment environment) {
        instance.getRenderables(parts, pool);
        for (int i = 0; i < parts.size; i++) {
            Renderable part = parts.get(i);
            part.environment = environment;
            part.shader = null;
            if (part.material.get(BlendingAttribute.Type) instanceof BlendingAttribute blending && blending.blended) {
                blended.add(part);
            } else {
                batch.render(part);
            }
        }
        batch.flush();
        farToNear.sort(batch.getCamera(), blended);
        for (int i = 0; i < blended.size; i++) {
            Renderable part = blended.get(i);
            noColor.opacity = ((BlendingAttribute) part.material.get(BlendingAttribute.Type)).opacity;
            drawWith(batch, part, noColor, onlyOpaque);
        }
        for (int i = 0; i < blended.size; i++) {
            Renderable part = blended.get(i);
            sorter(part.meshPart).sort(part.worldTransform, batch.getCamera());
            drawWith(batch, part, noDepthWrite, noDepthWrite);
        }
        pool.freeAll(parts);
        parts.clear();
        blended.clear();
    }

    private void drawWith(ModelBatch batch, Renderable part, Attribute first, Attribute second) {
        Material own = part.material;
        passMaterial.clear();
        passMaterial.set(own);
        passMaterial.set(first, second);
        part.material = passMaterial;
        part.shader = null;
        batch.render(part);
        batch.flush();
        part.material = own;
    }

    private TriangleSorter sorter(MeshPart part) {
        if (!sorters.containsKey(part.mesh)) sorters.put(part.mesh, new IntMap<>());
        IntMap<TriangleSorter> ofMesh = sorters.get(part.mesh);
        if (!ofMesh.containsKey(part.offset)) ofMesh.put(part.offset, new TriangleSorter(part));
        return ofMesh.get(part.offset);
    }
}
