package gdx.normalmap.internal.settings;

/** The names of the launcher's settings. A game skips them, so that it can share a config file with the launcher. */
public final class LauncherNames {
    /** With a space between each two. */
    public static final String ALL =
            "model normalMap.file heightMap.file heightMap.depth heightMap.shadows heightMap.writeDepth "
                    + "heightMap.enabled detail.file detail.tiling detail.strength detail.enabled "
                    + "triplanar.size triplanar.sharpness triplanar.enabled tangents skinning doubleSided "
                    + "compareWith compareWithout inspect fitTones backdrop environmentMap.file "
                    + "environmentMap.intensity environmentMap.rotation environmentMap.background environmentMap.sun "
                    + "hemisphere.sky "
                    + "hemisphere.ground hemisphere.up hemisphere.hardness hemisphere.highlight "
                    + "sun.direction sun.color sun.shadows effect.file effect.uniforms.NAME "
                    + "snake.deform snake.reflections transform.position "
                    + "transform.rotation transform.scale camera.position camera.target camera.fov "
                    + "camera.near camera.far animation time paused width height gl screenshot";

    /** What the name of each of an effect's uniforms follows. */
    public static final String UNIFORMS = "effect.uniforms.";

    private LauncherNames() {}
}
