package gdx.normalmap.sprite;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.PolygonBatch;
import com.badlogic.gdx.graphics.g2d.PolygonRegion;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.utils.FloatArray;

/** Reduces the many draw methods of a batch to a quad or a mesh in SpriteBatch's vertex layout, and keeps the tint. */
abstract class QuadBatch implements PolygonBatch {
    private final float[] quad = new float[NormalMapBatch.QUAD_FLOATS];
    private final FloatArray polygon = new FloatArray();
    private final Affine2 placement = new Affine2();
    private final Color color = new Color(Color.WHITE);
    private float packedColor = Color.WHITE_FLOAT_BITS;

    @Override
    public void setColor(Color tint) {
        packedColor = color.set(tint).toFloatBits();
    }

    @Override
    public void setColor(float r, float g, float b, float a) {
        packedColor = color.set(r, g, b, a).toFloatBits();
    }

    @Override
    public Color getColor() {
        return color;
    }

    @Override
    public void setPackedColor(float packedColor) {
        Color.abgr8888ToColor(color, packedColor);
        this.packedColor = packedColor;
    }

    @Override
    public float getPackedColor() {
        return packedColor;
    }

    @Override
    public void draw(
            Texture texture,
            float x,
            float y,
            float originX,
            float originY,
            float width,
            float height,
            float scaleX,
            float scaleY,
            float rotation,
            int srcX,
            int srcY,
            int srcWidth,
            int srcHeight,
            boolean flipX,
            boolean flipY) {
        place(x, y, originX, originY, width, height, scaleX, scaleY, rotation);
        drawTexels(texture, srcX, srcY, srcWidth, srcHeight, flipX, flipY);
    }

    @Override
    public void draw(
            Texture texture,
            float x,
            float y,
            float width,
            float height,
            int srcX,
            int srcY,
            int srcWidth,
            int srcHeight,
            boolean flipX,
            boolean flipY) {
        place(x, y, width, height);
        drawTexels(texture, srcX, srcY, srcWidth, srcHeight, flipX, flipY);
    }

    @Override
    public void draw(Texture texture, float x, float y, int srcX, int srcY, int srcWidth, int srcHeight) {
        draw(texture, x, y, srcWidth, srcHeight, srcX, srcY, srcWidth, srcHeight, false, false);
    }

    @Override
    public void draw(
            Texture texture, float x, float y, float width, float height, float u, float v, float u2, float v2) {
        place(x, y, width, height);
        drawPlaced(texture, u, v, u2, v2);
    }

    @Override
    public void draw(Texture texture, float x, float y) {
        draw(texture, x, y, texture.getWidth(), texture.getHeight());
    }

    @Override
    public void draw(Texture texture, float x, float y, float width, float height) {
        draw(texture, x, y, width, height, 0f, 1f, 1f, 0f);
    }

    @Override
    public void draw(TextureRegion region, float x, float y) {
        draw(region, x, y, region.getRegionWidth(), region.getRegionHeight());
    }

    @Override
    public void draw(TextureRegion region, float x, float y, float width, float height) {
        place(x, y, width, height);
        drawPlaced(region);
    }

    @Override
    public void draw(
            TextureRegion region,
            float x,
            float y,
            float originX,
            float originY,
            float width,
            float height,
            float scaleX,
            float scaleY,
            float rotation) {
        place(x, y, originX, originY, width, height, scaleX, scaleY, rotation);
        drawPlaced(region);
    }

    @Override
    public void draw(
            TextureRegion region,
            float x,
            float y,
            float originX,
            float originY,
            float width,
            float height,
            float scaleX,
            float scaleY,
            float rotation,
            boolean clockwise) {
        place(x, y, originX, originY, width, height, scaleX, scaleY, rotation);
        float left = clockwise ? region.getU2() : region.getU(), right = clockwise ? region.getU() : region.getU2();
        float bottom = clockwise ? region.getV2() : region.getV(), top = clockwise ? region.getV() : region.getV2();
        paint(Batch.C1, left, bottom);
        paint(Batch.C2, right, bottom);
        paint(Batch.C3, right, top);
        paint(Batch.C4, left, top);
        draw(region.getTexture(), quad, 0, quad.length);
    }

