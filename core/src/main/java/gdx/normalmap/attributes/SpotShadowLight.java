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
import gdx.normalmap.internal.shadows.RenderedShadowMaps;

/**
 * A {@link RangedSpotLight} with its own shadow map, used like libGDX's DirectionalShadowLight. The code that creates
 * the light must dispose it, on the rendering thread.
 *
 * <p>Add the light to an Environment, and set it as that environment's {@code shadowMap}. Whenever the light or a model
 * has moved, draw the models between {@link #begin} and {@link #end}, with {@link #getCamera} and a
 * NormalMapDepthShaderProvider. If a directional light is the {@code shadowMap} instead, or under gdx-gltf's
 * SceneManager, this light casts shadows only in the frames in which its map is drawn. The map covers up to 80 degrees
 * from the axis, and its near plane is at a hundredth of the range.
 */
public final class SpotShadowLight extends RangedSpotLight implements ShadowMap, Disposable {
    private static final float WIDEST_CONE = 80, NEAR_SHARE = 0.01f;

    private final DepthTarget depths;
    private final PerspectiveCamera camera;

    /**
     * Creates the light and its shadow map. The light casts no shadows until the map has been drawn, and the map must
     * be drawn again after a lost GL context.
     *
     * @param mapSize the side of the shadow map, in texels
     * @param cutoffAngle the angle from the cone's axis to its edge, in degrees
     */
    public SpotShadowLight(
            int mapSize, Color color, Vector3 position, Vector3 direction, float range, float cutoffAngle) {
        super(color, position, direction, range, cutoffAngle);
        depths = new DepthTarget(mapSize);
        camera = new PerspectiveCamera(90, mapSize, mapSize);
        aimCamera();
    }

    /** Starts drawing the shadow map: moves the shadow camera to the light, then binds and clears the map. */
    public void begin() {
        aimCamera();
        RenderedShadowMaps.add(camera);
        depths.begin();
    }

    /** Restores the frame buffer and the viewport that were bound at {@link #begin}. */
    public void end() {
        depths.end();
    }

    /** Returns the camera with which to draw the shadow map, as positioned by the last {@link #begin}. */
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

    /** Compares by identity, because each light has its own shadow map. */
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
        // Keep the previous up vector unless it is nearly parallel to the direction, so that the shadow map's texels do
        // not spin as the light turns.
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
