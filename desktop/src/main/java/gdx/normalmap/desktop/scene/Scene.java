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

/** What the launcher shows. It owns its meshes and textures, and is used on the rendering thread. */
public abstract class Scene implements Disposable {
    /** The {@link #duration} of a motion that never repeats. */
    protected static final float ENDLESS_SPAN = 20;

    public final EffectFile effectFile = new EffectFile();

    /** What lights it from all round. The scene does not own it. */
    public @Null EnvironmentMap environmentMap;

    /** Where a clock stands in a motion that repeats after {@code duration}. The first pass includes its end. */
    public static float loopTime(double seconds, float duration) {
        return (float) (seconds > duration && duration > 0 ? seconds % duration : seconds);
    }

    /**
     * Takes the settings that need no reload. Called before the first pose.
     *
     * @throws BadInputException if one does not suit this scene
     */
    public abstract void configure(Settings settings);

    public abstract void pose(double seconds);

    /** For the present pose and transform. */
    public abstract Framing framing();

    public abstract void draw(SceneRenderer renderer);

    /** Whether switching this feature can change the image. */
    public boolean offers(LauncherKeys.Relief feature) {
        return false;
    }

    /** Submits what blocks the sun. */
    public void castShadow(ModelBatch depths) {}

    /** Round all that can block the sun, in any pose. */
    public Sphere shadowBounds() {
        Framing framing = framing();
        return new Sphere(framing.target(), 1.5f * framing.halfWidth());
    }

    /** The colour that the distance fades into, if the scene reaches that far. */
    public @Null Color fogColor() {
        return null;
    }

    /** Hands over each triangle's corners in turn, as posed, in one vector that the visitor may change. */
    public void visitTriangles(Consumer<Vector3> visitor) {}

    /** Whether it is an image that no camera moves round. */
    public boolean isFlat() {
        return false;
    }

    /** The seconds that a timeline should span; 0 if nothing moves. */
    public float duration() {
        return ENDLESS_SPAN;
    }

    /** Its counts and its textures, a line each. */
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
