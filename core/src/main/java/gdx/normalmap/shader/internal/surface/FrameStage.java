package gdx.normalmap.shader.internal.surface;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.BINORMALS;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.NORMALS;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.PIXEL_NORMAL_MATRIX;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.PIXEL_UV;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.POSE;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.RECOMPUTED_NORMAL;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.TANGENTS;
import static gdx.normalmap.shader.internal.program.Budget.Loss.GRAVE;
import static gdx.normalmap.shader.internal.program.Budget.Loss.NONE;
import static gdx.normalmap.shader.internal.program.Budget.Loss.SLIGHT;
import static gdx.normalmap.shader.internal.program.Cost.Resource.ATTRIBUTES;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.LIGHT_SLOTS;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.TO_WORLD;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.VIEW_DIRECTION;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.WORLD_SHADING;
import static gdx.normalmap.shader.internal.surface.TangentFrame.DERIVATIVE;
import static gdx.normalmap.shader.internal.surface.TangentFrame.OBJECT;
import static gdx.normalmap.shader.internal.surface.TangentFrame.OFF;
import static gdx.normalmap.shader.internal.surface.TangentFrame.PLANAR;
import static gdx.normalmap.shader.internal.surface.TangentFrame.TANGENT_LIGHT;
import static gdx.normalmap.shader.internal.surface.TangentFrame.TRIPLANAR;
import static gdx.normalmap.shader.internal.surface.TangentFrame.VERTEX;

import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.Variant;
import gdx.normalmap.maps.Space;
import gdx.normalmap.shader.internal.camera.Matrices;
import gdx.normalmap.shader.internal.geometry.GeometryNeeds;
import gdx.normalmap.shader.internal.geometry.InstanceStage;
import gdx.normalmap.shader.internal.geometry.SkinStage;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;
import gdx.normalmap.shader.internal.surface.TangentFrame.Source;

/** Finds the surface's tangent frame. Its GLSL is the chosen {@link TangentFrame}'s file, in surface/frame. */
public final class FrameStage extends Stage {
    private static final Feature FRAME = new Feature("FRAME");

    /** The model may have a non-uniform scale, so the frame must stay in model space until the map is applied. */
    private static final Feature NON_UNIFORM_SCALE = FRAME.option("NON_UNIFORM_SCALE");

    /** The most light vectors that the tangent-light frame passes as varyings. */
    private static final int TANGENT_LIGHT_SLOTS = 4;

    public static TangentFrame frame(FeatureKey key) {
        return TangentFrame.ALL[key.get(FRAME)];
    }

