package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.Draw;

/**
 * One step of the shader: this class, and the GLSL file of its name. What it knows of a program is in
 * the key, and what it knows of a draw is in the {@link Draw}. It keeps only what all its programs share.
 */
public abstract class Stage implements Disposable {
    protected String name = "";

    /** Sets this stage's features. Later stages have set theirs, and so have said what they need. Makes no garbage. */
    public abstract void select(Draw draw, FeatureKey.Builder key);

    /** Adds what this stage's GLSL takes of the device. */
    public void cost(FeatureKey key, Cost cost) {}

    /** Offers the lesser keys that it could draw with on a weak device. */
    public void degrade(FeatureKey key, Budget.Fallbacks fallbacks) {}

    /**
     * Derives what it needs of earlier stages, and drops what has lost its use. It is called once for a new key, and
     * after each fallback.
     */
    public FeatureKey resolve(FeatureKey key) {
        return key;
    }

    /** Sizes an array, last of all, to the vertex uniform vectors that are left: {@code free} may be negative. */
    public FeatureKey fill(FeatureKey key, int free, Budget budget) {
        return key;
    }

    /** Adds the macros that its GLSL needs besides the features. */
    public void define(FeatureKey key, ShaderSource.Macros macros) {}

    /** Its GLSL, without the extension. */
    public String file(FeatureKey key) {
        return name;
    }

    /** Returns what sets its uniforms in a program of this key, or null if it has none there. */
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        return null;
    }

    @Override
    public void dispose() {}

    /** Sets one stage's uniforms in one bound program. Makes no garbage. */
    public interface Binder {
        /** Starts a run of draws, during which the camera and the lights stay as they are. */
        default void begin(Draw draw) {}

        void bind(Draw draw);
    }
}
