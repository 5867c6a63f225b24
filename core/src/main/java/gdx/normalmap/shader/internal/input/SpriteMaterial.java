package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.shadows.ShapeSet;

/**
 * The material of a NormalMapBatch, which also carries the batch's settings and details of the current texture to the
 * shader stages. The batch's vertices have the attribute {@link #EXTRAS}.
 */
public final class SpriteMaterial extends Material {
    /**
     * The vertex attribute that holds a sprite's glow (emissive strength), and the y of an upright sprite's feet, or
     * {@link #FLAT} for a sprite that is not upright.
     */
    public static final String EXTRAS = "a_extras";

    /** The vertex attribute that locates a sprite's own occluder, if the batch has occluders. See OwnOccluder. */
    public static final String OWN_OCCLUDER = "a_ownOccluder";

    /**
     * The value of the feet's y that marks a sprite as not upright. It fits in any vertex shader's floats, and is
     * larger than any real coordinate.
     */
    public static final float FLAT = 1e18f;

    /**
     * Lighting is evaluated once per texel, for pixel art. The texture axes in each vertex must then be as long as the
     * whole texture's width and height would be in the world.
     */
    public boolean texelLighting;
    /** A ranged light's N.L is divided by that of flat ground, so that flat ground shows only the distance falloff. */
    public boolean evenPools;
    /** The batch blends with premultiplied alpha. */
    public boolean premultiplied;

    /** Whether the batch's blending covers the background. False for additive blending. */
    public boolean nonAdditiveBlend = true;

    /**
     * The fraction of point and spot light that is added to a pixel without being multiplied by the sprite's colour.
     */
    public float additiveLight;

    /** How far light wraps round upright sprites, from 0 to 1. */
    public float roundness;

    /**
     * Some sprite has been drawn with glow (emission). Until then the shader omits glow, whose varying adds a tenth to
     * the time that a software rasteriser takes to set up a sprite's triangles.
     */
    public boolean glows;
    /** Some sprite has been drawn upright. Until then the shader omits the code for upright sprites. */
    public boolean upright;
    /** The lights are unchanged since the program was last bound, and need not be read again. */
    public boolean sameLights;

    public @Null ShapeSet walls;

    final TextureAttribute emissive = new TextureAttribute(TextureAttribute.Emissive);
    final TextureAttribute specular = new TextureAttribute(TextureAttribute.Specular);
    public int width = 1, height = 1;

    /** Records the current texture's size and extra maps. Returns whether the program has to be bound again. */
    public boolean setTexture(Texture colors, @Null Texture emissiveMap, @Null Texture specularMap) {
        boolean changed = emissiveMap != emissive.textureDescription.texture
                || specularMap != specular.textureDescription.texture
                || texelLighting && (width != colors.getWidth() || height != colors.getHeight());
        emissive.textureDescription.texture = emissiveMap;
        specular.textureDescription.texture = specularMap;
        width = colors.getWidth();
        height = colors.getHeight();
        return changed;
    }
}
