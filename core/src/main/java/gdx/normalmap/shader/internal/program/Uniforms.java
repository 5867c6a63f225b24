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

/** The uniforms and samplers of one program, listed so that their locations can be looked up after a relink. */
public final class Uniforms {
    public final Device device;
    final Array<Uniform> all = new Array<>();

    private final Array<Sampler> samplers = new Array<>();
    private final TextureDescriptor<GLTexture> placeholder = new TextureDescriptor<>(new NoTexture());
    private boolean texturesChanged;

    /** The texture binder of the current draw. */
    TextureBinder binder;
    /** The texture binder has given each sampler a distinct unit in the current sequence of draws. */
    private boolean unitsAssigned;
    /**
     * Textures have been bound to the samplers' units directly, so the texture binder's record of those units is stale.
     */
    private boolean binderStale;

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
     * Activates a texture unit on which the caller may upload a texture. The unit is obtained from the texture binder,
     * so that the binder's record stays correct and the units that the game reserves are not touched.
     */
    public void activateUploadUnit() {
        resetStaleBinder();
        Gdx.gl.glActiveTexture(GL20.GL_TEXTURE0 + binder.bind(placeholder));
        texturesChanged = true;
        unitsAssigned = false;
    }

    boolean hasNewTextures() {
        return texturesChanged;
    }

    /** Forgets the samplers' textures at the start of a sequence of draws, since other code may have bound its own. */
    void forgetTextures() {
        for (int i = 0; i < samplers.size; i++) samplers.get(i).descriptor.texture = null;
        unitsAssigned = false;
    }

    /**
     * Binds the samplers' textures, if any has changed since the previous draw. After the first draw of a sequence,
     * each sampler keeps its unit and the texture binder is bypassed. Both measures save time on Mesa, which
     * revalidates every sampler when the active unit changes, and the whole program when a sampler's unit changes.
     */
    void bindTextures() {
        if (!texturesChanged) return;
        texturesChanged = false;
        if (unitsAssigned) {
            for (int i = 0; i < samplers.size; i++) samplers.get(i).bindInPlace();
            binderStale = true;
            return;
        }
        unitsAssigned = true;
        for (int i = 0; i < samplers.size; i++) {
            Sampler sampler = samplers.get(i);
            boolean given = sampler.descriptor.texture != null;
            sampler.unit = given ? binder.bind(sampler.descriptor) : -1 - i;
            if (given) sampler.uniform.setInt(sampler.unit);
            unitsAssigned &= given || !sampler.isActive();
            for (int k = 0; k < i; k++) unitsAssigned &= samplers.get(k).unit != sampler.unit;
        }
    }

    /**
     * Resets the texture binder if textures were bound without it, since its record of the units is then stale. Called
     * at the end of a sequence of draws, and before an upload.
     */
    void resetStaleBinder() {
        if (!binderStale) return;
        binderStale = false;
        binder.end();
        binder.begin();
    }

    /** A dummy texture with the GL handle 0, which is bound only to obtain a unit from a TextureBinder. */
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

    /** A sampler uniform, with its current texture and texture unit. */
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

        /** Sets the texture to bind, copying the descriptor. Null leaves the sampler unchanged. */
        public void set(@Null TextureDescriptor<?> wanted) {
            if (wanted == null || !uniform.isActive()) return;
            if (descriptor.equals(wanted)) return;
            texturesChanged = true;
            descriptor.set(wanted);
        }

        /**
         * Sets a texture that holds data and not colours, such as a normal map. In a browser, the texture is first
         * uploaded again without colour management, which would alter its values.
         */
        public void setData(TextureDescriptor<Texture> wanted) {
            if (Browser.isColorManaged(wanted.texture)) {
                activateUploadUnit();
                Browser.undoColorManagement(wanted.texture);
            }
            set(wanted);
        }
    }
}
