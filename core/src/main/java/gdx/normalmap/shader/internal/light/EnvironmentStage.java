package gdx.normalmap.shader.internal.light;

import static gdx.normalmap.shader.internal.program.Budget.Loss.GRAVE;
import static gdx.normalmap.shader.internal.program.Budget.Loss.MARKED;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.VIEW_DIRECTION;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.WORLD_SHADING;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix3;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.internal.platform.Finite;
import gdx.normalmap.internal.radiance.RadianceAtlas;
import gdx.normalmap.shader.internal.geometry.GeometryNeeds;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.EnvironmentInput;
import gdx.normalmap.shader.internal.input.LightingModel;
import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;
import gdx.normalmap.shader.internal.surface.MaterialStage;

/** Adds image-based lighting and mirror reflections from an environment map or from cubemaps. */
public final class EnvironmentStage extends Stage {
    private static final int GL_TEXTURE_CUBE_MAP_SEAMLESS = 0x884F;

    /** Image-based light comes from a {@link RadianceAtlas}. */
    private static final Feature ENVIRONMENT_ATLAS = new Feature("ENVIRONMENT_ATLAS");

    /** Image-based light comes from a diffuse and a specular cubemap that were prefiltered outside this library. */
    private static final Feature ENVIRONMENT_CUBEMAPS = new Feature("ENVIRONMENT_CUBEMAPS");

    private static final Feature ROTATED_CUBEMAPS = ENVIRONMENT_CUBEMAPS.option("ROTATED_CUBEMAPS");
    private static final Feature BRDF_TABLE = ENVIRONMENT_CUBEMAPS.option("BRDF_TABLE");

