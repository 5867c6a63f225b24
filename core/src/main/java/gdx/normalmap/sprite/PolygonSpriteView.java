package gdx.normalmap.sprite;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.PolygonRegion;
import com.badlogic.gdx.graphics.g2d.PolygonSpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Null;

/**
 * A PolygonSpriteBatch that delegates every call to a {@link NormalMapBatch}, for code that requires the class
 * PolygonSpriteBatch and not the interface PolygonBatch.
 */
final class PolygonSpriteView extends PolygonSpriteBatch {
    private final NormalMapBatch batch;

    PolygonSpriteView(NormalMapBatch batch) {
        // Without a shader, the superclass would compile its default one, which a GL core profile may reject.
        super(1, 1, batch.getShader());
        this.batch = batch;
    }

    void disposeOwn() {
        super.dispose();
    }

    @Override
    public void dispose() {
        batch.dispose();
    }

    @Override
    public void flush() {
        batch.flush();
        renderCalls = batch.renderCalls;
    }

    @Override
    public void end() {
        batch.end();
        renderCalls = batch.renderCalls;
    }

    @Override
    public void begin() {
        batch.begin();
    }

    @Override
    public void setColor(Color tint) {
        batch.setColor(tint);
    }

    @Override
    public void setColor(float r, float g, float b, float a) {
        batch.setColor(r, g, b, a);
    }

    @Override
    public Color getColor() {
        return batch.getColor();
    }

    @Override
    public void setPackedColor(float packedColor) {
        batch.setPackedColor(packedColor);
    }

    @Override
    public float getPackedColor() {
        return batch.getPackedColor();
    }

    @Override
    public void draw(
            Texture texture,
            float x,
            float y,
            float ox,
            float oy,
            float w,
            float h,
            float sx,
            float sy,
            float turn,
            int srcX,
            int srcY,
            int srcWidth,
            int srcHeight,
            boolean flipX,
            boolean flipY) {
        batch.draw(texture, x, y, ox, oy, w, h, sx, sy, turn, srcX, srcY, srcWidth, srcHeight, flipX, flipY);
    }

    @Override
    public void draw(
            Texture texture,
            float x,
            float y,
            float w,
            float h,
            int srcX,
            int srcY,
            int srcWidth,
            int srcHeight,
            boolean flipX,
            boolean flipY) {
        batch.draw(texture, x, y, w, h, srcX, srcY, srcWidth, srcHeight, flipX, flipY);
    }

    @Override
    public void draw(Texture texture, float x, float y, int srcX, int srcY, int srcWidth, int srcHeight) {
        batch.draw(texture, x, y, srcX, srcY, srcWidth, srcHeight);
    }

    @Override
    public void draw(Texture texture, float x, float y, float w, float h, float u, float v, float u2, float v2) {
        batch.draw(texture, x, y, w, h, u, v, u2, v2);
    }

    @Override
    public void draw(Texture texture, float x, float y) {
        batch.draw(texture, x, y);
    }

    @Override
    public void draw(Texture texture, float x, float y, float w, float h) {
        batch.draw(texture, x, y, w, h);
    }

    @Override
    public void draw(Texture texture, float[] spriteVertices, int offset, int count) {
        batch.draw(texture, spriteVertices, offset, count);
    }

    @Override
    public void draw(TextureRegion region, float x, float y) {
        batch.draw(region, x, y);
    }

    @Override
    public void draw(TextureRegion region, float x, float y, float w, float h) {
        batch.draw(region, x, y, w, h);
    }

    @Override
    public void draw(
            TextureRegion region,
            float x,
            float y,
            float ox,
            float oy,
            float w,
            float h,
            float sx,
            float sy,
            float turn) {
        batch.draw(region, x, y, ox, oy, w, h, sx, sy, turn);
    }

    @Override
    public void draw(
            TextureRegion region,
            float x,
            float y,
            float ox,
            float oy,
            float w,
            float h,
            float sx,
            float sy,
            float turn,
            boolean clockwise) {
        batch.draw(region, x, y, ox, oy, w, h, sx, sy, turn, clockwise);
    }

    @Override
    public void draw(TextureRegion region, float w, float h, Affine2 transform) {
        batch.draw(region, w, h, transform);
    }

    @Override
    public void disableBlending() {
        batch.disableBlending();
    }

    @Override
    public void enableBlending() {
        batch.enableBlending();
    }

    @Override
    public void setBlendFunction(int srcFunc, int dstFunc) {
        batch.setBlendFunction(srcFunc, dstFunc);
    }

    @Override
    public void setBlendFunctionSeparate(int srcFuncColor, int dstFuncColor, int srcFuncAlpha, int dstFuncAlpha) {
        batch.setBlendFunctionSeparate(srcFuncColor, dstFuncColor, srcFuncAlpha, dstFuncAlpha);
    }

    @Override
    public int getBlendSrcFunc() {
        return batch.getBlendSrcFunc();
    }

    @Override
    public int getBlendDstFunc() {
        return batch.getBlendDstFunc();
    }

    @Override
    public int getBlendSrcFuncAlpha() {
        return batch.getBlendSrcFuncAlpha();
    }

    @Override
    public int getBlendDstFuncAlpha() {
        return batch.getBlendDstFuncAlpha();
    }

    @Override
    public Matrix4 getProjectionMatrix() {
        return batch.getProjectionMatrix();
    }

    @Override
    public Matrix4 getTransformMatrix() {
        return batch.getTransformMatrix();
    }

    @Override
    public void setProjectionMatrix(Matrix4 projection) {
        batch.setProjectionMatrix(projection);
    }

    @Override
    public void setTransformMatrix(Matrix4 transform) {
        batch.setTransformMatrix(transform);
    }

    @Override
    public void setShader(@Null ShaderProgram shader) {
        batch.setShader(shader);
    }

    @Override
    public ShaderProgram getShader() {
        return batch.getShader();
    }

    @Override
    public boolean isBlendingEnabled() {
        return batch.isBlendingEnabled();
    }

    @Override
    public boolean isDrawing() {
        return batch.isDrawing();
    }

    @Override
    public void draw(PolygonRegion region, float x, float y) {
        batch.draw(region, x, y);
    }

    @Override
    public void draw(PolygonRegion region, float x, float y, float w, float h) {
        batch.draw(region, x, y, w, h);
    }

    @Override
    public void draw(
            PolygonRegion region,
            float x,
            float y,
            float ox,
            float oy,
            float w,
            float h,
            float sx,
            float sy,
            float turn) {
        batch.draw(region, x, y, ox, oy, w, h, sx, sy, turn);
    }

    @Override
    public void draw(
            Texture texture,
            float[] vertices,
            int offset,
            int count,
            short[] triangles,
            int firstIndex,
            int indexCount) {
        batch.draw(texture, vertices, offset, count, triangles, firstIndex, indexCount);
    }
}
