package gdx.normalmap.attributes;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.DepthTarget;
import gdx.normalmap.internal.platform.Finite;
import gdx.normalmap.internal.radiance.RadianceAtlas;
import gdx.normalmap.internal.shadows.DrawnMaps;

/**
 * A directional light that is its own shadow map, and can be the sun of an environment map. Whoever makes it disposes
 * it, on the rendering thread. Unlike libGDX's DirectionalShadowLight, it survives a lost context.
 *
 * <p>Add it to an Environment, and make it that environment's {@code shadowMap}. Draw the models between {@link #begin}
 * and {@link #end}, with {@link #getCamera} and a NormalMapDepthShaderProvider. Under gdx-gltf's SceneManager, it casts
 * its shadow in each frame in which its map is drawn.
 */
public final class SunShadowLight extends DirectionalLight implements ShadowMap, Disposable {
    /** How far towards the sun a caster may be, and how far away a receiver, in radii from the centre. */
    private static final float REACH_TO_SUN = 4, REACH_AWAY = 2;

    /**
     * The surroundings whose sun this is. It then turns and dims with them, and its own colour and direction only show
     * that to other shaders. With null, the game sets those two.
     */
    public @Null EnvironmentMapAttribute surroundings;

    private final DepthTarget depths;
    private final OrthographicCamera camera = new OrthographicCamera(1, 1);
    private final Vector3 scratch = new Vector3();

    /**
     * @param mapSize the side of the shadow map, in texels
     * @param surroundings with a map from {@link gdx.normalmap.environment.EnvironmentMap#withSeparateSun}; or null for
     *     a white light that shines down
     */
    public SunShadowLight(int mapSize, @Null EnvironmentMapAttribute surroundings) {
        if (surroundings != null && !RadianceAtlas.of(surroundings.map).separateSun) {
            throw new IllegalArgumentException(
                    "This environment map still holds its sun. Load it with EnvironmentMap.withSeparateSun.");
        }
        this.surroundings = surroundings;
        depths = new DepthTarget(mapSize);
        set(1, 1, 1, 0, -1, 0);
        followSurroundings();
    }

    /**
     * Binds and clears the map, and aims the camera so that shadows fall within a sphere. The map moves by whole
     * texels, so that the edges of shadows keep still while the centre follows a player.
     */
    public void begin(Vector3 centre, float radius) {
        followSurroundings();
        aimCamera(centre, radius);
        DrawnMaps.add(camera);
        depths.begin();
        // The outermost texels stay empty, since they stand for all that lies beside the map.
        Gdx.gl.glEnable(GL20.GL_SCISSOR_TEST);
        Gdx.gl.glScissor(1, 1, Math.max(depths.getWidth() - 2, 0), Math.max(depths.getHeight() - 2, 0));
    }

    /** Restores the frame buffer and the viewport that were bound at {@link #begin}, and disables the scissor test. */
    public void end() {
        Gdx.gl.glDisable(GL20.GL_SCISSOR_TEST);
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
    public boolean equals(@Null DirectionalLight other) {
        return other == this;
    }

    @Override
    public void dispose() {
        depths.dispose();
    }

    private void followSurroundings() {
        if (surroundings == null) return;
        RadianceAtlas.of(surroundings.map)
                .readSun(surroundings.rotation, surroundings.intensity, true, direction, scratch);
        color.set(scratch.x, scratch.y, scratch.z, 1);
    }

    private void aimCamera(Vector3 centre, float radius) {
        float length = direction.len();
        if (length > 0 && Finite.is(length)) camera.direction.set(direction).nor();
        camera.up.set(Math.abs(camera.direction.y) > 0.99f ? Vector3.Z : Vector3.Y);
        camera.normalizeUp();
        camera.position.set(centre).mulAdd(camera.direction, -REACH_TO_SUN * radius);
        float texel = 2 * radius / depths.getWidth();
        snap(camera.up, texel);
        snap(scratch.set(camera.direction).crs(camera.up), texel);
        camera.viewportWidth = camera.viewportHeight = 2 * radius;
        camera.near = 0;
        camera.far = (REACH_TO_SUN + REACH_AWAY) * radius;
        camera.update();
    }

    private void snap(Vector3 axis, float texel) {
        camera.position.mulAdd(axis, -(camera.position.dot(axis) % texel));
    }
}
