package gdx.normalmap.attributes;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.DepthTarget;
import gdx.normalmap.internal.platform.Finite;
import gdx.normalmap.internal.shadows.DrawnMaps;

/**
 * A {@link RangedSpotLight} that is its own shadow map, used as libGDX's DirectionalShadowLight is. Whoever makes it
 * disposes it, on the rendering thread.
 *
 * <p>Add it to an Environment, and make it that environment's {@code shadowMap}. Whenever it or a model has moved, draw
 * the models between {@link #begin} and {@link #end}, with {@link #getCamera} and a NormalMapDepthShaderProvider. If
 * the sun is the {@code shadowMap}, or under gdx-gltf's SceneManager, it casts its shadow in each frame in which its
 * map is drawn. The map covers up to 80 degrees from the axis, and whatever is beyond a hundredth of the range.
 */
public final class SpotShadowLight extends RangedSpotLight implements ShadowMap, Disposable {
    private static final float WIDEST_CONE = 80, NEAR_SHARE = 0.01f;

    private final DepthTarget depths;
    private final PerspectiveCamera camera;

    /**
     * Makes a light that casts no shadow until its map has been drawn. The same holds after a lost context.
     *
     * @param mapSize the side of the shadow map, in texels
     * @param cutoffAngle in degrees, from the axis to the edge
     */
    public SpotShadowLight(
            int mapSize, Color color, Vector3 position, Vector3 direction, float range, float cutoffAngle) {
        super(color, position, direction, range, cutoffAngle);
        depths = new DepthTarget(mapSize);
        camera = new PerspectiveCamera(90, mapSize, mapSize);
        aimCamera();
    }

    /** Moves the camera to where the light is now, and binds and clears the map. */
    public void begin() {
        aimCamera();
        DrawnMaps.add(camera);
        depths.begin();
    }

    /** Restores the frame buffer and the viewport that were bound at {@link #begin}. */
    public void end() {
        depths.end();
    }

    /** As of the last {@link #begin}. */
    public Camera getCamera() {
        return camera;
    }

    @Override
    public Matrix4 getProjViewTrans() {
        return camera.combined;
    }

    @Override
    public TextureDescriptor<Texture> getDepthMap() {
        return depths.descriptor;
    }

    /** Each has a shadow map of its own, and so is equal only to itself. */
    @Override
    public boolean equals(@Null SpotLight other) {
        return other == this;
    }

    @Override
    public void dispose() {
        depths.dispose();
    }

    private void aimCamera() {
        camera.position.set(position);
        float length = direction.len();
        if (length > 0 && Finite.is(length)) camera.direction.set(direction).nor();
        // The last up vector is kept as far as it can be, so that the map's texels do not spin as the light turns.
        if (Math.abs(camera.up.dot(camera.direction)) > 0.99f) {
            camera.up.set(Math.abs(camera.direction.y) > 0.7f ? Vector3.Z : Vector3.Y);
        }
        camera.normalizeUp();
        camera.fieldOfView = 2 * MathUtils.clamp(cutoffAngle, 0.5f, WIDEST_CONE);
        camera.far = range > 0 ? Math.min(range, 1e6f) : 1;
        camera.near = NEAR_SHARE * camera.far;
        camera.update();
    }
}
