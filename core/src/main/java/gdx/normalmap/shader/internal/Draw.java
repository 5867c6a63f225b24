package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.g3d.Renderable;
import gdx.normalmap.NormalMapConfig;

/** One thing to draw, as the stages see it. One instance is reused from draw to draw. */
final class Draw {
    final NormalMapConfig config;
    final Device device;
    final Notices notices;
    final MaterialInput material;

    /** For sprites, a stand-in whose bounds are those of the view. */
    Renderable renderable;

    boolean sprite;

    // While features are selected.
    final MeshLayout mesh = new MeshLayout();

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

    final Transforms transforms = new Transforms();

    /** One for all the programs of a selector. */
    LightGrid lightGrid = new LightGrid();

    MorphTargets morphTargets = new MorphTargets(0);

    Draw(NormalMapConfig config, Device device, Notices notices) {
        this.config = config;
        this.device = device;
        this.notices = notices;
        material = new MaterialInput(config);
    }

    void set(Renderable renderable) {
        this.renderable = renderable;
        material.set(renderable.material, renderable.environment);
        if (sprite) material.takeSpriteMaps();
    }

    /** Whether the surface's normal plays any part. */
    boolean isShaded() {
        return lit || showsVectors || finishes;
    }

    /** Whether the material has this map, and the mesh has coordinates for it. */
    boolean has(MapSlot slot) {
        if (sprite) return slot == MapSlot.DIFFUSE || slot == MapSlot.NORMAL || material.map(slot) != null;
        if (material.map(slot) == null) return false;
        if (projects(slot) || mesh.uvSetFor(material.map(slot)) >= 0) return true;
        notices.once("A mesh has no UVs, so its material's maps are ignored. A mesh with normals can have them"
                + " projected: see NormalMapAttribute.triplanar.");
        return false;
    }

    /** A mesh without normals has nothing to choose a projection by. */
    boolean projects(MapSlot slot) {
        return !sprite && mesh.normals && material.projects(slot);
    }
}
