package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Sphere;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.Settings;
import java.util.List;
import java.util.function.Consumer;

/** What the launcher shows. It owns its meshes and textures, and is used on the rendering thread. */
public interface Scene extends Disposable {
    /** The {@link #duration} of a motion that never repeats. */
    float ENDLESS_SPAN = 20;

    /** Where a clock stands in a motion that repeats after {@code duration}. The first pass includes its end. */
    static float loopTime(double seconds, float duration) {
        return (float) (seconds > duration && duration > 0 ? seconds % duration : seconds);
    }

    /**
     * Takes the settings that need no reload. Called before the first pose.
     *
     * @throws BadInputException if one does not suit this scene
     */
    void configure(Settings settings);

    void pose(double seconds);

    /** For the present pose and transform. */
    Framing framing();

    void draw(SceneRenderer renderer);

    /** Whether switching this feature can change the picture. */
    default boolean offers(LauncherKeys.Relief feature) {
        return false;
    }

    /** Submits what blocks the sun. */
    default void castShadow(ModelBatch depths) {}

    /** Round all that can block the sun, in any pose. */
    default Sphere shadowBounds() {
        Framing framing = framing();
        return new Sphere(framing.target(), 1.5f * framing.halfWidth());
    }

    /** The colour that the distance fades into, if the scene reaches that far. */
    default @Null Color fogColor() {
        return null;
    }

    /** Hands over each triangle's corners in turn, as posed, in one vector that the visitor may change. */
    default void visitTriangles(Consumer<Vector3> visitor) {}

    EffectFile effect();

    /** Whether it is a picture that no camera moves round. */
    default boolean isFlat() {
        return false;
    }

    /** The seconds that a timeline should span; 0 if nothing moves. */
    default float duration() {
        return ENDLESS_SPAN;
    }

    /** Its counts and its textures, a line each. */
    default List<String> statistics() {
        return List.of();
    }

    default List<String> animations() {
        return List.of();
    }
}
