package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.OrderedMap;
import gdx.normalmap.internal.platform.Notices;
import gdx.normalmap.shader.internal.program.Cost.Resource;

/** A device's limits. It fits a key to them by taking the stages' fallbacks, the least painful first. */
public final class Budget {
    /** Literals and a driver's own constants count as uniforms: an Adreno of 256 vectors links only 245. */
    private static final int DRIVERS_VECTORS = 12;

    private final int[] limits;

    /** How much it hurts to do without something. */
    public enum Loss {
        /** The same image, or nearly. */
        NONE,
        /** A player would not miss it. Only so much is given up for the driver's share. */
        SLIGHT,
        /** A part of the look. */
        MARKED,
        /** The normal map, or the last lights. */
        GRAVE
    }

    /** In the order of {@link Resource}. */
    Budget(int... limits) {
        this.limits = limits;
    }

    public int limit(Resource resource) {
        return limits[resource.ordinal()];
    }

    /** What is left to the driver. A device of 16 vectors cannot mean 12 of them for itself, so a tenth at most. */
    public int reserve(Resource resource) {
        if (resource == Resource.SAMPLERS) return 1; // ModelBatch leaves unit 0 to the game
        boolean uniforms = resource == Resource.VERTEX_UNIFORMS || resource == Resource.FRAGMENT_UNIFORMS;
        return uniforms ? Math.min(DRIVERS_VECTORS, limit(resource) / 10) : 0;
    }

    /**
     * Returns the nearest key that the device can run, and says what it lost.
     *
     * @throws GdxRuntimeException if no lesser program could draw the object
     */
    FeatureKey fit(FeatureKey wanted, Notices notices) {
        Array<String> messages = new Array<>();
        FeatureKey key = wanted;
        for (Resource resource : Resource.values()) key = fit(key, resource, messages);
        for (Stage stage : key.pipeline.stages) key = stage.fill(key, free(key, Resource.VERTEX_UNIFORMS), this);
        for (String message : messages) notices.once(message);
        return key;
    }

    boolean hasRoomForLights(FeatureKey key) {
        return free(key, Resource.FRAGMENT_UNIFORMS) >= 0 && free(key, Resource.SAMPLERS) >= 0;
    }

    private FeatureKey fit(FeatureKey wanted, Resource resource, Array<String> messages) {
        OrderedMap<String, String> lost = new OrderedMap<>();
        FeatureKey key = wanted;
        while (free(key, resource) < 0) {
            Fallbacks fallbacks = new Fallbacks(key, resource);
            for (Stage stage : key.pipeline.stages) stage.degrade(key, fallbacks);
            if (fallbacks.best == null || fallbacks.loss.compareTo(worstLoss(key, resource)) > 0) {
                lost.put("", "its driver may refuse the program");
                break;
            }
            key = fallbacks.best;
            lost.put(fallbacks.topic, fallbacks.result);
        }
        if (lost.notEmpty()) {
            int reserve = reserve(resource);
            messages.add("This device has " + limit(resource) + " " + resource.noun
                    + (reserve > 0 ? ", less " + reserve + " in reserve," : ",") + " and an object needs "
                    + Cost.of(wanted).of(resource).vectors() + "; "
                    + lost.values().toArray().toString("; ") + ".");
        }
        return key;
    }

    /** Too few vertex uniforms means too many bones, and a flat model would only hide that. */
    private Loss worstLoss(FeatureKey key, Resource resource) {
        if (resource != Resource.SAMPLERS && free(key, resource) + reserve(resource) >= 0) return Loss.SLIGHT;
        return resource == Resource.VERTEX_UNIFORMS ? Loss.MARKED : Loss.GRAVE;
    }

    private int free(FeatureKey key, Resource resource) {
        return limit(resource) - reserve(resource) - Cost.of(key).of(resource).vectors();
    }

    /** Keeps the least painful offer that saves some of the scarce resource; of equals, the one that came first. */
    public static final class Fallbacks {
        private final FeatureKey original;
        private final Resource scarce;
        private final int before;
        private @Null FeatureKey best;
        private Loss loss = Loss.GRAVE;
        private String topic = "", result = "";

        private Fallbacks(FeatureKey key, Resource scarce) {
            original = key;
            this.scarce = scarce;
            before = Cost.of(key).of(scarce).components();
        }

        public boolean lacks(Resource resource) {
            return scarce == resource;
        }

        /** For a loss that is taken once. {@code result} ends a message, as in "drawing it without fog". */
        public void add(Loss loss, FeatureKey lesser, String result) {
            add(loss, lesser, result, result);
        }

        /** For a loss that is taken in steps: the last result under one topic is the one that is reported. */
        public void add(Loss loss, FeatureKey lesser, String topic, String result) {
            if (best != null && loss.compareTo(this.loss) >= 0) return;
            FeatureKey key = lesser.pipeline.resolve(lesser);
            if (Cost.of(key).of(scarce).components() >= before || overspends(key)) return;
            best = key;
            this.loss = loss;
            this.topic = topic;
            this.result = result;
        }

        /** Whether a key takes more than is left of a resource that has been fitted already. */
        private boolean overspends(FeatureKey key) {
            Budget budget = key.device.budget;
            for (Resource fitted : Resource.values()) {
                if (fitted == scarce) break;
                if (budget.free(key, fitted) < Math.min(0, budget.free(original, fitted))) return true;
            }
            return false;
        }
    }
}
