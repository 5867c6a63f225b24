package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Sphere;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.environment.EnvironmentMap;
import java.util.List;
import java.util.function.Consumer;

/** A scene that the launcher can draw. A scene owns its meshes and textures, and is used on the rendering thread. */
public abstract class Scene implements Disposable {
    /** The timeline's length in seconds, returned by {@link #duration}, for an animation that has no end. */
    protected static final float ENDLESS_DURATION = 20;

    public final EffectFile effectFile = new EffectFile();

    /** The environment map that lights the scene, or null. The scene does not dispose the map. */
    public @Null EnvironmentMap environmentMap;

    /**
     * Wraps a clock time into an animation that loops after {@code duration} seconds. A time of exactly
     * {@code duration} is not wrapped, so that the last frame can be shown.
     */
    public static float loopTime(double seconds, float duration) {
        return (float) (seconds > duration && duration > 0 ? seconds % duration : seconds);
    }

    /**
     * Applies the settings that can change without reloading the model. Called before the first {@link #pose}.
     *
     * @throws BadInputException if a setting is invalid for this scene
     */
    public abstract void configure(Settings settings);

    public abstract void pose(double seconds);

    /** The region that the camera should show, for the current pose and transform. */
    public abstract Framing framing();

    public abstract void draw(SceneRenderer renderer);

    /** Whether switching this feature can change the image. */
    public boolean offers(LauncherKeys.Relief feature) {
        return false;
    }

    /** Submits the sun's shadow casters to the batch that renders the shadow map. */
    public void castShadow(ModelBatch depths) {}

    /** A world-space sphere that encloses all of the sun's shadow casters, in every pose. */
    public Sphere shadowBounds() {
        Framing framing = framing();
        return new Sphere(framing.target(), 1.5f * framing.halfWidth());
    }

    /** The colour of the distance fog, or null if the scene has no fog. */
    public @Null Color fogColor() {
        return null;
    }

    /**
     * Passes the posed world position of each triangle corner to the visitor, three calls to a triangle. One vector is
     * reused for all calls, and the visitor may change it.
     */
    public void visitTriangles(Consumer<Vector3> visitor) {}

    /** Whether this is a 2D scene, which ignores the orbit camera. */
    public boolean isFlat() {
        return false;
    }

    /** The length of the scene's animation in seconds, for the timeline; 0 if the scene is static. */
    public float duration() {
        return ENDLESS_DURATION;
    }

    /** Lines of text for the panel, with the model's counts (triangles, vertices, materials) and texture sizes. */
    public List<String> statistics() {
        return List.of();
    }

    public List<String> animations() {
        return List.of();
    }

    protected @Null FileHandle effectSource(Settings settings) {
        return settings.effect == null ? null : FileKinds.handle(settings.effect);
    }
}
