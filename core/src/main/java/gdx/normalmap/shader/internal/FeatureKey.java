package gdx.normalmap.shader.internal;

import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import java.util.Arrays;

/** A value for each {@link Feature}. It alone decides a program's source, and what that program can draw. */
public class FeatureKey {
    private static final int SIZE = Stages.features().size();

    final int[] values;
    int hash;

    /** A game's own GLSL, which counts by its source. */
    @Null
    EffectCode effect;

    private FeatureKey(int[] values, @Null EffectCode effect) {
        this.values = values;
        this.effect = effect;
        rehash();
    }

    final void rehash() {
        hash = Arrays.hashCode(values) + (effect == null ? 0 : effect.source.hashCode());
    }

    final int get(Feature feature) {
        return values[feature.index];
    }

    final boolean has(Feature feature) {
        return get(feature) != 0;
    }

    /** 1 if the key has the feature, for adding up costs. */
    final int count(Feature feature) {
        return has(feature) ? 1 : 0;
    }

    final FeatureKey with(Feature feature, int value) {
        int[] changed = Arrays.copyOf(values, SIZE);
        changed[feature.index] = value;
        return new FeatureKey(changed, effect);
    }

    final FeatureKey without(Feature... features) {
        FeatureKey key = this;
        for (Feature feature : features) key = key.with(feature, 0);
        return key;
    }

    @Override
    public final boolean equals(@Null Object other) {
        if (!(other instanceof FeatureKey)) return false;
        FeatureKey that = (FeatureKey) other;
        boolean sameEffect = effect == that.effect
                || effect != null && that.effect != null && effect.source.equals(that.effect.source);
        return that == this || sameEffect && Arrays.equals(values, that.values);
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    /** A key while the stages fill it in. It finds its equal in a map without making garbage, and is never stored. */
    static final class Builder extends FeatureKey {
        private final int[] lastValues = new int[SIZE];
        private @Null EffectCode lastEffect;
        private @Null FeatureKey lastFound;

        Builder() {
            super(new int[SIZE], null);
        }

        void clear() {
            Arrays.fill(values, 0);
            effect = null;
        }

        void set(Feature feature, int value) {
            values[feature.index] = value;
        }

        void set(Feature feature, boolean present) {
            set(feature, present ? 1 : 0);
        }

        /** Always give it the same map. */
        @Null
        FeatureKey findIn(ObjectMap<FeatureKey, FeatureKey> map) {
            // Like follows like.
            if (lastFound != null && effect == lastEffect && Arrays.equals(values, lastValues)) return lastFound;
            rehash();
            lastEffect = effect;
            System.arraycopy(values, 0, lastValues, 0, SIZE);
            lastFound = map.get(this);
            return lastFound;
        }

        FeatureKey build() {
            return new FeatureKey(Arrays.copyOf(values, SIZE), effect);
        }
    }
}
