package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.desktop.settings.Settings;

/**
 * A camera that orbits a target, with +Y up. The settings give the initial position and target; if they do not, the
 * camera frames the model. Pointer coordinates run from -1 to 1 across the view, with y up.
 */
public final class OrbitCamera {
    private static final float MAX_PITCH = 89;
    private static final float MIN_ZOOM = 0.001f, MAX_ZOOM = 20;
    /** The fraction of the view's width or height that the scene fills after {@link #fit}. */
    private static final float FILL = 0.94f;

    private final Vector3 target = new Vector3();
    /**
     * The vector from the target towards the camera. Its length is the camera's distance, except while {@code framed}
     * is set, when the distance is computed from the framing.
     */
    private final Vector3 backwards = new Vector3();

    private final Vector3 scratch = new Vector3();
    private @Null Settings.Lens lens;
    private @Null Framing framing;
    private float aspect = 1;
    private boolean framed, moved;

    /** Places the camera as the settings and the framing say, discarding the user's orbiting, panning and zooming. */
    public void reset(Settings.Lens newLens, Framing newFraming) {
        lens = newLens;
        framing = newFraming;
        framed = lens.position() == null;
        moved = false;
        target.set(lens.target() != null ? lens.target() : framing.target());
        backwards.set(
                framed ? framing.backwards() : scratch.set(lens.position()).sub(target));
        if (backwards.isZero()) backwards.set(0, 0, framing.halfWidth());
    }

    /** Applies a new field of view and new near and far planes, keeping the target and the view direction. */
    public void changeLens(Settings.Lens newLens) {
        lens = newLens;
    }

    /** Frames a model whose bounds have changed, keeping the view direction. */
    public void reframe(Framing newFraming) {
        framing = newFraming;
        target.set(framing.target());
        framed = true;
        moved |= lens.position() != null || lens.target() != null;
    }

    /** Whether the camera has been moved away from the position and target that the settings give. */
    public boolean isMoved() {
        return moved;
    }

    public Vector3 target() {
        return target.cpy();
    }

    public Vector3 position() {
        return target().mulAdd(backwards, distance() / backwards.len());
    }

    /** The direction that points right in the view. */
    public Vector3 right() {
        boolean vertical = backwards.x == 0 && backwards.z == 0;
        return vertical ? new Vector3(Vector3.X) : new Vector3(backwards.z, 0, -backwards.x).nor();
    }

    public Vector3 up() {
        return backwards.cpy().nor().crs(right());
    }

    /** Orbits the camera about the target by the given angles, in degrees. */
    public void orbit(float yaw, float pitch) {
        float length = backwards.len();
        float raised = MathUtils.clamp(
                (float) Math.toDegrees(Math.asin(MathUtils.clamp(backwards.y / length, -1, 1))) + pitch,
                -MAX_PITCH,
                MAX_PITCH);
        float turned = (float) Math.toDegrees(Math.atan2(backwards.x, backwards.z)) + yaw;
        backwards.set(0, 0, length).rotate(Vector3.X, -raised).rotate(Vector3.Y, turned);
        moved = true;
    }

    /** Pans by {@code travel}, in pointer coordinates, so that points at the target's depth follow the pointer. */
    public void pan(Vector2 travel) {
        target.sub(rayOffset(travel).scl(distance()));
        moved = true;
    }

    /** Multiplies the camera's distance by {@code factor}, keeping the point {@code pivot} fixed on screen. */
    public void zoom(float factor, Vector3 pivot) {
        float before = distance(), whole = framedDistance();
        float after = MathUtils.clamp(
                factor * before, Math.min(before, MIN_ZOOM * whole), Math.max(before, MAX_ZOOM * whole));
        target.lerp(pivot, 1 - after / before);
        moveTo(after);
    }

    /** Returns the nearest point of the scene under the pointer, or on a miss the ray's point at the target's depth. */
    public Vector3 pick(Vector2 pointer, Scene scene) {
        Vector3 ray = rayOffset(pointer).mulAdd(backwards, -1 / backwards.len());
        RayPicker picker = new RayPicker(position(), ray);
        scene.visitTriangles(picker);
        return position().mulAdd(ray, picker.distanceOr(distance()));
    }

    /** Moves the camera, keeping the view direction, so that the scene's triangles just fill the view. */
    public void fit(Scene scene) {
        reframe(scene.framing());
        Vector3 right = right(), up = up(), back = backwards.cpy().nor();
        float high = FILL * tanHalfFov(), wide = high * aspect;
        // Find where each side plane of the frustum touches the scene. In view axes, the right plane touches at the
        // maximum of x + wide * z, and the left at the minimum of x - wide * z. Top and bottom use y and high.
        BoundingBox upperPlanes = new BoundingBox().inf(), lowerPlanes = new BoundingBox().inf();
        scene.visitTriangles(corner -> {
            corner.sub(target);
            float x = corner.dot(right), y = corner.dot(up), z = corner.dot(back);
            upperPlanes.ext(x + wide * z, y + high * z, z);
            lowerPlanes.ext(x - wide * z, y - high * z, z);
        });
        Vector3 most = upperPlanes.max, least = lowerPlanes.min;
        float depth = (most.z + least.z) / 2;
        float distance = Math.max((most.x - least.x) / (2 * wide), (most.y - least.y) / (2 * high)) - depth;
        if (!upperPlanes.isValid() || !(distance > 0)) return;
        target.mulAdd(right, (most.x + least.x) / 2)
                .mulAdd(up, (most.y + least.y) / 2)
                .mulAdd(back, depth);
        moveTo(distance);
    }

    /** Sets the pose and the matrices of {@code camera}, whose viewport size must already be set. */
    void apply(PerspectiveCamera camera) {
        aspect = camera.viewportWidth / camera.viewportHeight;
        float distance = distance();
        camera.direction.set(backwards).nor().scl(-1);
        camera.position.set(target).mulAdd(backwards, distance / backwards.len());
        boolean vertical = camera.direction.x == 0 && camera.direction.z == 0;
        camera.up.set(0, vertical ? 0 : 1, vertical ? camera.direction.y : 0);

        float reach = camera.position.dst(framing.target()) + framing.depth() * framing.halfWidth();
        camera.near =
                lens.near() != null ? lens.near() : Math.min(distance, lens.far() != null ? lens.far() : reach) / 50;
        camera.far = lens.far() != null ? lens.far() : Math.max(reach, 100 * camera.near);

        // Camera.update is avoided: it computes position + direction, which rounds the direction away when the camera
        // is far from the origin.
        camera.fieldOfView = lens.fov();
        camera.projection.setToProjection(camera.near, camera.far, lens.fov(), aspect);
        camera.view
                .setToLookAt(camera.direction, camera.up)
                .translate(scratch.set(camera.position).scl(-1));
        camera.combined.set(camera.projection).mul(camera.view);
    }

    private void moveTo(float distance) {
        backwards.scl(distance / backwards.len());
        framed = false;
        moved = true;
    }

    private float distance() {
        return framed ? framedDistance() : backwards.len();
    }

    private float framedDistance() {
        return Math.max(framing.halfHeight(), framing.halfWidth() / aspect)
                / (float) Math.sin(Math.toRadians(lens.fov() / 2));
    }

    private float tanHalfFov() {
        return (float) Math.tan(Math.toRadians(lens.fov() / 2));
    }

    /** The world-space offset of the pointer's ray from the view axis, one unit in front of the camera. */
    private Vector3 rayOffset(Vector2 pointer) {
        return right().scl(pointer.x * aspect).mulAdd(up(), pointer.y).scl(tanHalfFov());
    }
}
