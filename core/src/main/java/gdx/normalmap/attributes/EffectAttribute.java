package gdx.normalmap.attributes;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import gdx.normalmap.BadInputException;
import gdx.normalmap.config.TextFile;
import gdx.normalmap.shader.internal.effect.EffectCode;
import gdx.normalmap.shader.internal.effect.EffectValues;

/**
 * A game's own GLSL on one material, with the values of its uniforms. A copy, such as each ModelInstance makes, shares
 * the code and has values of its own. Equal sources share a program. The attribute owns no texture, and setting a value
 * makes no garbage.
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
 * <p>A longer {@code surface} also takes {@code inout vec3 normal, inout float roughness, inout float metalness}. That
 * normal is in tangent space.
 *
 * <p>A mistake in the source is a {@link BadInputException} that names its line: here if it is in the outline, and else
 * when the material is first drawn or precompiled. The setters throw an IllegalArgumentException for a uniform that is
 * not declared, or is of another size.
 */
public final class EffectAttribute extends EffectValues {
    /** This attribute's bit in a material's mask. */
    public static final long Type = register("gdx.normalmap.effect");

    /** Reads a file of up to 1 MiB. */
    public EffectAttribute(FileHandle file) {
        this(file.path(), TextFile.read(file, 1));
    }

    /** {@code name} is how messages name the source. */
    public EffectAttribute(String name, String source) {
        super(Type, new EffectCode(name, source));
    }

    private EffectAttribute(EffectAttribute other) {
        super(other);
    }

    public boolean hasUniform(String name) {
        return indexOf(name) >= 0;
    }

    /** Sets a float, an int, or a bool, which is true unless it is 0. Each uniform starts at 0. */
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

    /** Copies the floats of a matrix, such as {@code matrix.val}, or of a whole array. */
    public EffectAttribute set(String name, float[] values) {
        System.arraycopy(values, 0, numbersOf(name, values.length, values.length), 0, values.length);
        return this;
    }

    /** The texture is sampled with its own filter and wrap. */
    public EffectAttribute set(String name, Texture texture) {
        setTexture(name, texture);
        return this;
    }

    @Override
    public EffectAttribute copy() {
        return new EffectAttribute(this);
    }
}
