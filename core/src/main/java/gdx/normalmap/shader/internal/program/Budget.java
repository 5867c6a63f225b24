package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.OrderedMap;
import gdx.normalmap.internal.platform.Notices;
import gdx.normalmap.shader.internal.program.Cost.Resource;

/**
 * A device's limits on shader resources. Fits a feature key to the limits by applying the simplifications that the
 * stages offer, the least visible first.
 */
public final class Budget {
    /**
     * The uniform vectors reserved for the driver. Literals and a driver's own constants count as uniforms: an Adreno
     * that reports 256 vectors links only 245.
     */
    private static final int DRIVERS_VECTORS = 12;

    private final int[] limits;

    /** How much a simplification of the shader harms the image. */
    public enum Loss {
        /** The same image, or nearly. */
        NONE,
        /** A player would hardly notice. This is the worst loss accepted merely to keep the driver's reserve free. */
        SLIGHT,
        /** A visible part of the material's look is lost. */
        MARKED,
        /** The normal map is lost, or the last remaining lights are. */
        GRAVE
    }

    /** Takes one limit for each {@link Resource}, in the order of that enum. */
    Budget(int... limits) {
        this.limits = limits;
    }

    public int limit(Resource resource) {
        return limits[resource.ordinal()];
    }

    /**
     * Returns how much of a resource is kept free for the driver or the game. The reserve of uniform vectors is at most
     * a tenth of the limit, since a device that has only 16 cannot need 12 for its driver.
     */
    public int reserve(Resource resource) {
        if (resource == Resource.SAMPLERS) return 1; // ModelBatch leaves texture unit 0 to the game
        boolean uniforms = resource == Resource.VERTEX_UNIFORMS || resource == Resource.FRAGMENT_UNIFORMS;
        return uniforms ? Math.min(DRIVERS_VECTORS, limit(resource) / 10) : 0;
    }

    /**
     * Returns the key closest to {@code wanted} that the device can run, and logs which features were dropped.
     *
     * @throws GdxRuntimeException if no simpler program could draw the object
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
            Simplifications simplifications = new Simplifications(key, resource);
            for (Stage stage : key.pipeline.stages) stage.degrade(key, simplifications);
            if (simplifications.best == null || simplifications.loss.compareTo(worstLoss(key, resource)) > 0) {
                lost.put("", "its driver may refuse the program");
                break;
            }
            key = simplifications.best;
            lost.put(simplifications.topic, simplifications.result);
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

    /**
     * Returns the worst loss that is acceptable to free this resource. Only a slight loss is accepted if the key merely
     * reaches into the driver's reserve. A shortage of vertex uniforms means too many bones, and dropping the normal
     * map would only hide that problem.
     */
    private Loss worstLoss(FeatureKey key, Resource resource) {
        if (resource != Resource.SAMPLERS && free(key, resource) + reserve(resource) >= 0) return Loss.SLIGHT;
        return resource == Resource.VERTEX_UNIFORMS ? Loss.MARKED : Loss.GRAVE;
    }

    private int free(FeatureKey key, Resource resource) {
        return limit(resource) - reserve(resource) - Cost.of(key).of(resource).vectors();
    }

    /**
     * Collects the simplified keys that the stages offer, and keeps the one with the least loss that saves some of the
     * scarce resource. On a tie, the first offer wins.
     */
    public static final class Simplifications {
        private final FeatureKey original;
        private final Resource scarce;
        private final int before;
        private @Null FeatureKey best;
        private Loss loss = Loss.GRAVE;
        private String topic = "", result = "";

        private Simplifications(FeatureKey key, Resource scarce) {
            original = key;
            this.scarce = scarce;
            before = Cost.of(key).of(scarce).components();
        }

        public boolean lacks(Resource resource) {
            return scarce == resource;
        }

        /** Offers a simplified key. {@code result} ends the log message about it, as in "drawing it without fog". */
        public void add(Loss loss, FeatureKey lesser, String result) {
            add(loss, lesser, result, result);
        }

        /**
         * Offers one step of a gradual simplification, such as one light fewer. Of the accepted steps with the same
         * {@code topic}, only the last one's {@code result} is logged.
         */
        public void add(Loss loss, FeatureKey lesser, String topic, String result) {
            if (best != null && loss.compareTo(this.loss) >= 0) return;
            FeatureKey key = lesser.pipeline.resolve(lesser);
            if (Cost.of(key).of(scarce).components() >= before || overspends(key)) return;
            best = key;
            this.loss = loss;
            this.topic = topic;
            this.result = result;
        }

        /** Whether the key would exceed, or further exceed, the limit of a resource that has been fitted already. */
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
