package gdx.normalmap.tangents;

import com.badlogic.gdx.graphics.g3d.Model;
import gdx.normalmap.NormalMapping;
import gdx.normalmap.tangents.internal.MeshRewriter;

/** Generates a model's tangents as {@link NormalMapping#prepare} does, but leaves the model's textures unchanged. */
public final class MeshTangents {
    private MeshTangents() {}

    /**
     * Replaces each mesh that has normals and UVs but no usable tangents by a copy with tangents. The old mesh is
     * disposed only with the model, in case a ModelInstance still draws that mesh. Instanced meshes are left as they
     * are. Rendering thread only.
     */
    public static void generate(Model model, TangentMethod method) {
        MeshRewriter.rewrite(model, mesh -> mesh.generateTangents(method));
    }
}
