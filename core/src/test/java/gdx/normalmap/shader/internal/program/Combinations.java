package gdx.normalmap.shader.internal.program;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.CubemapAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.Lighting;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.ToneMapping;
import gdx.normalmap.Variant;
import gdx.normalmap.View;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.SpotShadowLight;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.fixtures.Copies;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.GdxGltf;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.internal.shadows.ShapeSet;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Space;
import gdx.normalmap.shader.internal.Stages;
import gdx.normalmap.shader.internal.input.LightScope;
import gdx.normalmap.shader.internal.input.SpriteMaterial;
import gdx.normalmap.shader.internal.surface.FrameStage;
import gdx.normalmap.shader.internal.surface.TangentFrame;
import gdx.normalmap.testkit.RealGl;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** Scenes in which every pair of features occurs together. */
final class Combinations {
    private static final List<int[]> ROWS = PairwiseRows.of(
            Arrays.stream(Option.values()).mapToInt(option -> option.values).toArray());

    private static final String SWAY = """
            uniform float u_time;
            uniform sampler2D u_lift;
            float lift() { return texture2DLod(u_lift, uv, 0.0).r + textureProjLod(u_lift, uv.xyy, 0.0).r; }
            vec3 deform(vec3 p) { return p + sin(u_time + worldPosition.x) * vertexColor.rgb * lift(); }
            """;
    private static final String PAINT = """
            uniform sampler2D u_noise;
            uniform vec3 u_tints[2];
            void surface(inout vec4 color, inout vec3 emission) {
                if (texture2DProj(u_noise, uv.xyy).r < u_time) discard;
            }
            vec4 finish(vec4 color, vec3 normal, vec3 toEye) {
                return color + vec4(u_tints[1] * fwidth(worldPosition) * dot(normal, toEye), 0.0);
            }
            """;

    private static final EnvironmentMap SKY = new EnvironmentMap(1, 1, new float[3]);

    private static final String SHAPE = """
            uniform sampler2D u_waves;
            void surface(inout vec4 color, inout vec3 glow, inout vec3 normal, inout float rough, inout float metal) {
                normal += texture2D(u_waves, uv1).xyz;
                %s
            }
            """;
    private static final String GILD = "rough *= uv.x; metal += (tangentToWorld * normal).y;";

    private Combinations() {}

    /** Gives each distinct key once. */
    static void forEachKey(Dialect dialect, Consumer<FeatureKey> action) {
        Set<List<Object>> seen = new HashSet<>();
        Set<TangentFrame> frames = EnumSet.noneOf(TangentFrame.class);
        for (int[] row : ROWS) {
            ToIntFunction<Option> value = option -> row[option.ordinal()];
            NormalMapConfig config = config(value);
            boolean highp = dialect != Dialect.ES_100 || value.applyAsInt(Option.HIGHP) == 1;
            Device device = new Device(dialect, highp, true, new Budget(16, 15, 16, 224, 256));
            KeySelector selector = Stages.forModels(config, false, device), sprites = Stages.forSprites(config, device);
            device.explicitGradients = highp && value.applyAsInt(Option.GRADIENTS) > 0;
            Renderable renderable = renderable(value), unlit = new Renderable().set(renderable);
            unlit.environment = null;
            action.accept(Stages.forModels(config, true, device).select(renderable));
            Renderable unmapped = new Renderable().set(renderable);
            unmapped.material = renderable.material.copy();
            unmapped.material.remove(TextureAttribute.Normal | SurfaceMapAttribute.Detail);
            if (value.applyAsInt(Option.EFFECT) > 2) action.accept(selector.select(unmapped));
            // Some options switch most others off, or rule out a frame; so each row is also tried without them.
            for (int pass = 0; pass < 2; pass++) {
                LightScope spare = pass == row[0] % 2 ? LightScope.ANY_COUNT : LightScope.ANY_LIGHTS;
                for (Variant variant : Variant.values()) {
                    config.variant = variant;
                    for (FeatureKey key : List.of(
                            selector.select(renderable),
                            variant == Variant.AUTO ? selector.select(renderable, spare) : selector.select(unlit),
                            sprites.select(renderable),
                            sprites.select(inBatch(renderable, pass == 1)),
                            sprites.select(unlit))) {
                        frames.add(FrameStage.frame(key));
                        if (seen.add(List.of(key, highp))) action.accept(key);
                    }
                }
                config.view = View.LIT;
                config.space = Space.TANGENT;
                config.lightGrid = false;
                config.maxPointLights = config.maxSpotLights = 1;
                renderable.meshPart.primitiveType = GL20.GL_TRIANGLES;
                renderable.worldTransform.idt();
                renderable.material.remove(NormalMapAttribute.Type);
            }
            FeatureKey simplest = selectTangentLight(selector, renderable);
            frames.add(FrameStage.frame(simplest));
            action.accept(simplest);
        }
        assertEquals(EnumSet.allOf(TangentFrame.class), frames);
    }

