package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.g3d.utils.TextureBinder;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;

/** All the uniforms of one program, so that they can be found again after it is relinked. */
final class Uniforms {
    final Device device;
    final Array<Uniform> all = new Array<>();

    private final Array<Sampler> samplers = new Array<>();
    private boolean texturesChanged;

    Uniforms(Device device) {
        this.device = device;
    }

    Uniform add(String name) {
        Uniform uniform = new Uniform(name);
        all.add(uniform);
        return uniform;
    }

    Sampler sampler(String name) {
        samplers.add(new Sampler(add(name)));
        return samplers.peek();
    }

    void locate(int program) {
        for (int i = 0; i < all.size; i++) all.get(i).locate(program);
    }

    boolean hasNewTextures() {
        return texturesChanged;
    }

    /** Starts a run of draws, before which any texture may have been bound. */
    void forgetTextures() {
        for (int i = 0; i < samplers.size; i++) samplers.get(i).texture = null;
    }

    /**
     * Even to find a texture bound already, libGDX's binder changes the active unit, and Mesa then validates every
     * sampler anew; so the textures of the previous draw are left alone. One change may take another's unit.
     */
    void bindTextures(TextureBinder textures) {
        for (int i = 0; texturesChanged && i < samplers.size; i++) {
            Sampler sampler = samplers.get(i);
            if (sampler.texture != null) sampler.uniform.setSampler(textures.bind(sampler.texture));
        }
        texturesChanged = false;
    }

    /** A texture's place in the program. */
    final class Sampler {
        private final Uniform uniform;
        private @Null TextureDescriptor<?> texture;

        private Sampler(Uniform uniform) {
            this.uniform = uniform;
        }

        boolean isActive() {
            return uniform.isActive();
        }

        /** Null leaves the sampler as it is. */
        void set(@Null TextureDescriptor<?> wanted) {
            if (wanted == null || !uniform.isActive()) return;
            texturesChanged |= texture == null || !texture.equals(wanted);
            texture = wanted;
        }
    }
}
