package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.utils.RenderContext;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.View;
import gdx.normalmap.internal.platform.MergedAttributes;
import gdx.normalmap.internal.platform.Notices;
import gdx.normalmap.shader.internal.camera.Transforms;
import gdx.normalmap.shader.internal.gltf.Gltf;

/**
 * The inputs of one draw call of a model's part, which the shader stages read: material, mesh, lights and camera. One
 * instance is reused from draw to draw.
 */
public class Draw {
    public final NormalMapConfig config;
    public final ProviderSettings settings;
    public final Notices notices;
    /** The draw is a depth pass into a shadow map, so only the shape matters. */
    public final boolean depth;

    public final MergedAttributes attributes = new MergedAttributes();
    public final MaterialInput material;
    public final LightInput lights;
    public final EnvironmentInput environment = new EnvironmentInput(attributes);
    public Renderable renderable;

    // The following fields are set by examine(), and are used while a program's features are selected.
    public final MeshLayout mesh = new MeshLayout();
    /**
     * The program is a standalone NormalMapProgram, which is not reselected when a material value or the transform
     * changes. It must therefore not be specialised for the present values. The game also binds the mesh itself.
     */
    public boolean standalone;
    /** The program is a spare: a general program that serves any number of lights. See {@link LightScope}. */
    public boolean spare;
    /** The program is the most general kind of spare, with the scope {@link LightScope#ANY_LIGHTS}. */
    public boolean anyLights;
    /** The draw is a debug view of normals or tangents. */
    public boolean debugView;
    /** The draw is lit: it has normals and an environment, and is neither a debug view nor an unlit material. */
    public boolean lit;
    /** A hook function in the material's custom GLSL effect reads the normal or the tangent frame. */
    public boolean hookReadsNormal;
    /** The shader needs the surface normal: for lighting, a debug view, an effect's hook, or a height map's depth. */
    public boolean shaded;
    /** The draw is lit and has specular highlights. */
    public boolean glossy;
    /** The draw is lit, and its material specifies a metalness, which may be 0. */
    public boolean hasMetalness;

    /** The metalness may be above 0. If false, the shader omits the terms that the metalness multiplies. */
    public boolean metallic;
    /** Highlights use an energy-conserving microfacet BRDF, and so may be many times as bright as the light. */
    public boolean microfacet;
    /**
     * The draw is lit and shows a mirror reflection: it has libGDX's reflection colour or reflection map, and a cubemap
     * or environment map to reflect.
     */
    public boolean mirror;

    public boolean writesAlpha, testsAlpha;
    /** A diffuse colour or an opacity multiplies the diffuse map. */
    public boolean tinted;
    /** The diffuse map has premultiplied alpha. */
    public boolean premultiplied;

    // The following fields are used while uniforms are bound.
    public final Transforms transforms = new Transforms();
    public final MorphTargets morphTargets = new MorphTargets();
    /** Receives the blending, depth test and culling. Null if the game sets that render state itself. */
    public @Null RenderContext context;

    private final UnsupportedFeatures unsupported;

    public Draw(NormalMapConfig config, ProviderSettings settings, Notices notices, boolean depth) {
        this.settings = settings;
        unsupported = new UnsupportedFeatures(config, settings);
        this.config = config;
        this.notices = notices;
        this.depth = depth;
        material = new MaterialInput(config, settings, attributes);
        lights = new LightInput(config, attributes, material, environment);
    }

    public void set(Renderable renderable) {
        this.renderable = renderable;
        attributes.set(renderable.material, renderable.environment);
        material.read();
    }

    /** Reads the renderable as {@link #set} does, and also works out the flags that are needed to select a program. */
    public void examine(Renderable renderable, boolean standalone, LightScope scope) {
        set(renderable);
        boolean normals = readMesh();
        debugView = normals && (config.view == View.NORMALS || config.view == View.TANGENTS);
        lit = normals && !debugView && renderable.environment != null && !attributes.has(Gltf.UNLIT.bits);
        hookReadsNormal = normals && material.effect() != null && material.effect().readsNormal;
        shaded = lit || debugView || hookReadsNormal || depth && mesh.normals && material.writesDepth();
        hasMetalness = lit && (material.hasMetalness() || material.hookUsesMetalness());
        metallic =
                hasMetalness && (material.amount(MapSlot.METALNESS) > 0 || material.hookUsesMetalness() || standalone);
        glossy = lit && (hasSpecularColor() || material.hasRoughness() || hasMetalness);
        microfacet = glossy && (hasMetalness || !hasSpecularColor());
        mirror = lit && material.hasReflection() && (environment.mirrorCubemap() != null || environment.map() != null);
        readBlending();
        this.standalone = standalone;
        anyLights = lit && (scope == LightScope.ANY_LIGHTS || config.fixedLights);
        spare = anyLights || lit && scope == LightScope.ANY_COUNT;
        IgnoredAttributes.report(this);
        if (lit && material.gltf) Gltf.reportHiddenMembers(attributes, notices);
        if (depth) return; // unsupported features are logged by the colour pass
        Array<String> subjects = unsupported.find(renderable, attributes);
        for (int i = 0; i < subjects.size; i++) {
            notices.once(subjects.get(i), " is not honoured. To keep it, make the provider with (config, fallback).");
        }
    }

    /** Reads the mesh's layout, and returns whether there are normals to shade with. */
    boolean readMesh() {
        mesh.read(renderable.meshPart);
        return mesh.normals && !depth;
    }

    void readBlending() {
        writesAlpha = attributes.has(BlendingAttribute.Type);
        testsAlpha = writesAlpha && (depth || attributes.has(FloatAttribute.AlphaTest));
        tinted = writesAlpha || material.hasDiffuseColor();
    }

    public boolean hasSpecularColor() {
        return attributes.has(ColorAttribute.Specular) || samples(MapSlot.SPECULAR);
    }

    /** Whether the material has a texture in this slot. */
    public boolean has(MapSlot slot) {
        return material.map(slot) != null;
    }

    /** Whether the shader can sample this slot: it has a texture, and either UVs or a triplanar projection. */
    public boolean samples(MapSlot slot) {
        if (!has(slot)) return false;
        if (projects(slot) || mesh.uvSetFor(material.map(slot)) >= 0) return true;
        notices.once("A mesh has no UVs, so its material's maps are ignored. A mesh with normals can have them"
                + " projected: see NormalMapAttribute.triplanar.");
        return false;
    }

    /** Whether this slot's map uses triplanar projection, which needs normals to blend the three planes. */
    public boolean projects(MapSlot slot) {
        return mesh.normals && material.projects(slot);
    }
}
