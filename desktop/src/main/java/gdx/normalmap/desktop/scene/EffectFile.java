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

/** The user's effect file, alone and together with the launcher's own GLSL. Each call gives values of its own. */
public final class EffectFile implements Disposable {
    static final String MIX = "u_viewerMix", TONES = "u_viewerTones";
    /** The uniform that the launcher sets to the setting "time", and keeps running. */
    private static final String TIME = "u_time";

    private static final String INSPECT = FileKinds.asset("viewer/inspect.glsl").readString();
    private static final String FIT_TONES =
            FileKinds.asset("viewer/fit-tones.glsl").readString();

    private String name = "the viewer's GLSL", source = "";
    private @Null EffectAttribute own, inspecting, fittingTones;
    /** Null before the first load, and empty for no file. */
    private @Null String path;

    private List<UniformValue> values = List.of();
    /** Those of the last good effect. */
    private EffectUniforms uniforms = new EffectUniforms(List.of());

    private boolean stale;

    private @Null String error;

    /**
     * Reads and compiles a new or invalidated file, so that a mistake cannot surface in the middle of a frame.
     *
     * @param file null for no effect of the user's
     * @return whether the effect has changed
     * @throws BadInputException with the file and the line, at the first call; later, the last good effect stays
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
            own = file == null ? null : tried(fresh.applyTo(new EffectAttribute(path, text)));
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

    /** Why the last good effect stands in for the file; or null. */
    public @Null String error() {
        return error;
    }

    /** Has the next load read the file again. */
    public void invalidate() {
        stale = true;
    }

    @Null
    EffectAttribute own() {
        return own == null ? null : own.copy();
    }

    /** The user's file still deforms, but no longer colours. */
    EffectAttribute inspecting() {
        if (inspecting == null) {
            String shape = source.replaceAll("\\b(surface|finish)\\b", "$1Unused");
            inspecting = uniforms.applyTo(new EffectAttribute(name, shape + "\n" + INSPECT));
        }
        return inspecting.copy();
    }

    /** A file that sets the surface's colour itself is left alone. */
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

    private static EffectAttribute tried(EffectAttribute effect) {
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
