package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import java.util.Arrays;

/**
 * The cache key of a program: a value for each {@link Feature}, and the custom effect if there is one. The key alone
 * determines the program's source, and which renderables the program can draw.
 */
public class FeatureKey {
    final Pipeline pipeline;
    public final Device device;
    final int[] values;
    int hash;

    public @Null UserCode effect;

    private FeatureKey(Pipeline pipeline, Device device, int[] values, @Null UserCode effect) {
        this.pipeline = pipeline;
        this.device = device;
        this.values = values;
        this.effect = effect;
        rehash();
    }

    final void rehash() {
        hash = Arrays.hashCode(values) + (effect == null ? 0 : effect.source.hashCode());
    }

    public final int get(Feature feature) {
        return values[feature.index];
    }

    public final boolean has(Feature feature) {
        return get(feature) != 0;
    }

    /** 1 if the key has the feature, for adding up costs. */
    public final int count(Feature feature) {
        return has(feature) ? 1 : 0;
    }

    public final FeatureKey with(Feature feature, int value) {
        int[] changed = Arrays.copyOf(values, values.length);
        changed[feature.index] = value;
        if (value == 0) feature.clearOptions(changed);
        return new FeatureKey(pipeline, device, changed, effect);
    }

    public final FeatureKey withIf(boolean condition, Feature feature) {
        return condition ? with(feature, 1) : this;
    }

    public final FeatureKey without(Feature... features) {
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

    /**
     * A mutable key that the stages fill in. It can look up an equal key in a map without allocating, and must never be
     * stored in a map itself.
     */
    public static final class Builder extends FeatureKey {
        private final int[] lastValues = new int[values.length];
        private @Null UserCode lastEffect;
        private @Null FeatureKey lastFound;

        Builder(Pipeline pipeline, Device device) {
            super(pipeline, device, new int[Feature.DECLARED.size()], null);
        }

        void clear() {
            Arrays.fill(values, 0);
            effect = null;
        }

        public void set(Feature feature, int value) {
            values[feature.index] = value;
        }

        public void set(Feature feature, boolean present) {
            set(feature, present ? 1 : 0);
        }

        /** Looks this key up in the map. The last result is cached, so every call must pass the same map. */
        @Null
        FeatureKey findIn(ObjectMap<FeatureKey, FeatureKey> map) {
            // Fast path: consecutive draws usually have the same key.
            if (lastFound != null && effect == lastEffect && Arrays.equals(values, lastValues)) return lastFound;
            rehash();
            lastEffect = effect;
            System.arraycopy(values, 0, lastValues, 0, values.length);
            lastFound = map.get(this);
            return lastFound;
        }

        FeatureKey build() {
            return new FeatureKey(pipeline, device, Arrays.copyOf(values, values.length), effect);
        }
    }
}
