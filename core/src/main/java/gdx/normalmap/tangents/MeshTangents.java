package gdx.normalmap.tangents;

import com.badlogic.gdx.graphics.g3d.Model;
import gdx.normalmap.NormalMapping;
import gdx.normalmap.tangents.internal.MeshRewriter;

/** The tangent half of {@link NormalMapping#prepare}, for a game that wants its textures left alone. */
public final class MeshTangents {
    private MeshTangents() {}

    /**
     * Replaces each mesh that has normals and UVs but no usable tangents. The model keeps the old mesh until it is
     * disposed, in case an instance still draws it. Instanced meshes are left as they are. Rendering thread only.
     */
    public static void generate(Model model, TangentMethod method) {
        MeshRewriter.rewrite(model, mesh -> mesh.generateTangents(method));
    }
}