    /** Mirror reflections sample libGDX's environment cubemap instead of the {@link RadianceAtlas}. */
    private static final Feature MIRROR_CUBEMAP = MaterialStage.MIRROR.option("MIRROR_CUBEMAP");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.lit) return;
        EnvironmentInput images = draw.environment;
        boolean atlas = images.map() != null, cubemaps = images.diffuseCubemap() != null;
        if (atlas && cubemaps) draw.notices.once("Beside an EnvironmentMap, other image-based light is ignored.");
        key.set(ENVIRONMENT_ATLAS, atlas);
        if (cubemaps && !atlas) {
            key.set(ENVIRONMENT_CUBEMAPS, true);
            key.set(ROTATED_CUBEMAPS, images.cubemapRotation() != null);
            key.set(BRDF_TABLE, draw.glossy && images.brdfTable() != null);
            if (draw.glossy && !key.device.explicitGradients) {
                draw.notices.once("This device cannot choose a cubemap's mip level, so the blur of rough reflections is"
                        + " only estimated. An EnvironmentMap has no such limit.");
            }
        }
        key.set(MIRROR_CUBEMAP, draw.mirror && images.mirrorCubemap() != null);
        if (atlas || cubemaps || draw.mirror) key.set(WORLD_SHADING, true);
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        boolean nothingToMirror = !key.has(ENVIRONMENT_ATLAS) && !key.has(MIRROR_CUBEMAP);
        FeatureKey kept =
                nothingToMirror ? key.without(MaterialStage.MIRROR, GeometryNeeds.mapFeature(MapSlot.REFLECTION)) : key;
        return kept.withIf(kept.has(MaterialStage.MIRROR), VIEW_DIRECTION);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        int cubemaps = key.get(ENVIRONMENT_CUBEMAPS), reflected = cubemaps * key.get(MaterialStage.SPECULAR);
        cost.samplers.add(
                key.get(ENVIRONMENT_ATLAS) + cubemaps + reflected + key.get(BRDF_TABLE) + key.get(MIRROR_CUBEMAP));
        cost.fragment
                .vec4(key.get(ENVIRONMENT_ATLAS) + cubemaps)
                .vec3(2 * key.get(ENVIRONMENT_ATLAS) + 3 * key.get(ROTATED_CUBEMAPS));
        cost.gradients |= reflected > 0;
    }

    @Override
    public void degrade(FeatureKey key, Budget.Simplifications simplifications) {
        simplifications.add(
                MARKED, key.without(ROTATED_CUBEMAPS), "drawing it without the rotation of its surroundings");
        simplifications.add(
                GRAVE, key.without(ENVIRONMENT_ATLAS, ENVIRONMENT_CUBEMAPS), "drawing it without image-based light");
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        macros.define("ATLAS_SIZE", RadianceAtlas.SIZE + ".0");
        macros.define("ATLAS_LEVELS", RadianceAtlas.LEVELS + ".0");
        macros.define("ATLAS_DIFFUSE_SIZE", RadianceAtlas.DIFFUSE_SIZE + ".0");
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(ENVIRONMENT_ATLAS) && !key.has(ENVIRONMENT_CUBEMAPS) && !key.has(MIRROR_CUBEMAP)) return null;
        Binder light = key.has(ENVIRONMENT_CUBEMAPS) ? cubemapBinder(uniforms) : atlasBinder(uniforms);
        Uniforms.Sampler mirror = uniforms.sampler("u_mirrorCubemap");
        boolean seamless =
                key.device.switchesSeamlessCubemaps && (key.has(ENVIRONMENT_CUBEMAPS) || key.has(MIRROR_CUBEMAP));
        return new Binder() {
            @Override
            public void begin(Draw draw) {
                if (seamless) Gdx.gl.glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
            }

            @Override
            public void bind(Draw draw) {
                light.bind(draw);
                mirror.set(draw.environment.mirrorCubemap());
            }
        };
    }

    private static Binder atlasBinder(Uniforms uniforms) {
        Uniforms.Sampler levels = uniforms.sampler("u_environmentAtlas");
        Uniform values = uniforms.add("u_environment");
        Uniform sun = uniforms.add("u_environmentSun"), sunLight = uniforms.add("u_environmentSunLight");
        Vector3 vector = new Vector3();
        return draw -> {
            EnvironmentMapAttribute light = draw.environment.map();
            if (light == null) return;
            RadianceAtlas atlas = RadianceAtlas.of(light.map);
            if (!atlas.isUploaded()) uniforms.activateUploadUnit();
            levels.set(atlas.descriptor());
            boolean finite = Finite.is(light.rotation + light.intensity);
            double angle = finite ? Math.toRadians(light.rotation) : 0;
            values.set(
                    (float) Math.cos(angle),
                    (float) Math.sin(angle),
                    finite ? atlas.code.scale * Math.max(light.intensity, 0) : 0,
                    atlas.code.stops);
            sun.set(atlas.sun.turned(finite ? light.rotation : 0, vector));
            sunLight.set(vector.set(atlas.sun.light).scl(atlas.separateSun ? 0 : 1 / atlas.code.scale));
        };
    }

    private static Binder cubemapBinder(Uniforms uniforms) {
        Uniforms.Sampler diffuse = uniforms.sampler("u_diffuseCubemap"),
                specular = uniforms.sampler("u_specularCubemap");
        Uniforms.Sampler table = uniforms.sampler("u_brdfTable");
        Uniform values = uniforms.add("u_environment"), rotation = uniforms.add("u_cubemapRotation");
        Matrix3 matrix = new Matrix3();
        Vector3 tint = new Vector3();
        return draw -> {
            EnvironmentInput images = draw.environment;
            TextureDescriptor<Cubemap> blurred = images.specularCubemap();
            if (blurred == null) return;
            diffuse.set(images.diffuseCubemap());
            specular.set(blurred);
            if (images.brdfTable() != null) table.set(images.brdfTable().textureDescription);
            // The tint is an intensity rather than an sRGB colour, so GAMMA is used, which applies no decoding.
            LightingModel.GAMMA.decode(images.cubemapTint(), tint);
            values.set(tint, MathUtils.log2(blurred.texture.getWidth()));
            if (images.cubemapRotation() != null) rotation.setMatrices(3, matrix.set(images.cubemapRotation()).val, 1);
        };
    }
}