    @Override
    public void draw(TextureRegion region, float width, float height, Affine2 transform) {
        place(transform, 0, 0, width, height);
        drawPlaced(region);
    }

    @Override
    public void draw(PolygonRegion region, float x, float y) {
        draw(
                region,
                x,
                y,
                region.getRegion().getRegionWidth(),
                region.getRegion().getRegionHeight());
    }

    @Override
    public void draw(PolygonRegion region, float x, float y, float width, float height) {
        draw(region, x, y, 0, 0, width, height, 1, 1, 0);
    }

    @Override
    public void draw(
            PolygonRegion region,
            float x,
            float y,
            float originX,
            float originY,
            float width,
            float height,
            float scaleX,
            float scaleY,
            float rotation) {
        TextureRegion picture = region.getRegion();
        placement
                .setToTrnRotScl(x + originX, y + originY, rotation, scaleX, scaleY)
                .translate(-originX, -originY)
                .scale(width / picture.getRegionWidth(), height / picture.getRegionHeight());
        float[] points = region.getVertices(), uvs = region.getTextureCoords();
        polygon.clear();
        for (int i = 0; i < points.length; i += 2) {
            polygon.add(placement.m00 * points[i] + placement.m01 * points[i + 1] + placement.m02);
            polygon.add(placement.m10 * points[i] + placement.m11 * points[i + 1] + placement.m12);
            polygon.add(packedColor, uvs[i], uvs[i + 1]);
        }
        short[] triangles = region.getTriangles();
        draw(picture.getTexture(), polygon.items, 0, polygon.size, triangles, 0, triangles.length);
    }

    private void place(float x, float y, float width, float height) {
        quad[Batch.X1] = quad[Batch.X2] = x;
        quad[Batch.X3] = quad[Batch.X4] = x + width;
        quad[Batch.Y1] = quad[Batch.Y4] = y;
        quad[Batch.Y2] = quad[Batch.Y3] = y + height;
    }

    private void place(
            float x,
            float y,
            float originX,
            float originY,
            float width,
            float height,
            float scaleX,
            float scaleY,
            float rotation) {
        placement.setToTrnRotScl(x + originX, y + originY, rotation, scaleX, scaleY);
        place(placement, -originX, -originY, width - originX, height - originY);
    }

    private void place(Affine2 transform, float left, float bottom, float right, float top) {
        corner(Batch.X1, transform, left, bottom);
        corner(Batch.X2, transform, left, top);
        corner(Batch.X3, transform, right, top);
        corner(Batch.X4, transform, right, bottom);
    }

    private void corner(int at, Affine2 transform, float x, float y) {
        quad[at] = transform.m00 * x + transform.m01 * y + transform.m02;
        quad[at + 1] = transform.m10 * x + transform.m11 * y + transform.m12;
    }

    private void drawTexels(Texture texture, int x, int y, int width, int height, boolean flipX, boolean flipY) {
        float perColumn = 1f / texture.getWidth(), perRow = 1f / texture.getHeight();
        float left = x * perColumn, right = (x + width) * perColumn, top = y * perRow, bottom = (y + height) * perRow;
        drawPlaced(texture, flipX ? right : left, flipY ? top : bottom, flipX ? left : right, flipY ? bottom : top);
    }

    private void drawPlaced(TextureRegion region) {
        drawPlaced(region.getTexture(), region.getU(), region.getV2(), region.getU2(), region.getV());
    }

    private void drawPlaced(Texture texture, float left, float bottom, float right, float top) {
        paint(Batch.C1, left, bottom);
        paint(Batch.C2, left, top);
        paint(Batch.C3, right, top);
        paint(Batch.C4, right, bottom);
        draw(texture, quad, 0, quad.length);
    }

    private void paint(int at, float u, float v) {
        quad[at] = packedColor;
        quad[at + 1] = u;
        quad[at + 2] = v;
    }
}
