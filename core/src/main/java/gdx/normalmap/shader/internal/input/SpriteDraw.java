package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.internal.platform.Notices;

/**
 * The inputs for drawing all the sprites of a view, treated as one draw. The renderable is a stand-in, centred on the
 * view. The batch itself binds the colour texture and the normal map; a sprite's texture may also come with emissive
 * and specular maps.
 */
public final class SpriteDraw extends Draw {
    /** The material as a NormalMapBatch's state. Null if the material belongs to another kind of batch. */
    public @Null SpriteMaterial batch;

    public SpriteDraw(NormalMapConfig config, Notices notices) {
        super(config, new ProviderSettings(), notices, false);
        mesh.planar = lights.planar = true;
    }

    @Override
    public void set(Renderable view) {
        super.set(view);
        material.setMap(MapSlot.DIFFUSE, null);
        material.setMap(MapSlot.NORMAL, null);
        batch = view.material instanceof SpriteMaterial ? (SpriteMaterial) view.material : null;
        if (batch == null || !batch.sameLights) lights.revision++;
        lights.walls = batch != null ? batch.walls : null;
        lights.uprightSprites = batch != null && batch.upright;
        if (batch == null || view.environment == null) return;
        if (batch.emissive.textureDescription.texture != null) material.setMap(MapSlot.EMISSIVE, batch.emissive);
        if (batch.specular.textureDescription.texture != null) material.setMap(MapSlot.SPECULAR, batch.specular);
    }

    @Override
    boolean readMesh() {
        return renderable.environment != null;
    }

    @Override
    public boolean has(MapSlot slot) {
        return slot == MapSlot.DIFFUSE || slot == MapSlot.NORMAL || super.has(slot);
    }

    @Override
    public boolean samples(MapSlot slot) {
        return has(slot);
    }

    @Override
    void readBlending() {
        writesAlpha = true;
        testsAlpha = debugView;
        tinted = material.hasDiffuseColor();
        premultiplied = material.blending() != null && material.blending().sourceFunction == GL20.GL_ONE
                || batch != null && batch.premultiplied;
    }
}
