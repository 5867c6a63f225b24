package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.graphics.GLTexture;
import com.badlogic.gdx.graphics.g3d.utils.TextureBinder;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;

/** All the uniforms of one program, so that they can be found again after it is relinked. */
public final class Uniforms {
    public final Device device;
    final Array<Uniform> all = new Array<>();

    private final Array<Sampler> samplers = new Array<>();
    private boolean texturesChanged, displaced;
    /** In this run, the binder has given each sampler a unit of its own; and others were put there behind its back. */
    private boolean ownUnits, borrowed;

    Uniforms(Device device) {
        this.device = device;
    }

    public Uniform add(String name) {
        Uniform uniform = new Uniform(name);
        all.add(uniform);
        return uniform;
    }

    public Sampler sampler(String name) {
        samplers.add(new Sampler(add(name)));
        return samplers.peek();
    }

    void locate(int program) {
        for (int i = 0; i < all.size; i++) all.get(i).locate(program);
    }

    /** Says that a texture has been bound for an upload, in the place of one that the binder put there. */
    public void noteUpload() {
        texturesChanged = true;
        displaced = true;
    }

    boolean hasNewTextures() {
        return texturesChanged;
    }

    /** Starts a run of draws, before which any texture may have been bound. */
    void forgetTextures() {
        for (int i = 0; i < samplers.size; i++) samplers.get(i).descriptor.texture = null;
        ownUnits = false;
    }

    /**
     * Mesa validates every sampler anew when the active unit changes, and the whole program when a sampler's unit does.
     * So the textures of the previous draw are left alone, and others go to the units that the run began with.
     */
    void bindTextures(TextureBinder binder) {
        if (!texturesChanged) return;
        texturesChanged = false;
        if (displaced) {
            binder.end();
            binder.begin();
            displaced = ownUnits = borrowed = false;
        }
        if (ownUnits) {
            for (int i = 0; i < samplers.size; i++) samplers.get(i).bindInPlace();
            borrowed = true;
            return;
        }
        ownUnits = true;
        for (int i = 0; i < samplers.size; i++) {
            Sampler sampler = samplers.get(i);
            boolean given = sampler.descriptor.texture != null;
            sampler.unit = given ? binder.bind(sampler.descriptor) : -1 - i;
            if (given) sampler.uniform.setInt(sampler.unit);
            ownUnits &= given || !sampler.isActive();
            for (int k = 0; k < i; k++) ownUnits &= samplers.get(k).unit != sampler.unit;
        }
    }

    /** Ends a run. The binder must forget what it believes to be on the units that were borrowed. */
    void returnUnits(TextureBinder binder) {
        if (!borrowed) return;
        borrowed = false;
        binder.end();
        binder.begin();
    }

    /** A texture's place in the program. */
    public final class Sampler {
        private final Uniform uniform;
        private final TextureDescriptor<GLTexture> descriptor = new TextureDescriptor<>();
        private int unit;

        private Sampler(Uniform uniform) {
            this.uniform = uniform;
        }

        public boolean isActive() {
            return uniform.isActive();
        }

        private void bindInPlace() {
            if (descriptor.texture == null) return;
            descriptor.texture.bind(unit);
            descriptor.texture.unsafeSetWrap(descriptor.uWrap, descriptor.vWrap);
            descriptor.texture.unsafeSetFilter(descriptor.minFilter, descriptor.magFilter);
        }

        /** Takes a copy. Null leaves the sampler as it is. */
        public void set(@Null TextureDescriptor<?> wanted) {
            if (wanted == null || !uniform.isActive()) return;
            if (descriptor.equals(wanted)) return;
            texturesChanged = true;
            descriptor.set(wanted);
        }
    }
}
