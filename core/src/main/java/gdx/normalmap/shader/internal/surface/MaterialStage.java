package gdx.normalmap.shader.internal.surface;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.mapFeature;
import static gdx.normalmap.shader.internal.program.Budget.Loss.MARKED;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightingModel;
import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.input.MaterialInput;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Reads the material's colours and their maps. */
public final class MaterialStage extends Stage {
    public static final Feature SPECULAR = new Feature("SPECULAR");
    /** The material uses glTF's microfacet BRDF: it has a metalness, or has a roughness and no specular colour. */
    public static final Feature MICROFACET = new Feature("MICROFACET");

    /** The specular lobe uses the GGX distribution instead of Blinn-Phong. */
    private static final Feature GGX = new Feature("GGX");

    private static final Feature LIGHTING_MODEL = new Feature("LIGHTING_MODEL");
    /** The material's colours and the vertex colours are decoded from sRGB to linear. */
    private static final Feature SRGB_COLORS = new Feature("SRGB_COLORS");

    /** The vertex colours are already linear, whatever {@link #SRGB_COLORS} says. */
    private static final Feature LINEAR_VERTEX_COLORS = new Feature("LINEAR_VERTEX_COLORS");

    /** The material mirrors the environment, tinted by libGDX's reflection colour and reflection map. */
    public static final Feature MIRROR = new Feature("MIRROR");

    private static final Feature BLENDED = new Feature("BLENDED");

    private static final Feature DIFFUSE_COLOR = new Feature("DIFFUSE_COLOR");
    private static final Feature EMISSION = new Feature("EMISSION");

    /** The diffuse texture has premultiplied alpha, so specular and emitted light must be multiplied by alpha too. */
    private static final Feature PREMULTIPLIED = new Feature("PREMULTIPLIED");

    private static final MapSlot[] SLOTS = {MapSlot.DIFFUSE, MapSlot.SPECULAR, MapSlot.EMISSIVE, MapSlot.REFLECTION};

    public static LightingModel lightingModel(FeatureKey key) {
        return LightingModel.ALL[key.get(LIGHTING_MODEL)];
    }

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        MaterialInput material = draw.material;
        // A shadow map needs the material only if alpha or a game's hook can discard pixels.
        if (draw.depth && material.blending() == null && material.effect() == null) return;
        LightingModel model = draw.debugView || draw.depth ? LightingModel.GAMMA : material.lightingModel(draw.lit);
        key.set(LIGHTING_MODEL, model.ordinal());
        key.set(SRGB_COLORS, model != LightingModel.GAMMA && !material.hasLinearColors());
        key.set(LINEAR_VERTEX_COLORS, draw.mesh.colors && material.hasLinearVertexColors());
        key.set(SPECULAR, draw.glossy);
        key.set(MICROFACET, draw.microfacet);
        key.set(GGX, draw.hasMetalness || draw.microfacet && model == LightingModel.PHYSICAL);
        if (draw.hasMetalness && draw.hasSpecularColor()) {
            draw.notices.once("The specular colour of a material with a metalness is ignored.");
        }
        key.set(mapFeature(MapSlot.DIFFUSE), draw.samples(MapSlot.DIFFUSE));
        key.set(mapFeature(MapSlot.SPECULAR), draw.lit && !draw.hasMetalness && draw.samples(MapSlot.SPECULAR));
        key.set(mapFeature(MapSlot.EMISSIVE), draw.samples(MapSlot.EMISSIVE));
        key.set(EMISSION, draw.attributes.has(ColorAttribute.Emissive) || key.has(mapFeature(MapSlot.EMISSIVE)));
        key.set(MIRROR, draw.mirror);
        key.set(mapFeature(MapSlot.REFLECTION), draw.mirror && draw.samples(MapSlot.REFLECTION));
        key.set(BLENDED, draw.writesAlpha);
        key.set(DIFFUSE_COLOR, draw.tinted);

        key.set(PREMULTIPLIED, draw.premultiplied && (draw.lit || key.has(EMISSION)));
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.fragment
                .vec4(key.get(DIFFUSE_COLOR) + key.get(SPECULAR) - key.get(MICROFACET))
                .vec3(key.get(EMISSION) + key.get(MIRROR));
        for (MapSlot slot : SLOTS) cost.samplers.add(key.count(mapFeature(slot)));
    }

    @Override
    public void degrade(FeatureKey key, Budget.Simplifications simplifications) {
        simplifications.add(MARKED, key.without(mapFeature(MapSlot.SPECULAR)), "drawing it without its specular map");
        simplifications.add(MARKED, key.without(mapFeature(MapSlot.EMISSIVE), EMISSION), "drawing it without its glow");
        simplifications.add(
                MARKED, key.without(MIRROR, mapFeature(MapSlot.REFLECTION)), "drawing it without its mirror image");
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        for (LightingModel each : LightingModel.ALL) macros.define(each + "_LIGHTING", each == lightingModel(key));
    }

    @Override
    public Binder binder(FeatureKey key, Uniforms uniforms) {
        Uniform diffuse = uniforms.add("u_diffuse"), specular = uniforms.add("u_specular");
        Uniform emission = uniforms.add("u_emission"), reflection = uniforms.add("u_reflection");
        Binder maps = new MapBinder(key, uniforms, SLOTS);
        Vector3 rgb = new Vector3();
        return draw -> {
            MaterialInput material = draw.material;
            if (diffuse.isActive()) diffuse.set(decode(key, material.diffuse(), rgb), material.alpha());
            if (specular.isActive()) {
                decode(key, draw.attributes.color(ColorAttribute.Specular, Color.WHITE), rgb);
                specular.set(rgb, material.shininess());
            }
            if (emission.isActive()) {
                decode(key, draw.attributes.color(ColorAttribute.Emissive, Color.WHITE), rgb);
                emission.set(rgb.scl(material.emissiveIntensity()));
            }
            if (reflection.isActive()) {
                reflection.set(decode(key, draw.attributes.color(ColorAttribute.Reflection, Color.WHITE), rgb));
            }
            maps.bind(draw);
        };
    }

    private static Vector3 decode(FeatureKey key, Color color, Vector3 out) {
        out.set(color.r, color.g, color.b);
        return key.has(SRGB_COLORS) ? LightingModel.srgbToLinear(out) : out;
    }
}
