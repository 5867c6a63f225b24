package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.CubemapAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.internal.platform.MergedAttributes;
import gdx.normalmap.shader.internal.gltf.GltfImageLight;

/** What a draw's attributes say of the images that surround it. One instance is reused from draw to draw. */
public final class EnvironmentInput {
    private final MergedAttributes attributes;

    EnvironmentInput(MergedAttributes attributes) {
        this.attributes = attributes;
    }

    /** The material's, or else the scene's, even if the material has a stock cubemap in the same slot. */
    public @Null EnvironmentMapAttribute map() {
        Attribute map = attributes.get(CubemapAttribute.EnvironmentMap);
        if (map == null || map instanceof EnvironmentMapAttribute) return (EnvironmentMapAttribute) map;
        map = attributes.environment == null ? null : attributes.environment.get(CubemapAttribute.EnvironmentMap);
        return map instanceof EnvironmentMapAttribute ? (EnvironmentMapAttribute) map : null;
    }

    /** The stock cubemap, which only a mirror shows. */
    public @Null TextureDescriptor<Cubemap> mirrorCubemap() {
        return attributes.cubemap(CubemapAttribute.EnvironmentMap);
    }

    /** Diffuse light, from a pair of sRGB cubemaps that were blurred elsewhere. Null without such a pair. */
    public @Null TextureDescriptor<Cubemap> diffuseCubemap() {
        return GltfImageLight.diffuse(attributes);
    }

    /** The other of the pair, whose mip levels stand for roughness. */
    public @Null TextureDescriptor<Cubemap> specularCubemap() {
        return GltfImageLight.specular(attributes);
    }

    /** The pair's own second half of the split sum, by N.V and 1 - roughness. */
    public @Null TextureAttribute brdfTable() {
        return GltfImageLight.brdfTable(attributes);
    }

    /** What multiplies the pair's light. */
    public Color cubemapTint() {
        return attributes.color(ColorAttribute.AmbientLight, Color.WHITE);
    }

    /** From world space to that of the pair; or null. */
    public @Null Matrix4 cubemapRotation() {
        return GltfImageLight.rotation(attributes);
    }
}
