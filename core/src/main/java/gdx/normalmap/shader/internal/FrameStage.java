package gdx.normalmap.shader.internal;

import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.Variant;
import gdx.normalmap.maps.Space;

/** Finds the surface's tangent frame. Its GLSL is the chosen {@link Frame}'s file, in the folder of this name. */
final class FrameStage extends Stage {
    private static final Feature FRAME = new Feature("FRAME");

    /** The transform changes angles, so the frame has to stay in model space until the map is applied. */
    private static final Feature STRETCHED = new Feature("STRETCHED");

    /** What the tangent-light frame carries as varyings. */
    private static final int TANGENT_LIGHT_SLOTS = 4;

    FrameStage() {
        super("frame");
    }

    static Frame frame(FeatureKey key) {
        return Frame.at(key.get(FRAME));
    }

    @Override
    void select(Draw draw, FeatureKey.Builder key) {
        Frame frame = draw.sprite ? Frame.SPRITE : draw.isShaded() ? choose(draw, key) : Frame.OFF;
        boolean stretched = frame.source != Frame.Source.NONE
                && (draw.anyValues
                        || draw.anyLights
                        || draw.mesh.instanced
                        || Matrices.stretches(draw.renderable.worldTransform));
        if (frame == Frame.TANGENT_LIGHT && (stretched || draw.finishes)) frame = Frame.VERTEX;
        if (frame == Frame.TANGENT_LIGHT && LightsStage.slots(key) > TANGENT_LIGHT_SLOTS) {
            draw.notices.once("The variant tangent-light has no room for this many lights; using vertex.");
            frame = Frame.VERTEX;
        }
        key.set(FRAME, frame.ordinal());
        key.set(STRETCHED, stretched);
    }

    private static Frame choose(Draw draw, FeatureKey.Builder key) {
        Variant variant = draw.appearance.variant();
        if (variant == Variant.OFF || !draw.has(MapSlot.NORMAL)) return Frame.OFF;
        if (draw.projects(MapSlot.NORMAL)) return Frame.TRIPLANAR;
        if (draw.appearance.space() == Space.OBJECT) return Frame.OBJECT;
        if (!draw.mesh.triangles) return Frame.OFF;

        Frame frame = Frame.of(variant);
        if (frame.source == Frame.Source.DERIVATIVES && draw.device.derivatives) return frame;
        boolean tangents = draw.mesh.hasTangents(draw.renderable.meshPart);
        boolean binormals = draw.mesh.needsBinormals(draw.renderable.meshPart);
        if (!tangents && !binormals) return withoutTangents(draw, variant);

        key.set(MeshStage.TANGENTS, tangents);
        key.set(MeshStage.BINORMALS, binormals);
        if (frame.source == Frame.Source.DERIVATIVES) {
            draw.notices.once("This device has no precise shader derivatives; using the variant vertex.");
            return Frame.VERTEX;
        }
        return frame;
    }

    private static Frame withoutTangents(Draw draw, Variant variant) {
        if (!draw.device.derivatives) {
            draw.notices.once("A mesh has no tangents, and this device has no precise shader derivatives, so its"
                    + " normal map is ignored. Call NormalMapping.prepare(model) before making instances.");
            return Frame.OFF;
        }
        if (variant != Variant.AUTO) {
            draw.notices.once("The chosen variant needs tangents, and a mesh has none; using derivative for it."
                    + " Call NormalMapping.prepare(model) before making instances.");
        }
        return Frame.DERIVATIVE;
    }

    @Override
    void cost(FeatureKey key, Cost cost) {
        Frame frame = frame(key);
        boolean seesEye =
                key.has(LightsStage.SPECULAR) || key.has(EffectStage.FINISH_HOOK) || key.has(ParallaxStage.PARALLAX);
        if (seesEye && frame != Frame.SPRITE) (frame == Frame.TANGENT_LIGHT ? cost.vertex : cost.fragment).vec4(1);
        if (!key.has(MeshStage.NORMALS)) return;
        int pose = key.has(SkinStage.BONES) || key.has(MeshStage.TRACKED) ? 3 : 0;
        if (frame == Frame.TRIPLANAR) {
            if (key.has(TriplanarStage.WORLD_PROJECTION)) return;
            cost.fragment.vec3(3);
            cost.varyings.vec3(pose);
            return;
        }
        if (key.has(STRETCHED) || frame == Frame.OBJECT) cost.fragment.vec3(3);
        if (frame == Frame.OFF || frame == Frame.TANGENT_LIGHT) cost.vertex.vec3(3);
        if (frame == Frame.TANGENT_LIGHT) {
            cost.varyings.floats(1).vec3(2 + (OutputStage.showsVectors(key) ? 3 : LightsStage.slots(key)));
            return;
        }
        cost.varyings.vec3(1);
        if (frame.source == Frame.Source.TANGENTS) cost.varyings.vec4(1);
        if (frame.source == Frame.Source.DERIVATIVES) {
            cost.varyings.vec3(1);
            cost.vertex.vec3(1);
        }
        if (frame == Frame.OBJECT) {
            cost.varyings.vec3(pose);
            cost.fragment.floats(1);
        }
    }

    @Override
    void giveUp(FeatureKey key, Budget.Offers offers) {
        Frame frame = frame(key);
        FeatureKey bare = key.without(MeshStage.TANGENTS, MeshStage.BINORMALS);
        if (frame == Frame.TANGENT_LIGHT) {
            offers.add(Budget.Loss.NONE, key.with(FRAME, Frame.VERTEX.ordinal()), "using vertex, not tangent-light");
        }
        if (frame.source == Frame.Source.TANGENTS
                && offers.device.derivatives
                && offers.lacks(Cost.Resource.ATTRIBUTES)) {
            offers.add(
                    Budget.Loss.SLIGHT,
                    bare.with(FRAME, Frame.DERIVATIVE.ordinal()),
                    "using derivative, not its tangents");
        }
        if (frame != Frame.SPRITE) {
            offers.add(Budget.Loss.GRAVE, bare.without(FRAME, STRETCHED), "drawing it without its normal map");
        }
    }

    @Override
    boolean usesDerivatives(FeatureKey key) {
        return frame(key).source == Frame.Source.DERIVATIVES;
    }

    @Override
    String file(FeatureKey key) {
        return name + "/" + frame(key).file;
    }

    @Override
    Binder binder(FeatureKey key, Uniforms uniforms) {
        Uniform normalMatrix = uniforms.add("u_normalMatrix"), anchor = uniforms.add("u_anchor");
        Uniform strength = uniforms.add("u_strength"), eye = uniforms.add("u_eye");
        float[] columns = new float[9];
        Vector3 point = new Vector3();
        return draw -> {
            if (normalMatrix.isActive()) normalMatrix.setMatrix3(draw.placement.normalMatrix(columns));
            eye.set(draw.placement.backwards, draw.placement.orthographic ? 0 : 1);
            if (strength.isActive()) strength.set(draw.appearance.strength());
            if (anchor.isActive()) {
                // In perspective, pixels are smallest near the eye, so that is where positions must be most precise.
                boolean noEye = draw.placement.orthographic || key.has(InstanceStage.INSTANCED);
                anchor.set(noEye ? draw.renderable.meshPart.center : draw.placement.eyeInModel(point));
            }
        };
    }
}
