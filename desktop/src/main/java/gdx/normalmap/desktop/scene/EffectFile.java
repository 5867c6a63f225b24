package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.config.TextFile;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.settings.UniformValue;
import gdx.normalmap.shader.NormalMapProgram;
import java.util.List;

/**
 * Loads the user's GLSL effect file, and supplies it as an attribute, either alone or combined with the viewer's GLSL
 * for inspection or tone fitting. Each attribute returned is a copy, with its own uniform values.
 */
public final class EffectFile implements Disposable {
    static final String MIX = "u_viewerMix", TONES = "u_viewerTones";
    /** The name of the uniform that receives the animation clock in seconds, which starts at the setting "time". */
    private static final String TIME = "u_time";

    private static final String INSPECT = FileKinds.asset("viewer/inspect.glsl").readString();
    private static final String FIT_TONES =
            FileKinds.asset("viewer/fit-tones.glsl").readString();

    private String name = "the viewer's GLSL", source = "";
    private @Null EffectAttribute own, inspecting, fittingTones;
    /** The path of the last file requested: null before the first load, and empty if there is no effect file. */
    private @Null String path;

    private List<UniformValue> values = List.of();
    /** The uniform values and textures of the last effect that loaded without error. */
    private EffectUniforms uniforms = new EffectUniforms(List.of());

    private boolean stale;

    private @Null String error;

    /**
     * Reads and test-compiles the effect if the file or the uniforms have changed, so that a GLSL error cannot surface
     * in the middle of a frame.
     *
     * @param file null if the user has given no effect
     * @return whether the effect has changed
     * @throws BadInputException if the first call fails; a later failure keeps the last working effect, and sets
     *     {@link #error}
     */
    boolean load(@Null FileHandle file, List<UniformValue> wanted) {
        String before = path;
        path = file == null ? "" : file.path();
        if (path.equals(before) && wanted.equals(values) && !stale) return false;
        stale = false;
        values = wanted;
        EffectUniforms fresh = new EffectUniforms(file == null ? List.of() : wanted);
        try {
            String text = file == null ? "" : TextFile.read(file, 1);
            own = file == null ? null : testCompiled(fresh.applyTo(new EffectAttribute(path, text)));
            uniforms.dispose();
            uniforms = fresh;
            if (file != null) name = path;
            source = text;
            inspecting = fittingTones = null;
            error = null;
        } catch (BadInputException e) {
            fresh.dispose();
            if (before == null) throw e;
            if (!e.getMessage().equals(error)) System.err.println(e.getMessage());
            error = e.getMessage();
        }
        return error == null;
    }

    /** The error of the latest load, which left the last working effect in use; null if that load succeeded. */
    public @Null String error() {
        return error;
    }

    /** Makes the next {@link #load} read the file again. */
    public void invalidate() {
        stale = true;
    }

    @Null
    EffectAttribute own() {
        return own == null ? null : own.copy();
    }

    /**
     * Returns the effect for the inspection views. The user's vertex deformation still applies, but the user's colour
     * hooks, {@code surface} and {@code finish}, are disabled by renaming them.
     */
    EffectAttribute inspecting() {
        if (inspecting == null) {
            String shape = source.replaceAll("\\b(surface|finish)\\b", "$1Unused");
            inspecting = uniforms.applyTo(new EffectAttribute(name, shape + "\n" + INSPECT));
        }
        return inspecting.copy();
    }

    /**
     * Returns the user's effect plus the GLSL that compresses the range of the base colour (setting "fitTones"). An
     * effect that defines its own {@code surface} hook is returned without that addition.
     */
    EffectAttribute fittingTones() {
        if (fittingTones == null) {
            boolean taken = source.matches("(?s).*\\bvoid\\s+surface\\b.*");
            fittingTones = taken ? own : uniforms.applyTo(new EffectAttribute(name, source + "\n" + FIT_TONES));
        }
        return fittingTones.copy();
    }

    @Override
    public void dispose() {
        uniforms.dispose();
    }

    boolean usesTime() {
        return own != null && own.hasUniform(TIME);
    }

    static void setTime(@Null EffectAttribute effect, double seconds) {
        if (effect != null && effect.hasUniform(TIME)) effect.set(TIME, (float) seconds);
    }

    private static EffectAttribute testCompiled(EffectAttribute effect) {
        Mesh trial = new Mesh(
                true,
                3,
                0,
                VertexAttribute.Position(),
                VertexAttribute.Normal(),
                VertexAttribute.TexCoords(0),
                VertexAttribute.TexCoords(1));
        try {
            new NormalMapProgram(trial, new Material(effect), null).dispose();
        } finally {
            trial.dispose();
        }
        return effect;
    }
}
