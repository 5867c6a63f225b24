package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.shadows.ShapeSet;

/**
 * The material of a NormalMapBatch, with what the batch knows of the texture that it draws. Its vertices have
 * {@link #EXTRAS}.
 */
public final class SpriteMaterial extends Material {
    /** The glow; and the y of an upright sprite's feet, or {@link #FLAT}. */
    public static final String EXTRAS = "a_extras";

    /** Among occluders, vertices have this too. See OwnOccluder. */
    public static final String OWN_OCCLUDER = "a_ownOccluder";

    /** Within the range of any vertex shader's floats, and beyond any game's world. */
    public static final float FLAT = 1e18f;

    /** Each texel is lit as one. A vertex's axes must then be as long as the whole texture would be. */
    public boolean texels;
    /** Flat ground shows a ranged light's falloff alone. */
    public boolean evenPools;
    /** The batch blends colours that are already multiplied by alpha. */
    public boolean premultiplied;

    /** A sprite covers what is behind it, and is not added to that. */
    public boolean covers = true;

    /** The share of the point and spot lights that is added whatever a sprite's colour. */
    public float additiveLight;

    /** How far light wraps round upright sprites, from 0 to 1. */
    public float roundness;

    /** A sprite has glowed. Until then the shader leaves glow out, as its varying costs a tenth of a sprite's setup. */
    public boolean glows;
    /** A sprite has stood upright. Until then the shader leaves that out too. */
    public boolean upright;
    /** The lights are to be taken as they were at the last bind, and need not be read again. */
    public boolean sameLights;

    public @Null ShapeSet walls;

    final TextureAttribute emissive = new TextureAttribute(TextureAttribute.Emissive);
    final TextureAttribute specular = new TextureAttribute(TextureAttribute.Specular);
    public int width = 1, height = 1;

    /** Returns whether the program has to be bound again. */
    public boolean setTexture(Texture colors, @Null Texture emissiveMap, @Null Texture specularMap) {
        boolean changed = emissiveMap != emissive.textureDescription.texture
                || specularMap != specular.textureDescription.texture
                || texels && (width != colors.getWidth() || height != colors.getHeight());
        emissive.textureDescription.texture = emissiveMap;
        specular.textureDescription.texture = specularMap;
        width = colors.getWidth();
        height = colors.getHeight();
        return changed;
    }
}