    /** Parallax, many lights and all else that needs world space would rule that frame out in nearly every row. */
    private static FeatureKey selectTangentLight(KeySelector selector, Renderable renderable) {
        selector.draw.config.variant = Variant.TANGENT_LIGHT;
        renderable.material.remove(TextureAttribute.Bump);
        renderable.environment = new Environment().add(new DirectionalLight()).add(new PointLight());
        return selector.select(renderable);
    }

    private static Renderable inBatch(Renderable renderable, boolean texels) {
        SpriteMaterial material = new SpriteMaterial();
        material.glows = true;
        material.upright = renderable.material.size() % 2 == 0;
        material.roundness = renderable.material.size() % 4 == 0 ? 1 : 0;
        material.set(renderable.material);
        material.texelLighting = material.evenPools = texels;
        material.additiveLight = renderable.material.size() % 3 == 0 ? 1 : 0;
        material.walls = texels ? null : new ShapeSet();
        Renderable view = new Renderable().set(renderable);
        view.material = material;
        return view;
    }

    /** The features that a key has, for a failure's message. */
    static String describe(FeatureKey key) {
        return Feature.DECLARED.stream()
                .filter(key::has)
                .map(f -> f.name + "=" + key.get(f))
                .toList()
                .toString();
    }

    /** Each option, with its number of values. */
    private enum Option {
        VIEW(3),
        TANGENTS(4),
        WEIGHTS(3),
        EXACT(2),
        ANTIALIASING(2),
        TRIPLANAR(4),
        DETAIL(3),
        HEIGHTS(3),
        WRITE_DEPTH(2),
        GRADIENTS(2),
        EFFECT(5),
        MORPH(4),
        INSTANCED(3),
        VERTEX_COLOR(2),
        POINTS(2),
        DIFFUSE_MAP(3),
        SPECULAR(3),
        EMISSION(3),
        SPACE(2),
        CHANNELS(2),
        BLENDING(3),
        DOUBLE_SIDED(2),
        HEMISPHERE(3),
        DIRECTIONAL(3),
        POINT(4),
        SPOT(3),
        IMAGES(4),
        SHADOW(3),
        TONE(2),
        HORIZON(2),
        FOG(2),
        STRETCHED(2),
        LIGHTING(2),
        GLTF(2),
        ROUGHNESS(3),
        OCCLUSION(3),
        METALNESS(3),
        REFLECTANCE(2),
        HIGHP(2);

        private final int values;

        Option(int values) {
            this.values = values;
        }
    }

    private static NormalMapConfig config(ToIntFunction<Option> value) {
        NormalMapConfig config = new NormalMapConfig();
        config.view = View.values()[value.applyAsInt(Option.VIEW)];
        config.space = Space.values()[value.applyAsInt(Option.SPACE)];
        config.channels = Channels.values()[value.applyAsInt(Option.CHANNELS)];
        config.lighting = Lighting.values()[value.applyAsInt(Option.LIGHTING)];
        config.specularAntialiasing = value.applyAsInt(Option.ANTIALIASING) > 0;
        config.toneMapping = ToneMapping.values()[value.applyAsInt(Option.TONE)];
        config.dither = value.applyAsInt(Option.TONE) > 0;
        config.smoothShadows = config.dither;
        config.instancesAfterModel = value.applyAsInt(Option.INSTANCED) > 1;
        config.horizonOcclusion = value.applyAsInt(Option.HORIZON) > 0;
        return config;
    }

