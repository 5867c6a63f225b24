package gdx.normalmap.shader;

import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import java.util.Arrays;

/** A value for each {@link Feature}. It alone decides a program's source, and what that program can draw. */
final class FeatureKey {
    private static final int SIZE = Feature.values().length;

    private final int[] values;
    private int hash;

    private FeatureKey(int[] values) {
        this.values = values;
        this.hash = Arrays.hashCode(values);
    }

    int get(Feature feature) {
        return values[feature.ordinal()];
    }

    boolean has(Feature feature) {
        return get(feature) != 0;
    }

    Frame frame() {
        return Frame.at(get(Feature.FRAME));
    }

    /** A spot light takes a second slot for its cone. */
    int lightSlots() {
        return get(Feature.DIRECTIONAL_LIGHTS) + get(Feature.POINT_LIGHTS) + 2 * get(Feature.SPOT_LIGHTS);
    }

    /** Bit n is set if a map reads UV set n. */
    int uvSets() {
        int sets = 0;
        for (MapSlot slot : MapSlot.ALL) sets |= (1 << get(slot.feature)) >>> 1;
        return sets;
    }

    FeatureKey with(Feature feature, int value) {
        int[] changed = Arrays.copyOf(values, SIZE);
        changed[feature.ordinal()] = value;
        return new FeatureKey(changed);
    }

    @Override
    public boolean equals(@Null Object other) {
        return other == this || other instanceof FeatureKey && Arrays.equals(values, ((FeatureKey) other).values);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Collects the values of a key, and finds an equal key in a map without making garbage. */
    static final class Builder {
        /** The only key that ever changes. It never leaves this class. */
        private final FeatureKey probe = new FeatureKey(new int[SIZE]);

        private final int[] lastValues = new int[SIZE];
        private @Null FeatureKey lastFound;

        void clear() {
            Arrays.fill(probe.values, 0);
        }

        void set(Feature feature, int value) {
            probe.values[feature.ordinal()] = value;
        }

        void set(Feature feature, boolean present) {
            set(feature, present ? 1 : 0);
        }

        /** Always give it the same map. */
        @Null
        FeatureKey findIn(ObjectMap<FeatureKey, FeatureKey> map) {
            if (lastFound != null && Arrays.equals(probe.values, lastValues)) return lastFound; // like follows like
            probe.hash = Arrays.hashCode(probe.values);
            System.arraycopy(probe.values, 0, lastValues, 0, SIZE);
            lastFound = map.get(probe);
            return lastFound;
        }

        FeatureKey build() {
            return new FeatureKey(Arrays.copyOf(probe.values, SIZE));
        }
    }
}
