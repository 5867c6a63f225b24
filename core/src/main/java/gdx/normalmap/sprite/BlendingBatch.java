package gdx.normalmap.sprite;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;

/** Keeps a batch's blending state, as SpriteBatch does. */
abstract class BlendingBatch extends QuadBatch {
    private boolean blending = true;
    private int sourceColor = GL20.GL_SRC_ALPHA, destinationColor = GL20.GL_ONE_MINUS_SRC_ALPHA;
    private int sourceAlpha = GL20.GL_SRC_ALPHA, destinationAlpha = GL20.GL_ONE_MINUS_SRC_ALPHA;

    /** Called each time the blend function has been set, after the flush. */
    abstract void blendFunctionChanged();

    /**
     * Applies the blending state to GL. If the source function is -1, the blend function that the game set in GL is
     * kept.
     */
    final void applyBlending() {
        if (!blending) {
            Gdx.gl.glDisable(GL20.GL_BLEND);
            return;
        }
        Gdx.gl.glEnable(GL20.GL_BLEND);
        if (sourceColor != -1) Gdx.gl.glBlendFuncSeparate(sourceColor, destinationColor, sourceAlpha, destinationAlpha);
    }

    @Override
    public void disableBlending() {
        if (blending) flush();
        blending = false;
    }

    @Override
    public void enableBlending() {
        if (!blending) flush();
        blending = true;
    }

    @Override
    public boolean isBlendingEnabled() {
        return blending;
    }

    @Override
    public void setBlendFunction(int srcFunc, int dstFunc) {
        setBlendFunctionSeparate(srcFunc, dstFunc, srcFunc, dstFunc);
    }

    @Override
    public void setBlendFunctionSeparate(int srcColor, int dstColor, int srcAlpha, int dstAlpha) {
        if (srcColor != sourceColor
                || dstColor != destinationColor
                || srcAlpha != sourceAlpha
                || dstAlpha != destinationAlpha) {
            flush();
        }
        sourceColor = srcColor;
        destinationColor = dstColor;
        sourceAlpha = srcAlpha;
        destinationAlpha = dstAlpha;
        blendFunctionChanged();
    }

    @Override
    public int getBlendSrcFunc() {
        return sourceColor;
    }

    @Override
    public int getBlendDstFunc() {
        return destinationColor;
    }

    @Override
    public int getBlendSrcFuncAlpha() {
        return sourceAlpha;
    }

    @Override
    public int getBlendDstFuncAlpha() {
        return destinationAlpha;
    }
}