    /**
     * Returns the uniform count to which light and view vectors are charged: the vertex shader's for the tangent-light
     * frame, and the fragment shader's otherwise.
     */
    public static Cost.Rows directionUniforms(FeatureKey key, Cost cost) {
        return frame(key) == TANGENT_LIGHT ? cost.vertex : cost.fragment;
    }

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        TangentFrame frame = draw.mesh.planar ? PLANAR : draw.shaded ? choose(draw, key) : OFF;
        boolean stretched = frame.source != Source.NONE
                && (draw.standalone
                        || draw.spare
                        || draw.mesh.instanced
                        || Matrices.stretches(draw.renderable.worldTransform));
        if (frame == TANGENT_LIGHT && (stretched || key.has(WORLD_SHADING))) frame = VERTEX;
        if (frame == TANGENT_LIGHT && key.get(LIGHT_SLOTS) > TANGENT_LIGHT_SLOTS) {
            draw.notices.once("The variant tangent-light has no room for this many lights; using vertex.");
            frame = VERTEX;
        }
        key.set(FRAME, frame.ordinal());
        key.set(POSE, frame == OBJECT || frame == TRIPLANAR);
        key.set(NON_UNIFORM_SCALE, stretched);
    }

    private static TangentFrame choose(Draw draw, FeatureKey.Builder key) {
        Variant variant = draw.material.variant();
        if (variant == Variant.OFF) return OFF;
        if (draw.samples(MapSlot.NORMAL)) {
            if (draw.projects(MapSlot.NORMAL)) return TRIPLANAR;
            if (draw.material.space() == Space.OBJECT) return OBJECT;
        } else if (!key.has(SurfaceNeeds.TANGENT_FRAME) || !draw.mesh.hasUvs()) {
            return OFF;
        }
        if (!draw.mesh.triangles) return OFF;

        TangentFrame frame = TangentFrame.of(variant);
        if (frame.source == Source.DERIVATIVES && key.device.derivatives) return frame;
        boolean tangents = draw.mesh.hasTangents(draw.renderable.meshPart);
        boolean binormals = draw.mesh.needsBinormals(draw.renderable.meshPart);
        if (!tangents && !binormals) return withoutTangents(draw, key, variant);

        key.set(TANGENTS, tangents);
        key.set(BINORMALS, binormals);
        if (frame.source == Source.DERIVATIVES) {
            draw.notices.once("This device has no precise shader derivatives; using the variant vertex.");
            return VERTEX;
        }
        return frame;
    }

    private static TangentFrame withoutTangents(Draw draw, FeatureKey key, Variant variant) {
        if (!key.device.derivatives) {
            draw.notices.once("A mesh has no tangents, and this device has no precise shader derivatives, so its"
                    + " normal map is ignored. Call NormalMapping.prepare(model) before making instances.");
            return OFF;
        }
        if (variant != Variant.AUTO) {
            draw.notices.once("The chosen variant needs tangents, and a mesh has none; using derivative for it."
                    + " Call NormalMapping.prepare(model) before making instances.");
        }
        return DERIVATIVE;
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        boolean onMeshUvs =
                frame(key).source == Source.DERIVATIVES && !key.has(GeometryNeeds.mapFeature(MapSlot.NORMAL));
        return key.withIf(frame(key) != OFF, PIXEL_NORMAL_MATRIX)
                .with(PIXEL_UV, key.get(PIXEL_UV) | (onMeshUvs ? 1 : 0));
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        TangentFrame frame = frame(key);
        cost.derivatives |= frame.source == Source.DERIVATIVES;
        if (key.has(VIEW_DIRECTION) && frame != PLANAR) {
            directionUniforms(key, cost).vec4(1);
        }
        if (!key.has(NORMALS)) return;
        int pose = key.has(SkinStage.BONES) || key.has(RECOMPUTED_NORMAL) ? 3 : 0;
        if (frame == TRIPLANAR) {
            if (key.has(TriplanarStage.WORLD_PROJECTION)) return;
            cost.fragment.vec3(3);
            cost.varyings.vec3(pose);
            return;
        }
        if (key.has(NON_UNIFORM_SCALE) || frame == OBJECT) cost.fragment.vec3(3);
        if (frame == OFF || frame == TANGENT_LIGHT) cost.vertex.vec3(3);
        if (frame == TANGENT_LIGHT) {
            cost.varyings.floats(1).vec3(2 + (key.has(TO_WORLD) ? 3 : key.get(LIGHT_SLOTS)));
            return;
        }
        cost.varyings.vec3(1);
        if (frame.source == Source.TANGENTS) cost.varyings.vec4(1);
        if (frame.source == Source.DERIVATIVES) {
            cost.varyings.vec3(1);
            cost.vertex.vec3(1);
        }
        if (frame == OBJECT) {
            cost.varyings.vec3(pose);
            cost.fragment.floats(1);
        }
    }

    @Override
    public void degrade(FeatureKey key, Budget.Simplifications simplifications) {
        TangentFrame frame = frame(key);
        FeatureKey bare = key.without(TANGENTS, BINORMALS);
        if (frame == TANGENT_LIGHT) {
            simplifications.add(NONE, key.with(FRAME, VERTEX.ordinal()), "using vertex, not tangent-light");
        }
        if (frame.source == Source.TANGENTS && key.device.derivatives && simplifications.lacks(ATTRIBUTES)) {
            simplifications.add(SLIGHT, bare.with(FRAME, DERIVATIVE.ordinal()), "using derivative, not its tangents");
        }
        if (frame != PLANAR) {
            simplifications.add(GRAVE, bare.without(FRAME), "drawing it without its normal map");
        }
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        macros.define("PLANAR", frame(key) == PLANAR);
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
            if (normalMatrix.isActive()) normalMatrix.setMatrices(3, draw.transforms.normalMatrix(columns), 1);
            eye.set(draw.transforms.toOrthographicCamera, draw.transforms.orthographic ? 0 : 1);
            if (strength.isActive()) strength.set(draw.material.strength());
            if (anchor.isActive()) {
                // Positions are measured from this anchor, and are most precise near it. In perspective the anchor is
                // the eye, where pixels cover the least surface and derivatives need the most precision.
                boolean noEye = draw.transforms.orthographic || key.has(InstanceStage.INSTANCED);
                anchor.set(noEye ? draw.renderable.meshPart.center : draw.transforms.eyeInModel(point));
            }
        };
    }
}
