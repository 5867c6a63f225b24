package gdx.normalmap.shader.internal;

import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import java.util.Arrays;

/** A value for each {@link Feature}. It alone decides a program's source, and what that program can draw. */
public class FeatureKey {
    private static final int SIZE = Stages.features().size();

    final int[] values;
    int hash;

    private FeatureKey(int[] values) {
        this.values = values;
        this.hash = Arrays.hashCode(values);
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
        return new FeatureKey(changed);
    }

    final FeatureKey without(Feature... features) {
        FeatureKey key = this;
        for (Feature feature : features) key = key.with(feature, 0);
        return key;
    }

    @Override
    public final boolean equals(@Null Object other) {
        return other == this || other instanceof FeatureKey && Arrays.equals(values, ((FeatureKey) other).values);
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    /** A key while the stages fill it in. It finds its equal in a map without making garbage, and is never stored. */
    static final class Builder extends FeatureKey {
        private final int[] lastValues = new int[SIZE];
        private @Null FeatureKey lastFound;

        Builder() {
            super(new int[SIZE]);
        }

        void clear() {
            Arrays.fill(values, 0);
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
            if (lastFound != null && Arrays.equals(values, lastValues)) return lastFound; // like follows like
            hash = Arrays.hashCode(values);
            System.arraycopy(values, 0, lastValues, 0, SIZE);
            lastFound = map.get(this);
            return lastFound;
        }

        FeatureKey build() {
            return new FeatureKey(Arrays.copyOf(values, SIZE));
        }
    }
}
