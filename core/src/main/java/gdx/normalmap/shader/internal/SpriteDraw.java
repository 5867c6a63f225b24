package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.Renderable;
import gdx.normalmap.NormalMapConfig;

/**
 * All the sprites of a view, as one draw. Its renderable is a stand-in, whose bounds are those of the view. The batch
 * binds the colours and the normals, and a texture may bring further maps.
 */
final class SpriteDraw extends Draw {
    SpriteDraw(NormalMapConfig config, Notices notices) {
        super(config, notices, false);
        mesh.planar = true;
    }

    @Override
    Draw another() {
        return new SpriteDraw(config, notices);
    }

    @Override
    void set(Renderable view) {
        super.set(view);
        material.setMap(MapSlot.DIFFUSE, null);
        material.setMap(MapSlot.NORMAL, null);
        if (!(view.material instanceof SpriteMaterial) || view.environment == null) return;
        SpriteMaterial batch = (SpriteMaterial) view.material;
        if (batch.emissive.textureDescription.texture != null) material.setMap(MapSlot.EMISSIVE, batch.emissive);
        if (batch.specular.textureDescription.texture != null) material.setMap(MapSlot.SPECULAR, batch.specular);
    }

    @Override
    boolean readMesh() {
        return renderable.environment != null;
    }

    @Override
    boolean has(MapSlot slot) {
        return slot == MapSlot.DIFFUSE || slot == MapSlot.NORMAL || super.has(slot);
    }

    @Override
    boolean samples(MapSlot slot) {
        return has(slot);
    }

    @Override
    boolean writesAlpha() {
        return true;
    }

    @Override
    boolean isTinted() {
        return material.hasDiffuseColor();
    }

    @Override
    boolean isPremultiplied() {
        return material.blending() != null && material.blending().sourceFunction == GL20.GL_ONE;
    }

    @Override
    boolean testsAlpha() {
        return showsVectors;
    }

    @Override
    boolean hasDepth() {
        return false;
    }
}
