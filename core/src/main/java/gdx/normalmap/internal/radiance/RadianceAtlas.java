package gdx.normalmap.internal.radiance;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.graphics.glutils.GLOnlyTextureData;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.GdxRuntimeException;
import gdx.normalmap.internal.platform.Browser;
import gdx.normalmap.internal.platform.Finite;
import java.nio.ByteBuffer;

/**
 * An environment, prefiltered for each roughness and packed into one RGBA8 texture, which any device can filter.
 * light/environment.glsl reads the texture, whose texels are encoded by a {@link HdrEncoding}.
 *
 * <p>Each roughness level is an {@link OctahedralGrid} of half the size of the level before. The level of size s
 * occupies the columns from s to 2s, starting at the first row. The diffuse map lies in the first columns, below the
 * last level. It leaves out the sun, which the shader adds, since the sun's terminator is too sharp for so few texels.
 */
public final class RadianceAtlas extends GLOnlyTextureData implements Disposable {
    public static final int SIZE = 512, LEVELS = 6, DIFFUSE_SIZE = 64;

    /**
     * The sizes to which a panorama and a cube face are reduced before filtering. More texels would not improve the
     * atlas.
     */
    private static final int PANORAMA_SIDE = 2048, FACE_SIDE = 1024;

    /**
     * The cap on the encoding's range above its scale, in stops, since a half float in the shader holds no more. Only a
     * mirror reflection of the sun is brighter.
     */
    private static final float MAX_STOPS = 15;

    public final HdrEncoding code;

    /** The panorama or the six faces, kept so that a {@link SkyTexture} can be made from them. */
    final LinearSource[] skyImages;

    final HdrEncoding skyCode;

    public final PanoramaSun sun;

    /** Whether the sun is left out of every level, so that a directional light can supply it. */
    public final boolean separateSun;

    /** Whether the source was a panorama that is not about twice as wide as it is high, and so is distorted. */
    public final boolean stretched;

    private final byte[] texels = new byte[4 * 2 * SIZE * SIZE];
    private final TextureDescriptor<Texture> descriptor =
            new TextureDescriptor<>(null, TextureFilter.Linear, TextureFilter.Linear, null, null);
    private boolean disposed;

    /** Prefilters one panorama, or six cube faces. This needs no GL context. */
    public RadianceAtlas(LinearSource[] images, boolean separateSun) {
        super(2 * SIZE, SIZE, 0, GL20.GL_RGBA, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE);
        OctahedralGrid grid = new OctahedralGrid(SIZE);
        LinearImage panorama = images.length == 1 ? new LinearImage(images[0], PANORAMA_SIDE) : null;
        if (panorama != null) grid.addPanorama(panorama);
        for (int face = 0; panorama == null && face < images.length; face++) {
            grid.addFace(face, new LinearImage(images[face], FACE_SIDE));
        }
        stretched = panorama != null && Math.abs(panorama.width - 2 * panorama.height) > 0.1f * panorama.width;
        OctahedralGrid sunless = grid.copy();
        sun = PanoramaSun.takeFrom(sunless);
        this.separateSun = separateSun;
        OctahedralGrid reflected = separateSun ? sunless : grid;
        FluxTree tree = new FluxTree(reflected);
        float[] sharp = reflected.radiance();

        float brightest = 0;
        for (float value : sharp) brightest = value > brightest ? value : brightest;
        float scale = Math.max(Math.min(2 * tree.mean(), brightest), 1e-20f);
        code = new HdrEncoding(scale, MathUtils.clamp(MathUtils.log2(brightest / scale), 1, MAX_STOPS));
        skyCode = SkyTexture.codeFor(scale);
        skyImages = images[0].isBorrowed() ? new LinearSource[] {new StoredImage(images[0], skyCode)} : images;

        put(sharp, SIZE, SIZE, 0);
        for (int level = 1; level < LEVELS; level++) {
            put(tree.reflected(roughnessOf(level), SIZE >> level), SIZE >> level, SIZE >> level, 0);
        }
        if (sun.exists() && !separateSun) tree = new FluxTree(sunless);
        put(tree.diffuse(DIFFUSE_SIZE), DIFFUSE_SIZE, 0, DIFFUSE_SIZE);
    }

    /**
     * Writes the direction in which the separate sun shines, and the light that it gives a white surface that faces it.
     * With {@code gamma}, for lighting in gamma space, the light is sRGB(sun + sky) - sRGB(sky).
     */
    public void readSun(float rotation, float intensity, boolean gamma, Vector3 direction, Vector3 light) {
        boolean finite = Finite.is(rotation + intensity);
        float gain = finite && separateSun ? Math.max(intensity, 0) : 0;
        sun.turned(finite ? rotation : 0, direction).scl(-1);
        light.set(sun.light).scl(gain);
        if (!gamma) return;
        light.x = encoded(light.x + gain * sun.skyLight.x) - encoded(gain * sun.skyLight.x);
        light.y = encoded(light.y + gain * sun.skyLight.y) - encoded(gain * sun.skyLight.y);
        light.z = encoded(light.z + gain * sun.skyLight.z) - encoded(gain * sun.skyLight.z);
    }

    /** Encodes linear light as sRGB, as environment.glsl does. Values above 1 are left unchanged. */
    private static float encoded(float light) {
        return light <= 0.0031308f
                ? 12.92f * light
                : Math.max(1.055f * (float) Math.pow(light, 1 / 2.4) - 0.055f, light);
    }

    public boolean isUploaded() {
        return descriptor.texture != null;
    }

    /** Returns the atlas's texture. The first call uploads it, which binds it to the active texture unit. */
    public TextureDescriptor<Texture> descriptor() {
        if (disposed) throw new GdxRuntimeException("An EnvironmentMap is drawn after it has been disposed.");
        if (!isUploaded()) descriptor.texture = new Texture(this);
        return descriptor;
    }

    public static RadianceAtlas of(Owner map) {
        return map.atlas;
    }

    @Override
    public void consumeCustomData(int target) {
        ByteBuffer buffer = Browser.newTexelBuffer(texels.length);
        buffer.put(texels);
        buffer.flip();
        Gdx.gl.glTexImage2D(target, 0, GL20.GL_RGBA, 2 * SIZE, SIZE, 0, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE, buffer);
    }

    @Override
    public boolean isManaged() {
        return true;
    }

    @Override
    public void dispose() {
        if (descriptor.texture != null) descriptor.texture.dispose();
        disposed = true;
    }

    /**
     * Returns the roughness r of a level. This inverts the shader's level / (LEVELS - 1) = r * (1.4 - 0.4 * r), a curve
     * that gives more levels to glossy surfaces.
     */
    private static float roughnessOf(int level) {
        return (1.4f - (float) Math.sqrt(1.96 - 1.6 * level / (LEVELS - 1))) / 0.8f;
    }

    private void put(float[] rgb, int size, int left, int top) {
        for (int i = 0; i < size * size; i++) {
            code.encode(rgb, 3 * i, texels, 4 * ((top + i / size) * 2 * SIZE + left + i % size));
        }
    }

    /**
     * The base class of EnvironmentMap. It holds the atlas, so that the atlas is not part of that class's public API.
     */
    public abstract static class Owner implements Disposable {
        private final RadianceAtlas atlas;

        protected Owner(RadianceAtlas atlas) {
            this.atlas = atlas;
        }

        @Override
        public void dispose() {
            atlas.dispose();
        }
    }
}
