package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.CubemapAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.DepthTestAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.DirectionalLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.PointLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.SpotLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Array;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.internal.platform.LazyAttributeType;
import gdx.normalmap.internal.platform.MergedAttributes;
import gdx.normalmap.shader.internal.camera.Matrices;
import gdx.normalmap.shader.internal.gltf.Gltf;

/** Finds the features of a renderable that this module does not support, but that the game's own shader might draw. */
public final class UnsupportedFeatures {
    private static final long STOCK = ColorAttribute.Diffuse
            | ColorAttribute.Specular
            | ColorAttribute.Ambient
            | ColorAttribute.Emissive
            | ColorAttribute.Reflection
            | ColorAttribute.AmbientLight
            | ColorAttribute.Fog
            | TextureAttribute.Diffuse
            | TextureAttribute.Specular
            | TextureAttribute.Bump
            | TextureAttribute.Normal
            | TextureAttribute.Ambient
            | TextureAttribute.Emissive
            | TextureAttribute.Reflection
            | FloatAttribute.Shininess
            | FloatAttribute.AlphaTest
            | IntAttribute.CullFace
            | BlendingAttribute.Type
            | DepthTestAttribute.Type
            | CubemapAttribute.EnvironmentMap
            | DirectionalLightsAttribute.Type
            | PointLightsAttribute.Type
            | SpotLightsAttribute.Type;

    private static final LazyAttributeType OWN = new LazyAttributeType("gdx.normalmap.settings gdx.normalmap.effect"
            + " gdx.normalmap.hemisphere gdx.normalmap.roughness gdx.normalmap.occlusion gdx.normalmap.detail");

    /** For each attribute type bit, the phrase that names it in a log message. Cached to avoid allocation. */
    private static final String[] UNKNOWN = new String[64];

    private final NormalMapConfig config;
    private final ProviderSettings settings;
    private final Array<String> found = new Array<>();

    public UnsupportedFeatures(NormalMapConfig config, ProviderSettings settings) {
        this.config = config;
        this.settings = settings;
    }

    /** Returns a phrase for each unsupported feature of the renderable, to start a log message. The array is reused. */
    public Array<String> find(Renderable renderable, MergedAttributes attributes) {
        found.clear();
        Gltf.findUndrawn(attributes, settings.ignored, found);
        if (settings.otherGamma && Gltf.isPbrMaterial(attributes)) found.add("The gamma of a PBRShaderConfig");
        long unknown = attributes.material.getMask() & ~(STOCK | OWN.bits | Gltf.ALL.bits | settings.ignored);
        for (int bit = 0; unknown != 0; bit++, unknown >>>= 1) {
            if ((unknown & 1) == 0) continue;
            if (UNKNOWN[bit] == null) {
                UNKNOWN[bit] = "The unknown material attribute \"" + Attribute.getAttributeAlias(1L << bit) + '"';
            }
            found.add(UNKNOWN[bit]);
        }
        Mesh mesh = renderable.meshPart.mesh;
        if (mesh != null && mesh.isInstanced()) findInInstances(mesh, renderable.worldTransform);
        return found;
    }

    private void findInInstances(Mesh mesh, Matrix4 transform) {
        if (!InstanceMatrices.haveKnownLayout(mesh)) {
            found.add("Instance data other than i_color and the four vec4 named i_worldTrans, with the units 0 to 3,");
        } else if (config.instancesAfterModel == null
                && !Matrices.isIdentity(transform)
                && InstanceMatrices.areTransposed(mesh)) {
            found.add("The order of transposed instance matrices and the model's transform, which"
                    + " instancesAfterModel sets,");
        }
    }
}
