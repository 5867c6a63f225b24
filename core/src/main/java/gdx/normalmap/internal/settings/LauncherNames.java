package gdx.normalmap.internal.settings;

/**
 * The keys of the desktop launcher's settings. NormalMapConfig accepts and ignores them, so that a game can share a
 * config file with the launcher.
 */
public final class LauncherNames {
    /** All the launcher's keys, separated by spaces. */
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

    /** The prefix of the keys that set an effect's uniforms. The uniform's name follows it. */
    public static final String UNIFORMS = "effect.uniforms.";

    private LauncherNames() {}
}
