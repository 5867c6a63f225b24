package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.shader.NormalMapProgram;

/** Reads the launcher's effect files. */
public final class Effects {
    /** The uniform that the launcher sets to the setting "time", and keeps running. */
    private static final String TIME = "u_time";

    private Effects() {}

    /**
     * Compiles the file on trial, so that a mistake cannot surface in the middle of a frame.
     *
     * @throws BadInputException with the file and the line
     */
    public static EffectAttribute load(FileHandle file) {
        EffectAttribute effect = new EffectAttribute(file);
        Mesh trial = new Mesh(
                true, 3, 0, VertexAttribute.Position(), VertexAttribute.Normal(), VertexAttribute.TexCoords(0));
        try {
            new NormalMapProgram(trial, new Material(effect), null).dispose();
        } finally {
            trial.dispose();
        }
        return effect;
    }

    static void setTime(@Null EffectAttribute effect, double seconds) {
        if (effect != null && effect.hasUniform(TIME)) effect.set(TIME, (float) seconds);
    }
}
