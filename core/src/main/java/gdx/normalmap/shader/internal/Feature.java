package gdx.normalmap.shader.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * A number that changes a program's source. It is a macro of the same name in GLSL, and 0 when it is absent. Each is a
 * constant of the stage that it belongs to.
 */
final class Feature {
    static final List<Feature> DECLARED = new ArrayList<>();

    final String name;
    final int index = DECLARED.size();

    Feature(String name) {
        this.name = name;
        DECLARED.add(this);
    }
}
