package gdx.normalmap.shader.internal.shadow;

import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.camera.Matrices;
import gdx.normalmap.shader.internal.camera.Perspective;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.ShadowInput;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Sets the uniforms of shadow.glsl. A shadow map is rebound only when it changes within a run of draws. */
final class ShadowBinder implements Stage.Binder {
    /**
     * The normal offset of a receiver in a perspective shadow map, in texels. The offset must exceed the sqrt(2) texels
     * that the filter taps can reach.
     */
    private static final float NORMAL_OFFSET = 1.7f;

    /**
     * The normal offset, in texels, on devices with derivatives, where the shader's slope bias covers the filter taps.
     */
    private static final float NORMAL_OFFSET_WITH_DERIVATIVES = 0.6f;

    /** A shadow matrix that maps every point to the near plane, so that nothing is in shadow. */
    private static final Matrix4 NO_SHADOW = new Matrix4().setToTranslationAndScaling(0, 0, -1, 0, 0, 0);

    private final @Null BoundMap parallel, perspective;
    private final Uniform bias, eye, approach;
    private final Perspective camera = new Perspective();
    private final float normalOffset;

    ShadowBinder(FeatureKey key, Uniforms uniforms) {
        parallel = key.has(ShadowStage.PARALLEL_SHADOW)
                ? new BoundMap(uniforms, "u_parallelMap", "u_worldToParallel", "u_parallelTexel")
                : null;
        perspective = key.has(ShadowStage.PERSPECTIVE_SHADOW)
                ? new BoundMap(uniforms, "u_perspectiveMap", "u_worldToPerspective", "u_perspectiveTexel")
                : null;
        bias = uniforms.add("u_parallelBias");
        eye = uniforms.add("u_shadowEye");
        approach = uniforms.add("u_shadowApproach");
        normalOffset = key.device.derivatives ? NORMAL_OFFSET_WITH_DERIVATIVES : NORMAL_OFFSET;
    }

    @Override
    public void begin(Draw draw) {
        if (parallel != null) parallel.boundInRun = false;
        if (perspective != null) perspective.boundInRun = false;
    }

    @Override
    public void bind(Draw draw) {
        float chosen = draw.material.shadowBias();
        boolean automatic = Float.isNaN(chosen);
        float share = automatic ? draw.material.minShadowBias() : chosen;
        if (parallel != null) {
            parallel.bind(draw.lights.shadows.sunMap(), draw);
            float texel = automatic && parallel.current ? parallel.greaterTexel() : 0;
            parallel.texel.set(parallel.texelU, parallel.texelV, texel);
            bias.set(share, texel);
        }
        if (perspective != null) bindPerspective(draw, automatic, share);
    }

    private void bindPerspective(Draw draw, boolean automatic, float share) {
        ShadowInput shadows = draw.lights.shadows;
        ShadowMap ofSpot = shadows.spotMap(), map = ofSpot != null ? ofSpot : shadows.slot();
        if (perspective.bind(map, draw) && perspective.current) camera.set(perspective.matrix);
        float texel = automatic && perspective.current ? perspective.greaterTexel() : 0;
        float distance = perspective.current ? share * (camera.far - camera.near) : 0;
        perspective.texel.set(perspective.texelU, perspective.texelV, texel, ofSpot == null ? 1 : 0);
        eye.set(camera.eye, normalOffset * texel * camera.span);
        approach.set(
                distance * camera.zPerUnit,
                distance * camera.wPerUnit,
                camera.diagonalGradient,
                draw.transforms.viewMirrors ? -1 : 1);
    }

    /** Binds the texture and the matrix of one shadow map: the parallel one or the perspective one. */
    private static final class BoundMap {
        final Uniform texel;
        final Matrix4 matrix = new Matrix4();
        float texelU = 1, texelV = 1;

        /** {@link #bind} has been called in this run of draws, so the cached state is valid. */
        boolean boundInRun;

        /** The bound map holds this frame's shadows. */
        boolean current;

        private final Uniforms.Sampler depths;
        private final Uniform worldToMap;
        private @Null ShadowMap bound;

        BoundMap(Uniforms uniforms, String sampler, String matrix, String texel) {
            depths = uniforms.sampler(sampler);
            worldToMap = uniforms.add(matrix);
            this.texel = uniforms.add(texel);
        }

        float greaterTexel() {
            return Math.max(texelU, texelV);
        }

        /**
         * Binds the map and its matrix. Returns false, and does nothing, if the same map is already bound in this
         * state.
         */
        boolean bind(@Null ShadowMap map, Draw draw) {
            boolean fresh = map != null && draw.lights.shadows.isCurrent(map);
            if (boundInRun && map == bound && fresh == current) return false;
            boundInRun = true;
            bound = map;
            current = fresh;
            if (map != null) {
                TextureDescriptor<?> texture = map.getDepthMap();
                depths.set(texture);
                texelU = 1f / texture.texture.getWidth();
                texelV = 1f / texture.texture.getHeight();
            }
            Matrices.measuredFrom(current ? map.getProjViewTrans() : NO_SHADOW, draw.transforms.eye, matrix);
            worldToMap.setMatrices(4, matrix.val, 1);
            return true;
        }
    }
}
