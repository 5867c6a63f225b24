package gdx.normalmap.shader.internal.effect;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.HookAttribute;
import java.util.Arrays;

/** An effect's code, and one material's values for the effect's uniforms, in the order of their declarations. */
public abstract class EffectValues extends HookAttribute {
    final EffectCode code;
    final float[][] numbers;
    final Array<TextureDescriptor<Texture>> textures = new Array<>();

    protected EffectValues(long type, EffectCode code) {
        super(
                type,
                code.has("finish") || code.longSurface || code.reads("tangentToWorld", code.inFragment),
                code.usesRoughness,
                code.usesMetalness);
        this.code = code;
        numbers = new float[code.uniforms.size][];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = new float[code.uniforms.get(i).floats()];
            textures.add(new TextureDescriptor<>());
        }
    }

    protected EffectValues(EffectValues other) {
        this(other.type, other.code);
        for (int i = 0; i < numbers.length; i++) {
            System.arraycopy(other.numbers[i], 0, numbers[i], 0, numbers[i].length);
            textures.get(i).set(other.textures.get(i));
        }
    }

    /** Returns the index of a uniform, or -1 if the effect declares no such uniform. */
    protected final int indexOf(String uniform) {
        int index = numbers.length - 1;
        while (index >= 0 && !code.uniforms.get(index).name.equals(uniform)) index--;
        return index;
    }

    /**
     * Returns the array that holds a uniform's value, for the caller to write to. Throws if the uniform does not exist,
     * or has fewer than {@code least} or more than {@code most} floats.
     */
    protected final float[] numbersOf(String uniform, int least, int most) {
        return numbers[require(uniform, least, most)];
    }

    protected final void setTexture(String uniform, Texture texture) {
        textures.get(require(uniform, 0, 0)).texture = texture;
    }

    private int require(String uniform, int least, int most) {
        int index = indexOf(uniform);
        if (index < 0) throw new IllegalArgumentException(code.name + " declares no uniform " + uniform + ".");
        if (numbers[index].length < least || numbers[index].length > most) {
            EffectUniform declared = code.uniforms.get(index);
            throw new IllegalArgumentException("This value does not fit the uniform " + declared.kind.glsl + " "
                    + uniform + (declared.length > 1 ? "[" + declared.length + "]" : "") + " of " + code.name + ".");
        }
        return index;
    }

    @Override
    public int compareTo(Attribute other) {
        if (type != other.type) return Long.compare(type, other.type);
        EffectValues that = (EffectValues) other;
        int order = code == that.code ? 0 : code.source.compareTo(that.code.source);
        for (int i = 0; order == 0 && i < numbers.length; i++) {
            order = textures.get(i).compareTo(that.textures.get(i));
            for (int k = 0; order == 0 && k < numbers[i].length; k++) {
                order = Float.compare(numbers[i][k], that.numbers[i][k]);
            }
        }
        return order;
    }

    @Override
    public boolean equals(@Null Object other) {
        return other instanceof EffectValues && compareTo((Attribute) other) == 0;
    }

    @Override
    protected boolean equals(Attribute other) {
        return compareTo(other) == 0;
    }

    @Override
    public int hashCode() {
        return (super.hashCode() * 31 + code.source.hashCode()) * 31 + Arrays.deepHashCode(numbers);
    }
}
