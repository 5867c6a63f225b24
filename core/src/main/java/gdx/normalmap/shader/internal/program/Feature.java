package gdx.normalmap.shader.internal.program;

import java.util.ArrayList;
import java.util.List;

/** An integer option of a program's source. In GLSL it is a macro of the same name, and 0 if the feature is off. */
public final class Feature {
    static final List<Feature> DECLARED = new ArrayList<>();

    final String name;
    final int index = DECLARED.size();

    /** The feature is computed from other features, and so is cleared before {@link Stage#resolve} recomputes it. */
    final boolean derived;

    private final List<Feature> options = new ArrayList<>();

    public Feature(String name) {
        this(name, false);
    }

    private Feature(String name, boolean derived) {
        this.name = name;
        this.derived = derived;
        DECLARED.add(this);
    }

    public static Feature derived(String name) {
        return new Feature(name, true);
    }

    /** Declares a sub-feature, which is switched off whenever this feature is removed from a key. */
    public Feature option(String optionName) {
        options.add(new Feature(optionName));
        return options.get(options.size() - 1);
    }

    void clearOptions(int[] values) {
        for (Feature option : options) {
            values[option.index] = 0;
            option.clearOptions(values);
        }
    }
}
