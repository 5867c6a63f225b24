package gdx.normalmap.sprite;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.PolygonSprite;
import com.badlogic.gdx.graphics.g2d.PolygonSpriteBatch;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.shader.NormalMapProgram;
import gdx.normalmap.shader.SpriteShader;
import gdx.normalmap.shader.internal.input.SpriteMaterial;
import gdx.normalmap.sprite.internal.OwnOccluder;
import gdx.normalmap.sprite.internal.SpriteBuffer;
import gdx.normalmap.sprite.internal.StretchedTexels;

/**
 * A {@link Batch} that lights sprites and meshes. It takes the place of a SpriteBatch, in a Stage too. The caller
 * disposes it; it owns its programs, and none of the game's textures. Use it on the rendering thread.
 *
 * <p>A {@link PairedTexture} is lit with its normal map, and any other texture as if flat. Sprites lie in the plane
 * z = 0 and face +z, so a light's z is its height above the image, whichever way the camera's y points.
 */
public final class NormalMapBatch extends BlendingBatch {
    static final int QUAD_FLOATS = 20;

    /**
     * The material of all sprites. It may hold a specular colour and shininess, an emissive colour, specular and
     * emissive maps in the layout of the sprites' texture, an effect, and a {@link NormalMapAttribute}. The batch reads
     * the material and the lights at {@link #begin} and at {@link #setEnvironment}. A material with an effect is also
     * read at the first sprite after each {@link #flush}.
     */
    public final Material material = new SpriteMaterial();

    /** The draw calls since {@link #begin}. */
    public int renderCalls;

    private final SpriteMaterial state = (SpriteMaterial) material;
    private SpriteBuffer buffer;
    private final SpriteShader shader;
    private final Texture flat;
    private final Matrix4 projection = new Matrix4();
    private final Matrix4 transform = new Matrix4();
    private final Matrix4 combined = new Matrix4();
    private final StretchedTexels stretched = new StretchedTexels(combined);

    private @Null Environment environment;
    private @Null Occluders occluders;
    private @Null ShaderProgram customProgram;
    private @Null ShaderProgram boundProgram;
    private @Null Texture texture;

    private @Null PolygonSpriteView polygonView;

    private boolean boundEffect;

    /** Whether the last attempt to bind a shader program threw, as it does for an effect that does not compile. */
    private boolean failed;

    /** Makes a batch of 1000 sprites, with the default settings. */
    public NormalMapBatch() {
        this(1000, new NormalMapConfig());
    }

