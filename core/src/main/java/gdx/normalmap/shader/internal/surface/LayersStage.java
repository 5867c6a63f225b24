package gdx.normalmap.shader.internal.surface;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.mapFeature;
import static gdx.normalmap.shader.internal.program.Budget.Loss.NONE;
import static gdx.normalmap.shader.internal.program.Budget.Loss.SLIGHT;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.Variant;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.input.MaterialInput;
import gdx.normalmap.shader.internal.input.UvTransform;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Reads the normal map, and adds the detail map's slopes to the normal map's. */
public final class LayersStage extends Stage {
    private static final Feature NORMAL_MAP = mapFeature(MapSlot.NORMAL);
    private static final Feature DETAIL_MAP = mapFeature(MapSlot.DETAIL);
    private static final Feature TWO_CHANNELS = NORMAL_MAP.option("TWO_CHANNELS");

    /** The detail map uses a different UV set from the normal map, and so needs its own tangent frame. */
    private static final Feature DETAIL_FRAME = DETAIL_MAP.option("DETAIL_FRAME");

    private static final Feature SPECULAR_ANTIALIASING = NORMAL_MAP.option("SPECULAR_ANTIALIASING");
    /**
     * Specular anti-aliasing compares a filtered normal's length with that of one unfiltered texel, instead of with 1.
     */
    private static final Feature MEASURED_LENGTH = SPECULAR_ANTIALIASING.option("MEASURED_LENGTH");
    /** The unfiltered texel for {@link #MEASURED_LENGTH} is read in the vertex shader instead of at each pixel. */
    private static final Feature LENGTH_BY_VERTEX = MEASURED_LENGTH.option("LENGTH_BY_VERTEX");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        TangentFrame frame = FrameStage.frame(key);
        if (frame == TangentFrame.OFF || !draw.shaded || draw.material.variant() == Variant.OFF) return;
        if (!draw.has(MapSlot.NORMAL)) return; // the tangent frame exists only because a game's hook needs it
        key.set(NORMAL_MAP, true);
        key.set(TWO_CHANNELS, frame != TangentFrame.OBJECT && draw.material.channels() == Channels.RG);
        if (draw.attributes.has(MapSlot.DETAIL.type.bits)) selectDetail(draw, key, frame);
        if (draw.glossy && draw.material.specularAntialiasing()) selectAntialiasing(draw, key);
    }

    private static void selectAntialiasing(Draw draw, FeatureKey.Builder key) {
        if (key.has(TWO_CHANNELS)) {
            draw.notices.once("A two-channel normal map has no specular anti-aliasing, as its mipmaps keep no length.");
            return;
        }
        // Null for sprites, whose batch binds the normal map.
        TextureAttribute normals = draw.material.map(MapSlot.NORMAL);
        if (normals != null && !MapSlot.hasMipmaps(normals)) {
            draw.notices.once(
                    "Specular anti-aliasing needs a normal map with mipmaps. Call NormalMapping.prepare(model).");
        }
        key.set(SPECULAR_ANTIALIASING, true);
        key.set(MEASURED_LENGTH, normals != null);
        // This needs highp in the fragment shader: a uniform that both shaders declare must have the same precision.
        key.set(LENGTH_BY_VERTEX, normals != null && key.device.vertexTextures && key.device.fragmentHighp);
    }

    private static void selectDetail(Draw draw, FeatureKey.Builder key, TangentFrame frame) {
        if (frame == TangentFrame.OBJECT || frame == TangentFrame.PLANAR) {
            draw.notices.once("A detail map is ignored on sprites, and over an object-space map.");
            return;
        }
        TextureAttribute detail = draw.material.map(MapSlot.DETAIL);
        if (detail == null) return;
        boolean apart = frame != TangentFrame.TRIPLANAR
                && draw.mesh.uvSetFor(detail) != draw.mesh.uvSetFor(draw.material.map(MapSlot.NORMAL));
        if (apart && !key.device.derivatives) {
            draw.notices.once(
                    "This device has no precise shader derivatives, so a detail map on another UV set is ignored.");
            return;
        }
        key.set(DETAIL_MAP, true);
        key.set(DETAIL_FRAME, apart);
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        return FrameStage.frame(key) == TangentFrame.OFF ? key.without(NORMAL_MAP, DETAIL_MAP) : key;
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        int byVertex = key.get(LENGTH_BY_VERTEX);
        // GL counts a sampler once for each shader that reads it, so a read in the vertex shader adds one.
        cost.samplers.add(key.count(NORMAL_MAP) + key.count(DETAIL_MAP) + byVertex);
        cost.fragment.vec2(key.get(MEASURED_LENGTH) - byVertex).vec4(key.count(NORMAL_MAP) + key.count(DETAIL_MAP));
        cost.vertex.vec2(byVertex);
        cost.varyings.floats(byVertex);
        cost.derivatives |= key.has(DETAIL_FRAME);
    }

    @Override
    public void degrade(FeatureKey key, Budget.Simplifications simplifications) {
        simplifications.add(NONE, key.without(LENGTH_BY_VERTEX), "measuring its normal map at each pixel");
        simplifications.add(SLIGHT, key.without(DETAIL_MAP), "drawing it without its detail map");
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(NORMAL_MAP)) return null;
        Uniform slopeScale = uniforms.add("u_normalScale"), detailSlopes = uniforms.add("u_detailScale");
        Uniform middleTexel = uniforms.add("u_middleTexel");
        Binder maps = new MapBinder(key, uniforms, MapSlot.NORMAL, MapSlot.DETAIL);
        boolean projected = FrameStage.frame(key) == TangentFrame.TRIPLANAR;
        boolean objectSpace = FrameStage.frame(key) == TangentFrame.OBJECT;
        float[] m = new float[4];
        Vector3 scratch = new Vector3();
        return draw -> {
            maps.bind(draw);
            MaterialInput material = draw.material;
            float green = material.convention() == Convention.DIRECTX && !objectSpace ? -1 : 1;
            float scale = objectSpace ? 1 : material.strength();

            TextureAttribute normals = material.map(MapSlot.NORMAL), detail = material.map(MapSlot.DETAIL);
            // A negative UV scale mirrors the map. A tangent frame accounts for that, but a triplanar map has no such
            // frame, so its slopes are negated here.
            boolean flips = projected && normals != null;
            float x = flips && normals.scaleU < 0 ? -scale : scale;
            float y = green * (flips && normals.scaleV < 0 ? -scale : scale);
            slopeScale.set(x, y, 2 * x, 2 * y);
            if (middleTexel.isActive() && normals != null) {
                Texture texture = normals.textureDescription.texture;
                middleTexel.set(middleOf(texture.getWidth()), middleOf(texture.getHeight()));
            }
            if (!detailSlopes.isActive() || detail == null) return;
            float amount = material.amount(MapSlot.DETAIL);
            if (projected) {
                detailSlopes.set(
                        Math.signum(detail.scaleU) * amount, 0, 0, Math.signum(detail.scaleV) * green * amount);
                return;
            }
            UvTransform.betweenAxes(detail, key.has(DETAIL_FRAME) ? detail : normals, scratch, m);
            detailSlopes.set(amount * m[0], amount * m[1], green * amount * m[2], green * amount * m[3]);
        };
    }

    private static float middleOf(int texels) {
        return (texels / 2 + 0.5f) / texels;
    }
}
