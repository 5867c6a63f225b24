package gdx.normalmap.shader.internal.output;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.BACK_FACES;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.TO_WORLD;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.DepthTestAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.utils.RenderContext;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Null;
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

/**
 * Controls what is written to the frame buffer: debug views, shadow-map depth, back-face handling, the alpha test, and
 * the render state (blending, depth test and culling).
 */
public final class OutputStage extends Stage {
    private static final Feature SHOW_NORMALS = new Feature("SHOW_NORMALS");
    private static final Feature SHOW_TANGENTS = new Feature("SHOW_TANGENTS");
    private static final Feature ALPHA_TEST = new Feature("ALPHA_TEST");

    private static final Feature DEPTH = new Feature("DEPTH");

    /** The default alpha threshold for a blended material to cast a shadow, as in libGDX's DepthShader. */
    private static final float SHADOW_ALPHA = 0.5f;

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        MaterialInput material = draw.material;
        key.set(SHOW_NORMALS, draw.debugView && draw.config.view == View.NORMALS);
        key.set(SHOW_TANGENTS, draw.debugView && draw.config.view == View.TANGENTS);
        key.set(TO_WORLD, draw.debugView);
        key.set(DEPTH, draw.depth);
        key.set(ALPHA_TEST, draw.testsAlpha);
        boolean seenFromBehind = draw.standalone || material.cullFace() != GL20.GL_BACK;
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
            if (frontSide.isActive()) frontSide.set(normalsPointToGlsBack(draw, winding) ? -1 : 1);
            // On OpenGL ES, libGDX's DefaultShader reads shadow maps in half floats, and so needs a larger bias.
            boolean halfFloats = key.device.dialect.es && draw.settings.sharesShadowMaps;
            sunBias.set(draw.transforms.orthographic ? 1 : 0, halfFloats ? 1.5e-3f : 2e-5f);
            if (viewerDepth.isActive()) setViewerDepth(viewerDepth, draw.transforms);
            if (threshold.isActive()) {
                threshold.set(draw.attributes.number(FloatAttribute.AlphaTest, key.has(DEPTH) ? SHADOW_ALPHA : 0));
            }
        };
    }

    /** Whether the side that the normals point to is the one that GL takes for the back. */
    private static boolean normalsPointToGlsBack(Draw draw, Winding winding) {
        boolean mirrored = draw.transforms.mirrors(allMirror(draw.renderable.bones));
        boolean clockwise = winding.isClockwise(draw.renderable.meshPart, draw.material.cullFace() == GL20.GL_FRONT);
        // Asking GL for its front face can stall a driver. A game has no reason to set GL_CW for an ordinary draw.
        return (mirrored || clockwise) && mirrored ^ clockwise ^ draw.transforms.gameReversesWinding();
    }

    /** Whether there are bones and each of them mirrors, as under a root node with a negative scale. */
    private static boolean allMirror(@Null Matrix4[] bones) {
        if (bones == null || bones.length == 0) return false;
        for (Matrix4 bone : bones) {
            if (bone == null || !(bone.det3x3() < 0)) return false;
        }
        return true;
    }

    /**
     * Sets the viewer's clip-space z and w. The viewer is the origin of world space, or for an orthographic camera a
     * point infinitely far behind the camera.
     */
    private static void setViewerDepth(Uniform uniform, Transforms transforms) {
        float[] m = transforms.viewProjection.val;
        if (transforms.orthographic) {
            uniform.set(transforms.toOrthographicCamera.dot(m[Matrix4.M20], m[Matrix4.M21], m[Matrix4.M22]), 0);
        } else {
            uniform.set(m[Matrix4.M23], m[Matrix4.M33]);
        }
    }

    private static void applyState(FeatureKey key, Draw draw, RenderContext context) {
        if (key.has(DEPTH)) {
            context.setBlending(false, GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA);
            context.setDepthTest(GL20.GL_LEQUAL, 0, 1);
            context.setDepthMask(true);
            // Single-sided geometry, such as a leaf, must cast a shadow from either side.
            context.setCullFace(GL20.GL_NONE);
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
        boolean reversed = draw.transforms.mirrors(draw.transforms.instancesMirror)
                && !draw.material.stockRules()
                && !draw.transforms.gameReversesWinding();
        context.setCullFace(reversed ? opposite(culled) : culled);
    }

    private static int opposite(int face) {
        if (face == GL20.GL_BACK) return GL20.GL_FRONT;
        return face == GL20.GL_FRONT ? GL20.GL_BACK : face;
    }
}
