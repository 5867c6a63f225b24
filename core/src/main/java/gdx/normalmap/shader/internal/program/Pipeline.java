package gdx.normalmap.shader.internal.program;

/** The stages of one kind of program, in the order of their GLSL, on the device that is to run it. */
public final class Pipeline {
    final Device device;
    /** The file that holds the vertex shader's main. */
    final String vertexMain;

    final Stage[] stages;

    public Pipeline(Device device, String vertexMain, Stage... stages) {
        this.device = device;
        this.vertexMain = vertexMain;
        this.stages = stages;
    }

    /** Works out the derived features, from the last stage to the first. */
    FeatureKey resolve(FeatureKey chosen) {
        FeatureKey key = chosen;
        for (Feature feature : Feature.DECLARED) key = feature.derived ? key.without(feature) : key;
        for (int i = stages.length - 1; i >= 0; i--) key = stages[i].resolve(key);
        return key;
    }
}
