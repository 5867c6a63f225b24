package gdx.normalmap.shader.internal.output;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.BACK_FACES;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.TO_WORLD;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.DepthTestAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.utils.RenderContext;
import com.badlogic.gdx.math.Matrix4;
import gdx.normalmap.View;
import gdx.normalmap.shader.internal.camera.Transforms;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.MaterialInput;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;
import gdx.normalmap.shader.internal.surface.HitStage;

/** Decides what reaches the frame buffer: the view, the side that is seen, the alpha test and the render state. */
public final class OutputStage extends Stage {
    private static final Feature SHOW_NORMALS = new Feature("SHOW_NORMALS");
    private static final Feature SHOW_TANGENTS = new Feature("SHOW_TANGENTS");
    private static final Feature ALPHA_TEST = new Feature("ALPHA_TEST");

    private static final Feature DEPTH = new Feature("DEPTH");

    /** As in libGDX's DepthShader, a blended surface without a threshold of its own casts a shadow above this alpha. */
    private static final float SHADOW_ALPHA = 0.5f;

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        MaterialInput material = draw.material;
        key.set(SHOW_NORMALS, draw.showsVectors && draw.config.view == View.NORMALS);
        key.set(SHOW_TANGENTS, draw.showsVectors && draw.config.view == View.TANGENTS);
        key.set(TO_WORLD, draw.showsVectors);
        key.set(DEPTH, draw.depth);
        key.set(ALPHA_TEST, draw.testsAlpha);
        boolean seenFromBehind = draw.anyValues || material.cullFace() != GL20.GL_BACK;
        key.set(BACK_FACES, seenFromBehind && draw.shaded && draw.mesh.triangles && !material.stockRules());
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.fragment.floats(key.get(BACK_FACES) + key.get(ALPHA_TEST)).vec2(key.get(DEPTH));
        cost.derivatives |= key.has(DEPTH);
        cost.varyings.vec2(key.get(DEPTH) | key.get(HitStage.WRITE_DEPTH));
        cost.fragment.vec2(key.get(HitStage.WRITE_DEPTH));
        cost.fragmentDepth |= key.has(HitStage.WRITE_DEPTH);
    }

    @Override
    public Binder binder(FeatureKey key, Uniforms uniforms) {
        Uniform frontSide = uniforms.add("u_frontFaceSign"), threshold = uniforms.add("u_alphaThreshold");
        Uniform viewerDepth = uniforms.add("u_viewerDepth"), sunBias = uniforms.add("u_sunBias");
        Winding winding = new Winding();
        return draw -> {
            if (draw.context != null) applyState(key, draw, draw.context);
            if (frontSide.isActive()) {
                boolean clockwise =
                        winding.isClockwise(draw.renderable.meshPart, draw.material.cullFace() == GL20.GL_FRONT);
                frontSide.set(draw.transforms.reversesWinding(clockwise) ? -1 : 1);
            }
            boolean halfFloats = key.device.dialect.es && draw.settings.sharesShadowMaps; // as in DefaultShader
            sunBias.set(draw.transforms.orthographic ? 1 : 0, halfFloats ? 1.5e-3f : 2e-5f);
            if (viewerDepth.isActive()) setViewerDepth(viewerDepth, draw.transforms);
            if (threshold.isActive()) {
                threshold.set(draw.attributes.number(FloatAttribute.AlphaTest, key.has(DEPTH) ? SHADOW_ALPHA : 0));
            }
        };
    }

    /** The viewer is at the origin, or under an orthographic camera infinitely far behind. */
    private static void setViewerDepth(Uniform uniform, Transforms transforms) {
        float[] m = transforms.viewProjection.val;
        if (transforms.orthographic) {
            uniform.set(transforms.backwards.dot(m[Matrix4.M20], m[Matrix4.M21], m[Matrix4.M22]), 0);
        } else {
            uniform.set(m[Matrix4.M23], m[Matrix4.M33]);
        }
    }

    private static void applyState(FeatureKey key, Draw draw, RenderContext context) {
        if (key.has(DEPTH)) {
            context.setBlending(false, GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA);
            context.setDepthTest(GL20.GL_LEQUAL, 0, 1);
            context.setDepthMask(true);
            context.setCullFace(GL20.GL_NONE); // a leaf or a roof blocks the sun from either side
            return;
        }
        BlendingAttribute blending = draw.material.blending();
        if (blending == null || key.has(SHOW_NORMALS) || key.has(SHOW_TANGENTS)) {
            context.setBlending(false, GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA);
        } else {
            context.setBlending(true, blending.sourceFunction, blending.destFunction);
        }

        DepthTestAttribute depth = (DepthTestAttribute) draw.attributes.get(DepthTestAttribute.Type);
        if (depth == null) {
            context.setDepthTest(draw.settings.depthFunction(), 0, 1);
        } else {
            context.setDepthTest(depth.depthFunc, depth.depthRangeNear, depth.depthRangeFar);
        }
        context.setDepthMask(depth == null || depth.depthMask);

        int culled = draw.material.cullFace();
        boolean reversed =
                draw.transforms.reversesWinding(draw.transforms.instancesMirror) && !draw.material.stockRules();
        context.setCullFace(reversed ? opposite(culled) : culled);
    }

    private static int opposite(int face) {
        if (face == GL20.GL_BACK) return GL20.GL_FRONT;
        return face == GL20.GL_FRONT ? GL20.GL_BACK : face;
    }
}
