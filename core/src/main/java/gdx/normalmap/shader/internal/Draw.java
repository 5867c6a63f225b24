package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.g3d.Renderable;
import gdx.normalmap.NormalMapConfig;

/** One thing to draw, as the stages see it. One instance is reused from draw to draw. */
final class Draw {
    final NormalMapConfig config;
    final Device device;
    final Notices notices;
    final Appearance appearance;

    /** For sprites, a stand-in whose bounds are those of the view. */
    Renderable renderable;

    boolean sprite;

    // While features are selected.
    final MeshTraits mesh = new MeshTraits();

    /** The program draws a shadow map, for which only the shape matters. */
    boolean depth;

    /**
     * The program will not be swapped when a value changes, so it takes none of the shortcuts that values allow, and
     * the game binds the mesh.
     */
    boolean anyValues;

    /** The program is a spare: it has room for all the lights that the config allows, and for any transform. */
    boolean anyLights;

    /** The view shows vectors in place of light. */
    boolean showsVectors;

    boolean lit;

    /** An effect's last hook is given the normal, in world space. */
    boolean finishes;

    // While uniforms are bound.

    final Placement placement = new Placement();

    /** One for all the programs of a selector. */
    LampGrid lampGrid = new LampGrid();

    MorphTargets morphTargets = new MorphTargets(0);

    Draw(NormalMapConfig config, Device device, Notices notices) {
        this.config = config;
        this.device = device;
        this.notices = notices;
        appearance = new Appearance(config);
    }

    void set(Renderable renderable) {
        this.renderable = renderable;
        appearance.set(renderable.material, renderable.environment);
        if (sprite) appearance.takeSpriteMaps();
    }

    /** Whether the surface's normal plays any part. */
    boolean isShaded() {
        return lit || showsVectors || finishes;
    }

    /** Whether the material has this map, and the mesh has coordinates for it. */
    boolean has(MapSlot slot) {
        if (sprite) return slot == MapSlot.DIFFUSE || slot == MapSlot.NORMAL || appearance.map(slot) != null;
        if (appearance.map(slot) == null) return false;
        if (projects(slot) || mesh.uvSetFor(appearance.map(slot)) >= 0) return true;
        notices.once("A mesh has no UVs, so its material's maps are ignored. A mesh with normals can have them"
                + " projected: see NormalMapAttribute.triplanar.");
        return false;
    }

    /** A mesh without normals has nothing to choose a projection by. */
    boolean projects(MapSlot slot) {
        return !sprite && mesh.normals && appearance.projects(slot);
    }
}
