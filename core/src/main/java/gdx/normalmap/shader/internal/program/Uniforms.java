package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GLTexture;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.utils.TextureBinder;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.Browser;

/** All the uniforms of one program, so that they can be found again after it is relinked. */
public final class Uniforms {
    public final Device device;
    final Array<Uniform> all = new Array<>();

    private final Array<Sampler> samplers = new Array<>();
    private final TextureDescriptor<GLTexture> placeholder = new TextureDescriptor<>(new NoTexture());
    private boolean texturesChanged;

    /** That of the draw that is being bound. */
    TextureBinder binder;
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

    /**
     * Activates a texture unit that the caller may upload a texture on. The binder gives that unit, so it knows that
     * what was there is gone, and the units that the game keeps for itself are not touched.
     */
    public void activateUploadUnit() {
        returnUnits();
        Gdx.gl.glActiveTexture(GL20.GL_TEXTURE0 + binder.bind(placeholder));
        texturesChanged = true;
        ownUnits = false;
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
    void bindTextures() {
        if (!texturesChanged) return;
        texturesChanged = false;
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

    /**
     * Ends a run, or prepares an upload. The binder must forget what it believes to be on the units that were borrowed.
     */
    void returnUnits() {
        if (!borrowed) return;
        borrowed = false;
        binder.end();
        binder.begin();
    }

    /** The texture 0, which holds a unit's place in a binder. */
    private static final class NoTexture extends GLTexture {
        NoTexture() {
            super(GL20.GL_TEXTURE_2D, 0);
        }

        @Override
        public int getWidth() {
            return 0;
        }

        @Override
        public int getHeight() {
            return 0;
        }

        @Override
        public int getDepth() {
            return 0;
        }

        @Override
        public boolean isManaged() {
            return false;
        }

        @Override
        protected void reload() {}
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

        /** The same for a map of data, which a browser must not take for colours. */
        public void setData(TextureDescriptor<Texture> wanted) {
            if (Browser.isColorManaged(wanted.texture)) {
                activateUploadUnit();
                Browser.undoColorManagement(wanted.texture);
            }
            set(wanted);
        }
    }
}
