package gdx.normalmap.sprite;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.shader.NormalMapProgram;
import gdx.normalmap.shader.SpriteShader;

/**
 * A {@link Batch} that lights sprites. It takes the place of a SpriteBatch, in a Stage too. The caller disposes it; it
 * owns its programs, and none of the game's textures. Use it on the rendering thread.
 *
 * <p>A {@link PairedTexture} is lit with its normal map, and any other texture as if flat. Sprites lie in the plane
 * z = 0 and face +z, so a lamp's z is its height above the picture, whichever way the camera's y points.
 */
public final class NormalMapBatch extends QuadBatch {
    static final int QUAD_FLOATS = 20;

    /**
     * For all sprites: a specular colour and shininess, an emissive colour, a {@link NormalMapAttribute}. Like the
     * lights, it is read at {@link #begin} and at {@link #setEnvironment}.
     */
    public final Material material = new Material();

    /** The draw calls since {@link #begin}. */
    public int renderCalls;

    private final QuadBuffer quads;
    private final SpriteShader shader;
    private final Texture flat;
    private final Matrix4 projection = new Matrix4();
    private final Matrix4 transform = new Matrix4();
    private final Matrix4 combined = new Matrix4();

    /** Tells the shader, through the material, whether the colours are premultiplied. */
    private final BlendingAttribute blendHint = new BlendingAttribute();

    private @Null Environment environment;
    private @Null ShaderProgram customProgram;
    private @Null ShaderProgram boundProgram;
    private @Null Texture texture;

    private boolean blending = true;
    private int sourceColor = GL20.GL_SRC_ALPHA, destinationColor = GL20.GL_ONE_MINUS_SRC_ALPHA;
    private int sourceAlpha = GL20.GL_SRC_ALPHA, destinationAlpha = GL20.GL_ONE_MINUS_SRC_ALPHA;

    /** Makes a batch of 1000 sprites, with the default settings. */
    public NormalMapBatch() {
        this(1000, new NormalMapConfig());
    }

    /** Keeps {@code config}, not a copy of it. {@code size} is the most sprites in one draw call, up to 16,383. */
    public NormalMapBatch(int size, NormalMapConfig config) {
        quads = new QuadBuffer(size);
        shader = new SpriteShader(config);
        Picture texel = new Picture(1, 1);
        texel.pixels[0] = Picture.FLAT;
        flat = Pictures.texture(texel);
        projection.setToOrtho2D(0, 0, Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
    }

    /** Sets the lights. Null, the default, draws unlit, as SpriteBatch does. */
    public void setEnvironment(@Null Environment environment) {
        flush();
        this.environment = environment;
        if (isDrawing()) bindProgram();
    }

    public @Null Environment getEnvironment() {
        return environment;
    }

    @Override
    public void begin() {
        if (isDrawing()) throw new IllegalStateException("Call end() before begin().");
        renderCalls = 0;
        Gdx.gl.glDepthMask(false);
        bindProgram();
    }

    @Override
    public void end() {
        requireDrawing();
        flush();
        boundProgram = null;
        texture = null;
        Gdx.gl.glDepthMask(true);
        Gdx.gl.glDisable(GL20.GL_BLEND);
    }

    @Override
    public void draw(Texture texture, float[] spriteVertices, int offset, int count) {
        requireDrawing();
        if (texture != this.texture) flush();
        this.texture = texture;
        for (int at = offset; at + QUAD_FLOATS <= offset + count; at += QUAD_FLOATS) {
            if (quads.isFull()) flush();
            quads.add(spriteVertices, at);
        }
    }

    @Override
    public void flush() {
        if (quads.isEmpty()) return;
        if (environment != null) {
            (texture instanceof PairedTexture ? ((PairedTexture) texture).getNormalMap() : flat).bind(1);
        }
        texture.bind(0);
        if (blending) {
            Gdx.gl.glEnable(GL20.GL_BLEND);
            if (sourceColor != -1) {
                Gdx.gl.glBlendFuncSeparate(sourceColor, destinationColor, sourceAlpha, destinationAlpha);
            }
        } else {
            Gdx.gl.glDisable(GL20.GL_BLEND);
        }
        quads.render(boundProgram);
        renderCalls++;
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
        if (blendHint.sourceFunction == srcColor) return;
        blendHint.sourceFunction = srcColor;
        material.set(blendHint);
        if (isDrawing()) bindProgram();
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

    @Override
    public Matrix4 getProjectionMatrix() {
        return projection;
    }

    @Override
    public Matrix4 getTransformMatrix() {
        return transform;
    }

    @Override
    public void setProjectionMatrix(Matrix4 projection) {
        flush();
        this.projection.set(projection);
        if (isDrawing()) bindProgram();
    }

    @Override
    public void setTransformMatrix(Matrix4 transform) {
        flush();
        this.transform.set(transform);
        if (isDrawing()) bindProgram();
    }

    /** Draws with a program written for SpriteBatch, which the caller owns. Null returns to the lit one. */
    @Override
    public void setShader(@Null ShaderProgram program) {
        // Code that saves getShader() and sets it back must not pin the batch to one of its own programs.
        ShaderProgram custom = program instanceof NormalMapProgram ? null : program;
        if (custom == customProgram) return;
        flush();
        customProgram = custom;
        if (isDrawing()) bindProgram();
    }

    /** Compiles the program for the present lights if it is new, so a loading screen may call it for that. */
    @Override
    public ShaderProgram getShader() {
        return customProgram != null ? customProgram : shader.program(material, environment);
    }

    @Override
    public boolean isDrawing() {
        return boundProgram != null;
    }

    @Override
    public void dispose() {
        quads.dispose();
        shader.dispose();
        flat.dispose();
    }

    private void bindProgram() {
        if (customProgram == null) {
            boundProgram = shader.bind(projection, transform, material, environment);
        } else {
            boundProgram = customProgram;
            customProgram.bind();
            customProgram.setUniformMatrix(
                    "u_projTrans", combined.set(projection).mul(transform));
            customProgram.setUniformi("u_texture", 0);
        }
    }

    private void requireDrawing() {
        if (!isDrawing()) throw new IllegalStateException("Call begin() first.");
    }
}
