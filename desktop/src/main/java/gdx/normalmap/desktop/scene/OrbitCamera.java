package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.desktop.settings.Settings;

/**
 * A camera that circles a target, with +Y up. It starts as the settings say, and frames the model where they do not.
 */
public final class OrbitCamera {
    private static final float MAX_PITCH = 89;
    private static final float MIN_ZOOM = 0.02f, MAX_ZOOM = 20;

    private final Vector3 target = new Vector3();
    private final Vector3 backwards = new Vector3(), scratch = new Vector3();
    private @Null Settings.Lens lens;
    private @Null Framing framing;
    private float zoom;

    /** Forgets any orbiting and zooming. */
    public void reset(Settings.Lens newLens, Framing newFraming) {
        lens = newLens;
        framing = newFraming;
        zoom = 1;
        target.set(lens.target() != null ? lens.target() : framing.target());
        backwards.set(lens.position() != null ? scratch.set(lens.position()).sub(target) : framing.backwards());
        if (backwards.isZero()) backwards.set(0, 0, framing.halfWidth());
    }

    /** Turns about the target, in degrees. */
    public void orbit(float yaw, float pitch) {
        float length = backwards.len();
        float raised = MathUtils.clamp(
                (float) Math.toDegrees(Math.asin(MathUtils.clamp(backwards.y / length, -1, 1))) + pitch,
                -MAX_PITCH,
                MAX_PITCH);
        float turned = (float) Math.toDegrees(Math.atan2(backwards.x, backwards.z)) + yaw;
        backwards.set(0, 0, length).rotate(Vector3.X, -raised).rotate(Vector3.Y, turned);
    }

    /** Multiplies the distance. */
    public void zoom(float factor) {
        zoom = MathUtils.clamp(zoom * factor, MIN_ZOOM, MAX_ZOOM);
    }

    /** Aims {@code camera}, whose viewport must be set. */
    void apply(PerspectiveCamera camera) {
        float aspect = camera.viewportWidth / camera.viewportHeight;
        float framed = Math.max(framing.halfHeight(), framing.halfWidth() / aspect)
                / (float) Math.sin(Math.toRadians(lens.fov() / 2));
        float distance = zoom * (lens.position() != null ? backwards.len() : framed);
        camera.direction.set(backwards).nor().scl(-1);
        camera.position.set(target).mulAdd(backwards, distance / backwards.len());
        boolean vertical = camera.direction.x == 0 && camera.direction.z == 0;
        camera.up.set(0, vertical ? 0 : 1, vertical ? camera.direction.y : 0);

        float reach = camera.position.dst(framing.target()) + framing.depth() * framing.halfWidth();
        camera.near =
                lens.near() != null ? lens.near() : Math.min(distance, lens.far() != null ? lens.far() : reach) / 50;
        camera.far = lens.far() != null ? lens.far() : Math.max(reach, 100 * camera.near);
        // Not Camera.update, which adds the direction to the position, and so loses it far from the origin.
        camera.projection.setToProjection(camera.near, camera.far, lens.fov(), aspect);
        camera.view
                .setToLookAt(camera.direction, camera.up)
                .translate(scratch.set(camera.position).scl(-1));
        camera.combined.set(camera.projection).mul(camera.view);
    }
}
