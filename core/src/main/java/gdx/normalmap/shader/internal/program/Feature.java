package gdx.normalmap.shader.internal.program;

import java.util.ArrayList;
import java.util.List;

/** A number that changes a program's source. It is a macro of the same name in GLSL, and 0 when it is absent. */
public final class Feature {
    static final List<Feature> DECLARED = new ArrayList<>();

    final String name;
    final int index = DECLARED.size();

    /** It follows from other features, and so is cleared before {@link Stage#resolve} works it out again. */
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

    /** Declares a feature that has no use without this one, and so goes when it does. */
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
