package gdx.normalmap.shader.internal.program;

import java.util.Arrays;

/** The stages of one kind of program, in the order of their GLSL. */
public final class Pipeline {

    /** The names of the GLSL files that hold the main functions of the vertex and the fragment shader. */
    final String vertexMain, fragmentMain;

    Stage[] stages = {};

    public Pipeline(String vertexMain, String fragmentMain) {
        this.fragmentMain = fragmentMain;
        this.vertexMain = vertexMain;
    }

    /** Appends a stage. {@code name} is the path of the stage's GLSL file, without the extension. */
    public Pipeline add(String name, Stage stage) {
        stage.name = name;
        stages = Arrays.copyOf(stages, stages.length + 1);
        stages[stages.length - 1] = stage;
        return this;
    }

    /** Recomputes the key's derived features, running the stages from the last to the first. */
    FeatureKey resolve(FeatureKey chosen) {
        FeatureKey key = chosen;
        for (Feature feature : Feature.DECLARED) key = feature.derived ? key.without(feature) : key;
        for (int i = stages.length - 1; i >= 0; i--) key = stages[i].resolve(key);
        return key;
    }
}
