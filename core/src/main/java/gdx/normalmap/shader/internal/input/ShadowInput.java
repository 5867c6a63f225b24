package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.MergedAttributes;
import gdx.normalmap.internal.shadows.DrawnMaps;
import gdx.normalmap.shader.internal.camera.Perspective;

/**
 * Which shadow maps a draw has, and which lights they block. There are at most two: one for directional lights, and one
 * for a spot light. A map is either in the environment's slot, or is itself one of the lights. The second kind counts
 * only in a frame in which it was drawn, and only while the slot is filled, since an empty slot switches shadows off.
 * A SceneManager empties the slot by itself, so there it says nothing.
 */
public final class ShadowInput {
    /** A camera is not a light's if it is a tenth of its depth away, or turned by 53 degrees. */
    private static final float WORST_MATCH = 0.1f;

    private final MergedAttributes attributes;
    private final MaterialInput material;
    private final LightInput lights;
    private final Perspective camera = new Perspective();

    ShadowInput(MergedAttributes attributes, MaterialInput material, LightInput lights) {
        this.attributes = attributes;
        this.material = material;
        this.lights = lights;
    }

    /** The environment's shadow map. Sprites take none. */
    public @Null ShadowMap slot() {
        return attributes.environment != null && !lights.planar ? attributes.environment.shadowMap : null;
    }

    /** Whether a map holds this frame's shadows. A program still reads one that does not, but finds no shadow. */
    public boolean isCurrent(ShadowMap map) {
        return map == slot() || DrawnMaps.contains(map);
    }

    /** The map that blocks directional lights. */
    public @Null ShadowMap sunMap() {
        ShadowMap slot = slot();
        if (slot != null && !(slot instanceof SpotLight) && matchingSpot() == null) return slot;
        ShadowMap own = (ShadowMap) findOwnMap(lights.directionalLights());
        return own != null && !Perspective.isIn(own.getProjViewTrans()) ? own : null;
    }

    /** The directional light that this map belongs to, if it is one of them. */
    public @Null DirectionalLight sun() {
        ShadowMap map = sunMap();
        if (!(map instanceof DirectionalLight)) return null;
        return lights.directionalLights().contains((DirectionalLight) map, true) ? (DirectionalLight) map : null;
    }

    /** How many of so many directional lights that map blocks. One that belongs to no light blocks them all. */
    public int blockedSuns(int suns) {
        if (sunMap() == null) return 0;
        return sun() != null && !material.stockRules() ? Math.min(1, suns) : suns;
    }

    /** The spot light that casts a shadow. */
    public @Null SpotLight spot() {
        ShadowMap slot = slot();
        if (slot instanceof SpotLight) {
            return lights.spotLights().contains((SpotLight) slot, true) ? (SpotLight) slot : null;
        }
        return hasLoosePerspectiveMap() ? matchingSpot() : findOwnMap(lights.spotLights());
    }

    /** The map of that spot light. */
    public @Null ShadowMap spotMap() {
        SpotLight spot = spot();
        return spot == null ? null : hasLoosePerspectiveMap() ? slot() : (ShadowMap) spot;
    }

    /** Whether a spot light casts a shadow; or for a spare, whether one could with the map that is in the slot. */
    public boolean blocksSpot(boolean spare) {
        return spare && (slot() instanceof SpotLight || hasLoosePerspectiveMap()) || spot() != null;
    }

    /** Of the lights that are their own maps, the first that has been drawn in this frame, or else the first. */
    private @Null <T> T findOwnMap(Array<T> candidates) {
        if (slot() == null && (lights.planar || !lights.isInSceneManager())) return null;
        T first = null;
        for (int i = 0; i < candidates.size; i++) {
            T light = candidates.get(i);
            if (!(light instanceof ShadowMap)) continue;
            if (DrawnMaps.contains((ShadowMap) light)) return light;
            if (first == null) first = light;
        }
        return first;
    }

    /** For a game's own map in perspective, the spot light that best matches its camera. */
    private @Null SpotLight matchingSpot() {
        Array<SpotLight> spots = lights.spotLights();
        if (spots.isEmpty() || !hasLoosePerspectiveMap()) return null;
        camera.set(slot().getProjViewTrans());
        SpotLight best = null;
        float least = WORST_MATCH;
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

    /** Whether the slot holds a map in perspective that is not itself a light, and so may belong to any spot light. */
    public boolean hasLoosePerspectiveMap() {
        ShadowMap map = slot();
        return map != null && !(map instanceof BaseLight) && Perspective.isIn(map.getProjViewTrans());
    }
}
