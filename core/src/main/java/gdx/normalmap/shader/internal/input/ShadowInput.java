package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.Finite;
import gdx.normalmap.internal.platform.MergedAttributes;
import gdx.normalmap.internal.shadows.RenderedShadowMaps;
import gdx.normalmap.shader.internal.camera.Perspective;

/**
 * Finds a draw's shadow maps, and the lights that they belong to. There are at most two maps: one for directional
 * lights, and one for a spot light.
 *
 * <p>A map is either {@code environment.shadowMap}, called the slot here, or a light that itself implements ShadowMap.
 * Such a light casts shadows only in a frame in which its map was drawn, and only while the slot is not null, since
 * games clear the slot to switch shadows off. gdx-gltf's SceneManager clears the slot by itself, so there a null slot
 * does not switch shadows off.
 */
public final class ShadowInput {
    /**
     * The largest mismatch at which a shadow camera still belongs to a spot light. It is reached by a distance of a
     * tenth of the camera's far distance, or by an angle of 53 degrees.
     */
    private static final float MAX_MISMATCH = 0.1f;

    private final MergedAttributes attributes;
    private final MaterialInput material;
    private final LightInput lights;
    private final Perspective camera = new Perspective();

    ShadowInput(MergedAttributes attributes, MaterialInput material, LightInput lights) {
        this.attributes = attributes;
        this.material = material;
        this.lights = lights;
    }

    /** Returns {@code environment.shadowMap}, or null. Always null for sprites, which do not use shadow maps. */
    public @Null ShadowMap slot() {
        return attributes.environment != null && !lights.planar ? attributes.environment.shadowMap : null;
    }

    /**
     * Whether a shadow map is up to date in this frame, and its camera is finite. Any other map is still sampled, but
     * casts no shadow.
     */
    public boolean isCurrent(ShadowMap map) {
        // A NaN in a camera's position, direction or projection reaches the last column of its matrix.
        float[] m = map.getProjViewTrans().val;
        if (!Finite.is(m[Matrix4.M03] + m[Matrix4.M13] + m[Matrix4.M23] + m[Matrix4.M33])) return false;
        return map == slot() || RenderedShadowMaps.contains(map);
    }

    /** Returns the shadow map for directional lights, or null. */
    public @Null ShadowMap sunMap() {
        ShadowMap slot = slot();
        if (slot != null && !(slot instanceof SpotLight) && matchingSpot() == null) return slot;
        ShadowMap own = (ShadowMap) findOwnMap(lights.directionalLights());
        return own != null && !Perspective.isIn(own.getProjViewTrans()) ? own : null;
    }

    /** Returns the draw's directional light that is itself the {@link #sunMap}, or null if there is no such light. */
    public @Null DirectionalLight sun() {
        ShadowMap map = sunMap();
        if (!(map instanceof DirectionalLight)) return null;
        return lights.directionalLights().contains((DirectionalLight) map, true) ? (DirectionalLight) map : null;
    }

    /**
     * Returns how many of {@code suns} directional lights are shadowed by the {@link #sunMap}. A map that is one of the
     * lights shadows only that light, unless stockRules is set; any other map shadows them all.
     */
    public int shadowedSunCount(int suns) {
        if (sunMap() == null) return 0;
        return sun() != null && !material.stockRules() ? Math.min(1, suns) : suns;
    }

    /** Returns the spot light that has a shadow map, or null. */
    public @Null SpotLight spot() {
        ShadowMap slot = slot();
        if (slot instanceof SpotLight) {
            return lights.spotLights().contains((SpotLight) slot, true) ? (SpotLight) slot : null;
        }
        return hasUnownedPerspectiveMap() ? matchingSpot() : findOwnMap(lights.spotLights());
    }

    /** Returns the shadow map of the shadow-casting spot light, or null. */
    public @Null ShadowMap spotMap() {
        SpotLight spot = spot();
        return spot == null ? null : hasUnownedPerspectiveMap() ? slot() : (ShadowMap) spot;
    }

    /**
     * Whether the program needs a spot light's shadow. A general ({@code spare}) program also needs it if the
     * environment's shadow map could belong to a spot light that is added later.
     */
    public boolean shadowsSpot(boolean spare) {
        return spare && (slot() instanceof SpotLight || hasUnownedPerspectiveMap()) || spot() != null;
    }

    /**
     * Among the lights that implement ShadowMap, returns the first whose map was drawn in this frame, or else the
     * first. Returns null if there is none, or if shadows are switched off.
     */
    private @Null <T> T findOwnMap(Array<T> candidates) {
        if (slot() == null && (lights.planar || !lights.isInSceneManager())) return null;
        T first = null;
        for (int i = 0; i < candidates.size; i++) {
            T light = candidates.get(i);
            if (!(light instanceof ShadowMap)) continue;
            if (RenderedShadowMaps.contains((ShadowMap) light)) return light;
            if (first == null) first = light;
        }
        return first;
    }

    /**
     * Returns the spot light whose position and direction best match the camera of the environment's shadow map, if
     * that is a perspective map and not itself a light. Returns null if no light matches.
     */
    private @Null SpotLight matchingSpot() {
        Array<SpotLight> spots = lights.spotLights();
        if (spots.isEmpty() || !hasUnownedPerspectiveMap()) return null;
        camera.set(slot().getProjViewTrans());
        SpotLight best = null;
        float least = MAX_MISMATCH;
        for (int i = 0; i < spots.size; i++) {
            SpotLight spot = spots.get(i);
            float turn = 1 - spot.direction.dot(camera.forward) / spot.direction.len();
            float mismatch = spot.position.dst(camera.eye) / camera.far + turn / 4;
            if (!(mismatch < least)) continue;
            best = spot;
            least = mismatch;
        }
        return best;
    }

    /**
     * Whether the environment's shadow map has a perspective projection and is not itself a light. Such a map may
     * belong to any spot light.
     */
    public boolean hasUnownedPerspectiveMap() {
        ShadowMap map = slot();
        return map != null && !(map instanceof BaseLight) && Perspective.isIn(map.getProjViewTrans());
    }
}