    private static Renderable renderable(ToIntFunction<Option> value) {
        Sheet sheet = new Sheet().constant(VertexAttribute.TexCoords(1), 0, 0);
        int tangents = value.applyAsInt(Option.TANGENTS),
                weights = new int[] {0, 1, 8}[value.applyAsInt(Option.WEIGHTS)];
        if (tangents == 0) sheet.constant(Sheet.tangent4(), 1, 0, 0, 1);
        if ((tangents & 1) != 0) sheet.constant(VertexAttribute.Tangent(), 1, 0, 0);
        if ((tangents & 2) != 0) sheet.constant(VertexAttribute.Binormal(), 0, 1, 0);
        if (value.applyAsInt(Option.VERTEX_COLOR) == 1) sheet.constant(VertexAttribute.ColorUnpacked(), 1, 1, 1, 1);
        if (value.applyAsInt(Option.POINTS) == 1) sheet.primitive(GL20.GL_POINTS);
        for (int kind = 0; kind < value.applyAsInt(Option.MORPH); kind++) {
            for (int target = 0; target < 2; target++) {
                sheet.constant(
                        GdxGltf.target(List.of("position", "normal", "tangent").get(kind), target), 0, 0, 0);
            }
        }
        for (int unit = 0; unit < weights; unit++) {
            int size = 2 + 2 * value.applyAsInt(Option.EXACT);
            sheet.constant(new VertexAttribute(Usage.BoneWeight, size, "a_boneWeight" + unit, unit), new float[size]);
        }
        Renderable renderable = new ModelInstance(sheet.build(Dome.map())).getRenderable(new Renderable());
        int instanced = value.applyAsInt(Option.INSTANCED);
        if (instanced > 0) renderable.meshPart.mesh = Copies.lookalike(renderable.meshPart.mesh, instanced > 1);
        renderable.bones = new Matrix4[8];
        renderable.worldTransform.scale(1, 1 + value.applyAsInt(Option.STRETCHED), 1);
        dress(renderable.material, value);
        renderable.environment = environment(value);
        return renderable;
    }

