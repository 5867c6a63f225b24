package gdx.normalmap.attributes;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import gdx.normalmap.BadInputException;
import gdx.normalmap.config.TextFile;
import gdx.normalmap.shader.internal.effect.EffectCode;
import gdx.normalmap.shader.internal.effect.EffectValues;

/**
 * Adds a game's own GLSL to one material, and holds the values of that code's uniforms. A copy, such as each
 * ModelInstance makes, shares the code but has its own values. Effects with equal source code share a shader program.
 * The attribute owns no texture, and setting a value allocates nothing.
 *
 * <p>The source defines any of three hooks, which can read {@code vec2 uv} and {@code uv1}, {@code vec4
 * vertexColor}, {@code vec3 worldPosition} and {@code mat3 tangentToWorld}:
 *
 * <pre>
 * vec3 deform(vec3 position)                           // in model space, before the bones
 * void surface(inout vec4 color, inout vec3 emission)  // before the light
 * vec4 finish(vec4 color, vec3 normal, vec3 toEye)     // after the light, before the fog
 * </pre>
 *
 * <p>A longer form of {@code surface} also takes {@code inout vec3 normal, inout float roughness, inout float
 * metalness}, with the normal in tangent space.
 *
 * <p>An error in the source throws a {@link BadInputException} that names the line. The constructor finds errors in the
 * top-level declarations; others are found when the material is first drawn or precompiled. The setters throw an
 * IllegalArgumentException for a uniform that is not declared, or is declared with a different size.
 */
public final class EffectAttribute extends EffectValues {
    /** This attribute's bit in a material's mask. */
    public static final long Type = register("gdx.normalmap.effect");

    /** Reads the effect's GLSL source from a file of up to 1 MiB. */
    public EffectAttribute(FileHandle file) {
        this(file.path(), TextFile.read(file, 1));
    }

    /** Creates an effect from GLSL source. {@code name} identifies the source in error messages. */
    public EffectAttribute(String name, String source) {
        super(Type, new EffectCode(name, source));
    }

    private EffectAttribute(EffectAttribute other) {
        super(other);
    }

    public boolean hasUniform(String name) {
        return indexOf(name) >= 0;
    }

    /** Sets a float, int or bool uniform. A bool is true unless the value is 0. Every uniform is 0 until it is set. */
    public EffectAttribute set(String name, float value) {
        numbersOf(name, 1, 1)[0] = value;
        return this;
    }

    public EffectAttribute set(String name, float x, float y) {
        float[] out = numbersOf(name, 2, 2);
        out[0] = x;
        out[1] = y;
        return this;
    }

    public EffectAttribute set(String name, float x, float y, float z) {
        float[] out = numbersOf(name, 3, 3);
        out[0] = x;
        out[1] = y;
        out[2] = z;
        return this;
    }

    public EffectAttribute set(String name, float x, float y, float z, float w) {
        float[] out = numbersOf(name, 4, 4);
        out[0] = x;
        out[1] = y;
        out[2] = z;
        out[3] = w;
        return this;
    }

    /** Sets a matrix uniform or a whole array uniform, by copying floats such as {@code matrix.val}. */
    public EffectAttribute set(String name, float[] values) {
        System.arraycopy(values, 0, numbersOf(name, values.length, values.length), 0, values.length);
        return this;
    }

    /** Sets a sampler uniform. The texture is sampled with its own filter and wrap settings. */
    public EffectAttribute set(String name, Texture texture) {
        setTexture(name, texture);
        return this;
    }

    @Override
    public EffectAttribute copy() {
        return new EffectAttribute(this);
    }
}
