package gdx.normalmap;

import com.badlogic.gdx.graphics.g3d.Model;
import gdx.normalmap.model.ModelTextures;
import gdx.normalmap.tangents.TangentMethod;
import gdx.normalmap.tangents.internal.MeshRewriter;

/** Gets a loaded model ready for the best normal mapping. Optional: without it, {@code auto} uses derivatives. */
public final class NormalMapping {
    /** How to prepare a model. */
    public static final class Options {
        public TangentMethod tangents = TangentMethod.MIKKTSPACE;

        /**
         * Also replaces the tangents that meshes bring. For a glTF file that has none, gdx-gltf invents ones that are
         * far off at a mirror seam.
         */
        public boolean replaceTangents;

        /**
         * Gives a skinned mesh the gradients of its weights, with which a bent surface has its true normals. Each bone
         * weight then has four floats, not two: code that rewrites the vertices must ask for their offsets.
         */
        public boolean exactSkinning;
    }

    private NormalMapping() {}

    /** Prepares the model with MikkTSpace tangents, as Blender and most bakers use. */
    public static Model prepare(Model model) {
        return prepare(model, TangentMethod.MIKKTSPACE);
    }

    /**
     * Gives tangents to the meshes that have none, gives the textures mipmaps, and makes a normal map of a file in the
     * bump slot. Call it on the rendering thread, before making instances: earlier ones keep the old meshes. The model
     * owns and disposes those, and all that is made here. A second call changes nothing.
     *
     * @return {@code model}
     */
    public static Model prepare(Model model, TangentMethod method) {
        Options options = new Options();
        options.tangents = method;
        return prepare(model, options);
    }

    /** The same, with options. */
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
