package gdx.normalmap.shader.internal.surface;

import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.Variant;
import gdx.normalmap.maps.Space;
import gdx.normalmap.shader.internal.geometry.GeometryNeeds;
import gdx.normalmap.shader.internal.geometry.InstanceStage;
import gdx.normalmap.shader.internal.geometry.SkinStage;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.input.Matrices;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Finds the surface's tangent frame. Its GLSL is the chosen {@link TangentFrame}'s file, in the folder of this name. */
public final class FrameStage extends Stage {
    private static final Feature FRAME = new Feature("FRAME");

    /** The transform changes angles, so the frame has to stay in model space until the map is applied. */
    private static final Feature NON_UNIFORM_SCALE = new Feature("NON_UNIFORM_SCALE");

    /** What the tangent-light frame carries as varyings. */
    private static final int TANGENT_LIGHT_SLOTS = 4;

    public FrameStage() {
        super("surface/frame");
    }

    public static TangentFrame frame(FeatureKey key) {
        return TangentFrame.at(key.get(FRAME));
    }

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        TangentFrame frame =
                draw.mesh.planar ? TangentFrame.PLANAR : draw.isShaded() ? choose(draw, key) : TangentFrame.OFF;
        boolean stretched = frame.source != TangentFrame.Source.NONE
                && (draw.anyValues
                        || draw.anyLights
                        || draw.mesh.instanced
                        || Matrices.stretches(draw.renderable.worldTransform));
        if (frame == TangentFrame.TANGENT_LIGHT && (stretched || key.has(SurfaceNeeds.WORLD_SHADING)))
            frame = TangentFrame.VERTEX;
        if (frame == TangentFrame.TANGENT_LIGHT && key.get(SurfaceNeeds.LIGHT_SLOTS) > TANGENT_LIGHT_SLOTS) {
            draw.notices.once("The variant tangent-light has no room for this many lights; using vertex.");
            frame = TangentFrame.VERTEX;
        }
        key.set(FRAME, frame.ordinal());
        key.set(GeometryNeeds.POSE, frame == TangentFrame.OBJECT || frame == TangentFrame.TRIPLANAR);
        key.set(NON_UNIFORM_SCALE, stretched);
    }

    private static TangentFrame choose(Draw draw, FeatureKey.Builder key) {
        Variant variant = draw.material.variant();
        if (variant == Variant.OFF || !draw.samples(MapSlot.NORMAL)) return TangentFrame.OFF;
        if (draw.projects(MapSlot.NORMAL)) return TangentFrame.TRIPLANAR;
        if (draw.material.space() == Space.OBJECT) return TangentFrame.OBJECT;
        if (!draw.mesh.triangles) return TangentFrame.OFF;

        TangentFrame frame = TangentFrame.of(variant);
        if (frame.source == TangentFrame.Source.DERIVATIVES && key.device.derivatives) return frame;
        boolean tangents = draw.mesh.hasTangents(draw.renderable.meshPart);
        boolean binormals = draw.mesh.needsBinormals(draw.renderable.meshPart);
        if (!tangents && !binormals) return withoutTangents(draw, key, variant);

        key.set(GeometryNeeds.TANGENTS, tangents);
        key.set(GeometryNeeds.BINORMALS, binormals);
        if (frame.source == TangentFrame.Source.DERIVATIVES) {
            draw.notices.once("This device has no precise shader derivatives; using the variant vertex.");
            return TangentFrame.VERTEX;
        }
        return frame;
    }

    private static TangentFrame withoutTangents(Draw draw, FeatureKey key, Variant variant) {
        if (!key.device.derivatives) {
            draw.notices.once("A mesh has no tangents, and this device has no precise shader derivatives, so its"
                    + " normal map is ignored. Call NormalMapping.prepare(model) before making instances.");
            return TangentFrame.OFF;
        }
        if (variant != Variant.AUTO) {
            draw.notices.once("The chosen variant needs tangents, and a mesh has none; using derivative for it."
                    + " Call NormalMapping.prepare(model) before making instances.");
        }
        return TangentFrame.DERIVATIVE;
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        return key.withIf(frame(key) != TangentFrame.OFF, GeometryNeeds.PIXEL_NORMAL_MATRIX);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        TangentFrame frame = frame(key);
        cost.derivatives |= frame.source == TangentFrame.Source.DERIVATIVES;
        if (key.has(SurfaceNeeds.VIEW_DIRECTION) && frame != TangentFrame.PLANAR) {
            (frame == TangentFrame.TANGENT_LIGHT ? cost.vertex : cost.fragment).vec4(1);
        }
        if (!key.has(GeometryNeeds.NORMALS)) return;
        int pose = key.has(SkinStage.BONES) || key.has(GeometryNeeds.RECOMPUTED_NORMAL) ? 3 : 0;
        if (frame == TangentFrame.TRIPLANAR) {
            if (key.has(TriplanarStage.WORLD_PROJECTION)) return;
            cost.fragment.vec3(3);
            cost.varyings.vec3(pose);
            return;
        }
        if (key.has(NON_UNIFORM_SCALE) || frame == TangentFrame.OBJECT) cost.fragment.vec3(3);
        if (frame == TangentFrame.OFF || frame == TangentFrame.TANGENT_LIGHT) cost.vertex.vec3(3);
        if (frame == TangentFrame.TANGENT_LIGHT) {
            cost.varyings.floats(1).vec3(2 + (key.has(SurfaceNeeds.TO_WORLD) ? 3 : key.get(SurfaceNeeds.LIGHT_SLOTS)));
            return;
        }
        cost.varyings.vec3(1);
        if (frame.source == TangentFrame.Source.TANGENTS) cost.varyings.vec4(1);
        if (frame.source == TangentFrame.Source.DERIVATIVES) {
            cost.varyings.vec3(1);
            cost.vertex.vec3(1);
        }
        if (frame == TangentFrame.OBJECT) {
            cost.varyings.vec3(pose);
            cost.fragment.floats(1);
        }
    }

    @Override
    public void degrade(FeatureKey key, Budget.Fallbacks fallbacks) {
        TangentFrame frame = frame(key);
        FeatureKey bare = key.without(GeometryNeeds.TANGENTS, GeometryNeeds.BINORMALS);
        if (frame == TangentFrame.TANGENT_LIGHT) {
            fallbacks.add(
                    Budget.Loss.NONE,
                    key.with(FRAME, TangentFrame.VERTEX.ordinal()),
                    "using vertex, not tangent-light");
        }
        if (frame.source == TangentFrame.Source.TANGENTS
                && key.device.derivatives
                && fallbacks.lacks(Cost.Resource.ATTRIBUTES)) {
            fallbacks.add(
                    Budget.Loss.SLIGHT,
                    bare.with(FRAME, TangentFrame.DERIVATIVE.ordinal()),
                    "using derivative, not its tangents");
        }
        if (frame != TangentFrame.PLANAR) {
            fallbacks.add(
                    Budget.Loss.GRAVE, bare.without(FRAME, NON_UNIFORM_SCALE), "drawing it without its normal map");
        }
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        macros.define("PLANAR", frame(key) == TangentFrame.PLANAR ? 1 : 0);
    }

    @Override
    public String file(FeatureKey key) {
        return name + "/" + frame(key).file;
    }

    @Override
    public Binder binder(FeatureKey key, Uniforms uniforms) {
        Uniform normalMatrix = uniforms.add("u_normalMatrix"), anchor = uniforms.add("u_frameOrigin");
        Uniform strength = uniforms.add("u_strength"), eye = uniforms.add("u_viewPosition");
        float[] columns = new float[9];
        Vector3 point = new Vector3();
        return draw -> {
            if (normalMatrix.isActive()) normalMatrix.setMatrix3(draw.transforms.normalMatrix(columns));
            eye.set(draw.transforms.backwards, draw.transforms.orthographic ? 0 : 1);
            if (strength.isActive()) strength.set(draw.material.strength());
            if (anchor.isActive()) {
                // In perspective, pixels are smallest near the eye, so that is where positions must be most precise.
                boolean noEye = draw.transforms.orthographic || key.has(InstanceStage.INSTANCED);
                anchor.set(noEye ? draw.renderable.meshPart.center : draw.transforms.eyeInModel(point));
            }
        };
    }
}
