package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.Draw;

/**
 * One step of the shader, made of a subclass and a GLSL file. A stage reads a program's features from the
 * {@link FeatureKey}, and a draw's values from the {@link Draw}. Its own fields hold only what all its programs share.
 */
public abstract class Stage implements Disposable {
    protected String name = "";

    /**
     * Sets this stage's features in the key. Stages are selected from last to first, so the key already holds what
     * later stages need from this one. Must not allocate.
     */
    public abstract void select(Draw draw, FeatureKey.Builder key);

    /** Adds the attributes, varyings, samplers and uniforms that this stage's GLSL uses. */
    public void cost(FeatureKey key, Cost cost) {}

    /** Offers simplified keys, for a device whose limits the key exceeds. */
    public void degrade(FeatureKey key, Budget.Simplifications simplifications) {}

    /**
     * Returns the key with the derived features that this stage needs from earlier stages, and without features that
     * have become useless. Called once for a new key, and again after each simplification.
     */
    public FeatureKey resolve(FeatureKey key) {
        return key;
    }

    /**
     * Lets the stage size a uniform array, such as the bones, once the key is otherwise final. {@code free} is the
     * number of vertex uniform vectors that are left, and may be negative.
     */
    public FeatureKey fill(FeatureKey key, int free, Budget budget) {
        return key;
    }

    /** Adds any macros that this stage's GLSL needs besides the features. */
    public void define(FeatureKey key, ShaderSource.Macros macros) {}

    /** Returns the path of this stage's GLSL file, without the extension. */
    public String file(FeatureKey key) {
        return name;
    }

    /** Returns the binder that sets this stage's uniforms in a program with this key, or null if there are none. */
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        return null;
    }

    @Override
    public void dispose() {}

    /** Sets one stage's uniforms in one bound program. Must not allocate. */
    public interface Binder {
        /** Starts a sequence of draws during which the camera and the lights do not change. */
        default void begin(Draw draw) {}

        void bind(Draw draw);
    }
}
