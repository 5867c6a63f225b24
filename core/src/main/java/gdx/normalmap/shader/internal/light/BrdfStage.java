package gdx.normalmap.shader.internal.light;

import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.VIEW_DIRECTION;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightingModel;
import gdx.normalmap.shader.internal.input.MaterialInput;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;
import gdx.normalmap.shader.internal.surface.MaterialStage;

/** Supplies the BRDF, and the accumulators to which later stages add their light. */
public final class BrdfStage extends Stage {
    static final Feature LIT = new Feature("LIT");

    /** The material sets its non-metal reflectance (specular factors or index of refraction). The default F0 is 4%. */
    private static final Feature REFLECTANCE = new Feature("REFLECTANCE");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        key.set(LIT, draw.lit);
        MaterialInput material = draw.material;
        key.set(REFLECTANCE, draw.microfacet && (material.hasSpecularFactors() || material.indexOfRefraction() >= 0));
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        return key.withIf(key.has(MaterialStage.SPECULAR), VIEW_DIRECTION);
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        macros.define("MIN_N_DOT_L", MaterialStage.lightingModel(key).minNDotL());
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.fragment.vec4(key.get(REFLECTANCE)).vec2(key.get(REFLECTANCE));
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(REFLECTANCE)) return null;
        Uniform dielectric = uniforms.add("u_dielectric"), gltfScales = uniforms.add("u_gltfScales");
        boolean physical = MaterialStage.lightingModel(key) == LightingModel.PHYSICAL;
        Vector3 f0 = new Vector3();
        return draw -> {
            MaterialInput material = draw.material;
            float index = material.indexOfRefraction(), factor = Math.max(material.specularFactor(), 0);
            float untinted = index >= 0 ? (index - 1) * (index - 1) / ((index + 1) * (index + 1)) : 0.04f;
            material.specularTint(f0).scl(untinted);
            f0.set(MathUtils.clamp(f0.x, 0, 1), MathUtils.clamp(f0.y, 0, 1), MathUtils.clamp(f0.z, 0, 1));
            // An F0 below 4% is taken to mean "less reflective than any real surface", so F90 is reduced in proportion.
            // Otherwise a material with an F0 of 0 would still reflect at grazing angles.
            float f90 = Math.min(25 * Math.max(f0.x, Math.max(f0.y, f0.z)), 1);
            dielectric.set(f0.scl(factor), f90 * factor);
            gltfScales.set(physical ? factor : 1, (material.hasSpecularFactors() ? 1 : 1 - untinted) / 0.96f);
        };
    }
}