    private static void dress(Material material, ToIntFunction<Option> value) {
        TextureDescriptor<Texture> texture =
                ((TextureAttribute) material.get(TextureAttribute.Normal)).textureDescription;
        int diffuse = value.applyAsInt(Option.DIFFUSE_MAP);
        if (diffuse == 1) material.set(ColorAttribute.createDiffuse(Color.RED));
        if (diffuse > 0) material.set(new TextureAttribute(TextureAttribute.Diffuse, texture, 0, 0, 1, 1, diffuse - 1));
        if (value.applyAsInt(Option.SPECULAR) > 0) material.set(ColorAttribute.createSpecular(Color.WHITE));
        if (value.applyAsInt(Option.SPECULAR) > 1) {
            material.set(new TextureAttribute(TextureAttribute.Specular, texture));
        }
        if (value.applyAsInt(Option.EMISSION) > 0) material.set(ColorAttribute.createEmissive(Color.WHITE));
        if (value.applyAsInt(Option.EMISSION) > 1) {
            material.set(new TextureAttribute(TextureAttribute.Emissive, texture));
        }
        int roughness = value.applyAsInt(Option.ROUGHNESS), occlusion = value.applyAsInt(Option.OCCLUSION);
        if (roughness > 0) {
            material.set(
                    new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, roughness > 1 ? texture.texture : null));
        }
        if (occlusion > 0) {
            SurfaceMapAttribute map = new SurfaceMapAttribute(SurfaceMapAttribute.Occlusion, texture.texture);
            map.uvIndex = occlusion - 1;
            material.set(map);
        }
        int metalness = value.applyAsInt(Option.METALNESS);
        if (metalness > 0) {
            material.set(
                    new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, metalness > 1 ? texture.texture : null));
        }
        int triplanar = value.applyAsInt(Option.TRIPLANAR);
        long[] projected = {0, -1, TextureAttribute.Diffuse, TextureAttribute.Normal};
        material.set(new NormalMapAttribute().triplanar(1, 4, triplanar > 1, projected[triplanar]));
        int detail = value.applyAsInt(Option.DETAIL);
        if (detail > 0) {
            SurfaceMapAttribute map = new SurfaceMapAttribute(SurfaceMapAttribute.Detail, texture.texture).tiling(3);
            map.uvIndex = detail - 1;
            material.set(map);
        }
        int heights = value.applyAsInt(Option.HEIGHTS);
        if (heights == 1) material.set(new HeightMapAttribute(null, 0.1f).tiles(1 + detail, 1));
        if (heights == 2) {
            material.set(new HeightMapAttribute(Dome.map().textureDescription.texture, 0.1f).shadows(true));
            ((TextureAttribute) material.get(TextureAttribute.Normal)).scaleU = 0.5f;
        }
        if (material.get(TextureAttribute.Bump) instanceof HeightMapAttribute map) {
            map.writeDepth = value.applyAsInt(Option.WRITE_DEPTH) > 0;
        }
        int effect = value.applyAsInt(Option.EFFECT);
        String[] effects = {null, SWAY, SWAY + PAINT, SHAPE.formatted(""), SHAPE.formatted(GILD)};
        if (effect > 0) material.set(new EffectAttribute("effect", effects[effect]));
        if (value.applyAsInt(Option.GLTF) > 0) {
            GdxGltf.TextureMap turned = new GdxGltf.TextureMap("normalTexture", texture.texture);
            turned.rotationUV = 1;
            material.set(turned, GdxGltf.number("Roughness", 0.5f));
        }
        if (value.applyAsInt(Option.REFLECTANCE) > 0) material.set(GdxGltf.number("IOR", 2));
        if (value.applyAsInt(Option.BLENDING) > 0) material.set(new BlendingAttribute());
        if (value.applyAsInt(Option.BLENDING) > 1) material.set(FloatAttribute.createAlphaTest(0.5f));
        if (value.applyAsInt(Option.DOUBLE_SIDED) > 0) material.set(IntAttribute.createCullFace(GL20.GL_NONE));
    }

    private static Environment environment(ToIntFunction<Option> value) {
        Environment environment = new Environment();
        int hemisphere = value.applyAsInt(Option.HEMISPHERE);
        if (hemisphere > 0) {
            environment.set(new HemisphereLightAttribute(Color.WHITE, Color.BLACK, Vector3.Y)
                    .hardness(hemisphere)
                    .highlight(hemisphere - 1));
        }
        DirectionalShadowLight sun = RealGl.own(new DirectionalShadowLight(4, 4, 1, 1, 1, 2));
        if (value.applyAsInt(Option.DIRECTIONAL) > 0) environment.add(sun);
        if (value.applyAsInt(Option.DIRECTIONAL) > 1) environment.add(new DirectionalLight());
        if (value.applyAsInt(Option.POINT) > 0) environment.add(new PointLight());
        if (value.applyAsInt(Option.POINT) > 1) environment.add(new RangedLight(Color.RED, 0, 0, 1, 2));
        for (int i = 0; value.applyAsInt(Option.POINT) > 2 && i < 7; i++) environment.add(new PointLight());
        for (int i = 0; i < 2 * value.applyAsInt(Option.SPOT) - 1; i++) environment.add(new SpotLight());
        int images = value.applyAsInt(Option.IMAGES);
        if (images == 1) environment.set(new EnvironmentMapAttribute(SKY));
        if (images > 1) {
            environment.set(
                    new GdxGltf.Cube("DiffuseEnvSampler", RealGl.own(new Cubemap(1, 1, 1, Pixmap.Format.RGBA8888))));
        }
        if (images > 2) {
            Cubemap cubemap = RealGl.own(new Cubemap(1, 1, 1, Pixmap.Format.RGBA8888));
            environment.set(
                    new GdxGltf.Rotation(),
                    new GdxGltf.TextureMap("brdfLUTSampler", Dome.map().textureDescription.texture),
                    new CubemapAttribute(CubemapAttribute.EnvironmentMap, cubemap));
        }
        if (images % 2 == 1) environment.set(ColorAttribute.createReflection(Color.GRAY));
        if (value.applyAsInt(Option.SHADOW) > 0) environment.shadowMap = sun;
        if (value.applyAsInt(Option.SHADOW) > 1) {
            SpotShadowLight beam = RealGl.own(new SpotShadowLight(4, Color.RED, Vector3.Z, Vector3.X, 9, 30));
            environment.add(beam).shadowMap = hemisphere == 1 ? sun : beam;
        }
        if (value.applyAsInt(Option.FOG) > 0) environment.set(ColorAttribute.createFog(Color.GRAY));
        return environment;
    }
}