    /**
     * Makes a batch that draws up to {@code size} sprites in one draw call, at most 16,383. The batch keeps a reference
     * to {@code config}, not a copy.
     */
    public NormalMapBatch(int size, NormalMapConfig config) {
        buffer = new SpriteBuffer(size, null);
        shader = new SpriteShader(config);
        flat = PairedTexture.flatNormalMap();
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

    /**
     * Sets the occluders that cast the shadows of ranged lights. The batch keeps a reference to them, not a copy. Null,
     * the default, means no shadows.
     */
    public void setOccluders(@Null Occluders occluders) {
        flush();
        this.occluders = occluders;
        state.walls = occluders != null ? occluders.shapes : null;
        if (occluders != null && !buffer.hasRoomForOwnOccluders()) {
            SpriteBuffer old = buffer;
            buffer = new SpriteBuffer(old.quads, new OwnOccluder(transform));
            buffer.glow = old.glow;
            buffer.feet = old.feet;
            old.dispose();
        }
        buffer.walls = state.walls;
        if (isDrawing()) bindProgram();
    }

    public @Null Occluders getOccluders() {
        return occluders;
    }

    /**
     * Sets the self-illumination of the sprites that are drawn next; this is not a halo or a bloom. At 0, the default,
     * they are lit normally; at 1 they are unlit, as with SpriteBatch; above 1 they are brighter still. The call does
     * not flush. The first value other than 0 switches the batch to another shader program.
     */
    public void setGlow(float glow) {
        buffer.glow = glow;
        if (glow == 0 || state.glows) return;
        state.glows = true;
        // No flush is needed: the buffered sprites have a glow of 0, so they look the same with the new program.
        if (isDrawing()) bindProgram();
    }

    /**
     * Lights the sprites that are drawn next as standing upright on the line y = {@code feetY}, as a top-down game's
     * characters and trees do. They face down the screen, so a light behind them leaves them dark unless they are
     * {@linkplain #setRoundness round}. They are in shadow when their feet are, but are never shadowed by their own
     * occluder. The call does not flush. The first call switches the batch to another shader program.
     */
    public void setUpright(float feetY) {
        buffer.feet = feetY;
        if (state.upright) return;
        state.upright = true;
        // No flush is needed: the buffered sprites lie flat, so they look the same with the new program.
        if (isDrawing()) bindProgram();
    }

    /**
     * Sets how far light wraps round upright sprites. At 0, the default, a sprite is lit as a flat card, which suits a
     * fence. At 1 it is lit as a round figure: it gets about 70% of the light of a lamp beside it or in its hand, and
     * 35% of that of a lamp behind it.
     */
    public void setRoundness(float roundness) {
        if (MathUtils.clamp(roundness, 0, 1) == state.roundness) return;
        flush();
        state.roundness = MathUtils.clamp(roundness, 0, 1);
        if (isDrawing()) rebindProgram();
    }

    /**
     * Ends {@link #setUpright}: the sprites that are drawn next are lit as lying on the ground, which is the default.
     * The call does not flush.
     */
    public void setFlat() {
        buffer.feet = SpriteMaterial.FLAT;
    }

    /**
     * Sets whether the brightness of flat ground under a ranged light depends only on the light's falloff, and not on
     * the angle of incidence. The light's height then only sets how strongly the normal map's relief shows. The default
     * is false: ground that the light meets at a slant is dimmer, as in 3D.
     */
    public void setEvenPools(boolean even) {
        flush();
        state.evenPools = even;
        if (isDrawing()) bindProgram();
    }

    /**
     * Sets the fraction of point and spot light that is added on top of the sprites without being multiplied by their
     * colour, so that the light shows even on a black floor. 0 is the default, and 1 is the default look of
     * box2dlights. Sprites that are drawn with additive blending get none.
     */
    public void setAdditiveLight(float share) {
        flush();
        state.additiveLight = share;
        if (isDrawing()) bindProgram();
    }

    /**
     * Sets whether lighting is computed at the centre of each texel, so that enlarged pixel art has no gradient inside
     * a texel. A texture that is stretched to fill an area, such as a nine-patch's middle, is still lit smoothly along
     * the stretch.
     */
    public void setTexelLighting(boolean texels) {
        flush();
        state.texelLighting = texels;
        if (isDrawing()) bindProgram();
    }

    /**
     * Returns a view of this batch as a PolygonSpriteBatch, the class that {@link PolygonSprite} and Spine require. The
     * view and the batch share all their state, so either may begin and end, and disposing one disposes both.
     */
    public PolygonSpriteBatch asPolygonSpriteBatch() {
        if (polygonView == null) polygonView = new PolygonSpriteView(this);
        return polygonView;
    }

    @Override
    public void begin() {
        if (isDrawing()) throw new IllegalStateException("Call end() before begin().");
        renderCalls = 0;
        bindProgram();
        Gdx.gl.glDepthMask(false);
    }

    @Override
    public void end() {
        requireDrawing();
        flush();
        boundProgram = null;
        // Drop the references to the texture's emissive and specular maps, which the game may now dispose.
        if (texture != null) state.setTexture(texture, null, null);
        texture = null;
        Gdx.gl.glDepthMask(true);
        Gdx.gl.glDisable(GL20.GL_BLEND);
    }

    @Override
    public void draw(Texture texture, float[] spriteVertices, int offset, int count) {
        use(texture);
        StretchedTexels texels = texelsOf(texture);
        for (int at = offset; at + QUAD_FLOATS <= offset + count; at += QUAD_FLOATS) {
            if (!buffer.hasRoom(4, 6)) flush();
            buffer.addQuad(spriteVertices, at, texels);
        }
    }

    /** @throws IllegalArgumentException if the mesh has more than four vertices for each sprite that the batch holds */
    @Override
    public void draw(
            Texture texture,
            float[] vertices,
            int offset,
            int count,
            short[] triangles,
            int firstIndex,
            int indexCount) {
        use(texture);
        int vertexCount = count / SpriteBuffer.VERTEX_IN;
        if (!buffer.hasRoom(vertexCount, indexCount)) flush();
        if (!buffer.hasRoom(vertexCount, indexCount)) {
            int size = Math.max(vertexCount / 4, indexCount / 24) + 1;
            throw new IllegalArgumentException(
                    "A mesh of " + vertexCount + " vertices needs a batch of size " + size + ".");
        }
        buffer.addMesh(vertices, offset, vertexCount, triangles, firstIndex, indexCount, texelsOf(texture));
    }

    private @Null StretchedTexels texelsOf(Texture drawn) {
        if (!state.texelLighting || customProgram != null) return null;
        stretched.begin(drawn);
        return stretched;
    }

    private void use(Texture next) {
        if (next == texture && !buffer.isEmpty()) return;
        requireDrawing();
        flush();
        texture = next;
        PairedTexture paired = next instanceof PairedTexture ? (PairedTexture) next : null;
        boolean otherMaps = paired != null
                ? state.setTexture(next, paired.emissiveMap(), paired.specularMap())
                : state.setTexture(next, null, null);
        if (customProgram == null && (otherMaps || boundEffect || failed || material.has(EffectAttribute.Type))) {
            rebindProgram();
        }
    }

    @Override
    public void flush() {
        if (buffer.isEmpty()) return;
        if (environment != null && customProgram == null) {
            (texture instanceof PairedTexture ? ((PairedTexture) texture).getNormalMap() : flat).bind(1);
        }
        texture.bind(0);
        applyBlending();
        buffer.render(boundProgram);
        renderCalls++;
    }

    @Override
    void blendFunctionChanged() {
        boolean premultiplied = getBlendSrcFunc() == GL20.GL_ONE, nonAdditiveBlend = getBlendDstFunc() != GL20.GL_ONE;
        boolean same = premultiplied == state.premultiplied
                && (nonAdditiveBlend == state.nonAdditiveBlend || state.additiveLight == 0);
        state.premultiplied = premultiplied;
        state.nonAdditiveBlend = nonAdditiveBlend;
        if (same) return;
        if (isDrawing()) bindProgram();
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
        if (isDrawing()) rebindProgram();
    }

    /**
     * Sets a custom shader program, written for SpriteBatch, which the caller owns. Null restores the batch's lighting
     * shader. Lit sprites use the texture units from 1 upwards, so bind any extra textures of the custom program after
     * this call.
     */
    @Override
    public void setShader(@Null ShaderProgram program) {
        // Treat one of the batch's own programs as null. Otherwise code that saves getShader() and later restores it
        // would lock the batch to that program, even when the material or the lights need another.
        ShaderProgram custom = program instanceof NormalMapProgram ? null : program;
        if (custom == customProgram) return;
        flush();
        customProgram = custom;
        if (isDrawing()) bindProgram();
    }

    /**
     * Returns the custom program if one is set, and otherwise the lighting program for the current material. A program
     * that is not yet compiled is compiled here, for any lights, so a loading screen can call this to avoid a later
     * stall.
     */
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
        if (polygonView != null) polygonView.disposeOwn();
        polygonView = null;
        buffer.dispose();
        shader.dispose();
        flat.dispose();
    }

    /**
     * Binds the program again without reading the lights again. This is for state that changes many times in a frame,
     * such as the transform, whose cost must not grow with the number of lights.
     */
    private void rebindProgram() {
        state.sameLights = !failed;
        try {
            bindProgram();
        } finally {
            state.sameLights = false;
        }
    }

    private void bindProgram() {
        combined.set(projection).mul(transform);
        if (customProgram == null) {
            failed = true;
            boundProgram = shader.bind(projection, transform, material, environment);
            failed = false;
            boundEffect = material.has(EffectAttribute.Type);
        } else {
            boundProgram = customProgram;
            customProgram.bind();
            customProgram.setUniformMatrix("u_projTrans", combined);
            customProgram.setUniformi("u_texture", 0);
        }
    }

    private void requireDrawing() {
        if (!isDrawing()) throw new IllegalStateException("Call begin() first.");
    }
}
