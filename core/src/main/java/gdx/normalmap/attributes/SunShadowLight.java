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
import gdx.normalmap.internal.shadows.RenderedShadowMaps;

/**
 * A directional light with its own shadow map, which can act as the sun of an environment map. The code that creates
 * the light must dispose it, on the rendering thread. Unlike libGDX's DirectionalShadowLight, this light survives a
 * lost GL context.
 *
 * <p>Add the light to an Environment, and set it as that environment's {@code shadowMap}. Draw the models between
 * {@link #begin} and {@link #end}, with {@link #getCamera} and a NormalMapDepthShaderProvider. Under gdx-gltf's
 * SceneManager, the light casts shadows only in the frames in which its map is drawn.
 */
public final class SunShadowLight extends DirectionalLight implements ShadowMap, Disposable {
    /**
     * The shadow camera's depth range, in radii of the sphere passed to {@link #begin}: how far the range extends from
     * the sphere's centre towards the sun, and how far away from the sun.
     */
    private static final float REACH_TO_SUN = 4, REACH_AWAY = 2;

    /**
     * The environment map whose sun this light represents, or null. If set, the light follows that attribute's rotation
     * and intensity, and the light's colour and direction fields are overwritten for other shaders to read. If null,
     * the game sets the colour and the direction.
     */
    public @Null EnvironmentMapAttribute surroundings;

    private final DepthTarget depths;
    private final OrthographicCamera camera = new OrthographicCamera(1, 1);
    private final Vector3 scratch = new Vector3();

    /**
     * Creates the light and its shadow map.
     *
     * @param mapSize the side of the shadow map, in texels
     * @param surroundings an attribute whose map comes from
     *     {@link gdx.normalmap.environment.EnvironmentMap#withSeparateSun}; or null for a white light that shines
     *     straight down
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
     * Starts drawing the shadow map: aims the shadow camera to cover the given sphere, then binds and clears the map.
     * The camera moves in whole texels, so that shadow edges do not shimmer while the centre follows a player.
     */
    public void begin(Vector3 centre, float radius) {
        followSurroundings();
        aimCamera(centre, radius);
        RenderedShadowMaps.add(camera);
        depths.begin();
        // Keep the border texels empty: lookups outside the map are clamped to the border, and must find no shadow.
        Gdx.gl.glEnable(GL20.GL_SCISSOR_TEST);
        Gdx.gl.glScissor(1, 1, Math.max(depths.getWidth() - 2, 0), Math.max(depths.getHeight() - 2, 0));
    }

    /** Restores the frame buffer and the viewport that were bound at {@link #begin}, and disables the scissor test. */
    public void end() {
        depths.end();
        Gdx.gl.glDisable(GL20.GL_SCISSOR_TEST); // begin has replaced the game's scissor box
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
