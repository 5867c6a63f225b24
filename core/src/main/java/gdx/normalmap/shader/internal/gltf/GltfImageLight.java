package gdx.normalmap.shader.internal.gltf;

import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.LazyAttributeType;
import gdx.normalmap.internal.platform.MergedAttributes;

/**
 * Reads the attributes of gdx-gltf's image-based lighting. If only one of the diffuse and specular cubemaps is present,
 * it is used for both.
 */
public final class GltfImageLight {
    private static final LazyAttributeType DIFFUSE = new LazyAttributeType("DiffuseEnvSampler");
    private static final LazyAttributeType SPECULAR = new LazyAttributeType("SpecularEnvSampler");
    private static final LazyAttributeType BRDF_TABLE = new LazyAttributeType("brdfLUTSampler");
    private static final LazyAttributeType ROTATION = new LazyAttributeType("envRotation");
    private static final ReflectedMember MATRIX = ReflectedMember.field("matrix");

    private GltfImageLight() {}

    static boolean isIn(MergedAttributes attributes) {
        return diffuse(attributes) != null;
    }

    public static @Null TextureDescriptor<Cubemap> diffuse(MergedAttributes attributes) {
        return attributes.cubemap(attributes.has(DIFFUSE.bits) ? DIFFUSE.bits : SPECULAR.bits);
    }

    public static @Null TextureDescriptor<Cubemap> specular(MergedAttributes attributes) {
        return attributes.cubemap(attributes.has(SPECULAR.bits) ? SPECULAR.bits : DIFFUSE.bits);
    }

    public static @Null TextureAttribute brdfTable(MergedAttributes attributes) {
        return attributes.map(BRDF_TABLE.bits);
    }

    public static @Null Matrix4 rotation(MergedAttributes attributes) {
        Attribute rotation = attributes.get(ROTATION.bits);
        Object matrix = rotation == null ? null : MATRIX.get(rotation);
        return matrix instanceof Matrix4 ? (Matrix4) matrix : null;
    }
}
