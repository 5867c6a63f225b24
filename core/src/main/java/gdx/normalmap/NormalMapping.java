package gdx.normalmap;

import com.badlogic.gdx.graphics.g3d.Model;
import gdx.normalmap.model.ModelTextures;
import gdx.normalmap.tangents.TangentMethod;
import gdx.normalmap.tangents.internal.MeshRewriter;

/**
 * Prepares a loaded model for the best normal mapping, chiefly by generating tangents. This step is optional: for a
 * mesh without tangents, the variant {@code auto} uses screen-space derivatives.
 */
public final class NormalMapping {
    /** How to prepare a model. */
    public static final class Options {
        public TangentMethod tangents = TangentMethod.MIKKTSPACE;

        /**
         * Also replaces the tangents that meshes already have. Useful for a glTF file without tangents, for which
         * gdx-gltf generates tangents that are badly wrong where the UVs are mirrored.
         */
        public boolean replaceTangents;

        /**
         * Stores the gradients of the bone weights in each skinned mesh, from which the shader computes the true
         * normals of a bent surface. Each bone weight attribute then has four floats, not two, so code that rewrites
         * the vertices must look up the attributes' offsets.
         */
        public boolean exactSkinning;
    }

    private NormalMapping() {}

    /** Prepares the model with MikkTSpace tangents, as Blender and most bakers use. */
    public static Model prepare(Model model) {
        return prepare(model, TangentMethod.MIKKTSPACE);
    }

    /**
     * Generates tangents for the meshes that have none, generates mipmaps for the textures, and converts a bump map
     * that was loaded from a file into a normal map. Call it on the rendering thread, before making model instances:
     * earlier instances keep the old meshes. The model owns and disposes both the old meshes and everything that is
     * made here. A second call changes nothing.
     *
     * @return {@code model}
     */
    public static Model prepare(Model model, TangentMethod method) {
        Options options = new Options();
        options.tangents = method;
        return prepare(model, options);
    }

    /** Prepares the model as {@link #prepare(Model, TangentMethod)} does, with further options. */
    public static Model prepare(Model model, Options options) {
        ModelTextures.prepare(model);
        MeshRewriter.rewrite(model, mesh -> {
            boolean changed = options.replaceTangents
                    ? mesh.replaceTangents(options.tangents)
                    : mesh.generateTangents(options.tangents);
            return options.exactSkinning && mesh.addWeightGradients(model) || changed;
        });
        return model;
    }
}
