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

/** Reads a draw's environment map and cubemaps from its attributes. One instance is reused from draw to draw. */
public final class EnvironmentInput {
    private final MergedAttributes attributes;

    EnvironmentInput(MergedAttributes attributes) {
        this.attributes = attributes;
    }

    /**
     * Returns the material's environment map, or else the scene's, or null. A plain libGDX cubemap on the material has
     * the same attribute type, but does not hide the scene's map.
     */
    public @Null EnvironmentMapAttribute map() {
        Attribute map = attributes.get(CubemapAttribute.EnvironmentMap);
        if (map == null || map instanceof EnvironmentMapAttribute) return (EnvironmentMapAttribute) map;
        map = attributes.environment == null ? null : attributes.environment.get(CubemapAttribute.EnvironmentMap);
        return map instanceof EnvironmentMapAttribute ? (EnvironmentMapAttribute) map : null;
    }

    /** Returns the cubemap of libGDX's CubemapAttribute, which is used only for mirror reflections; or null. */
    public @Null TextureDescriptor<Cubemap> mirrorCubemap() {
        return attributes.cubemap(CubemapAttribute.EnvironmentMap);
    }

    /** Returns the diffuse cubemap of gdx-gltf's image-based lighting, which is prefiltered and in sRGB; or null. */
    public @Null TextureDescriptor<Cubemap> diffuseCubemap() {
        return GltfImageLight.diffuse(attributes);
    }

    /** Returns the specular cubemap of gdx-gltf's image-based lighting, with roughness by mip level; or null. */
    public @Null TextureDescriptor<Cubemap> specularCubemap() {
        return GltfImageLight.specular(attributes);
    }

    /** Returns gdx-gltf's split-sum BRDF lookup table, indexed by N.V and 1 - roughness; or null. */
    public @Null TextureAttribute brdfTable() {
        return GltfImageLight.brdfTable(attributes);
    }

    /** Returns the colour that multiplies the light of gdx-gltf's diffuse and specular cubemaps. */
    public Color cubemapTint() {
        return attributes.color(ColorAttribute.AmbientLight, Color.WHITE);
    }

    /** Returns the rotation from world space to the space of gdx-gltf's diffuse and specular cubemaps; or null. */
    public @Null Matrix4 cubemapRotation() {
        return GltfImageLight.rotation(attributes);
    }
}
