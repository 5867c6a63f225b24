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
 * An environment, blurred for each roughness, as one texture that any device can filter. light/environment.glsl reads
 * it.
 *
 * <p>Each level is an {@link OctahedralGrid} of half the size of the one before. That of the size s has the columns
 * from s to 2s, from the first row. Diffuse light lies in the first columns, below the last level. It leaves out the
 * sun, whose terminator is too sharp for it, and which the shader adds. Its texels are in a {@link TexelCode}.
 */
public final class RadianceAtlas extends GLOnlyTextureData implements Disposable {
    public static final int SIZE = 512, LEVELS = 6, DIFFUSE_SIZE = 64;

    /** A panorama and a face are averaged down to these sides first. More texels would add nothing to the atlas. */
    private static final int PANORAMA_SIDE = 2048, FACE_SIDE = 1024;

    /** A half float holds no more. Only a mirror image of the sun is brighter. */
    private static final float MOST_STOPS = 15;

    public final TexelCode code;

    /** What a {@link SkyTexture} is made of. */
    final LinearSource[] skyImages;

    final TexelCode skyCode;

    public final PanoramaSun sun;

    /** The sun is in no level, and is left to a directional light. */
    public final boolean separateSun;

    /** It was made of a panorama that is not twice as wide as it is high. */
    public final boolean stretched;

    private final byte[] texels = new byte[4 * 2 * SIZE * SIZE];
    private final TextureDescriptor<Texture> descriptor =
            new TextureDescriptor<>(null, TextureFilter.Linear, TextureFilter.Linear, null, null);
    private boolean disposed;

    /** Filters a panorama, or six faces. Needs no GL. */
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
        code = new TexelCode(scale, MathUtils.clamp(MathUtils.log2(brightest / scale), 1, MOST_STOPS));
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
     * For lighting in gamma space, that is what the sun adds to the encoded light of the sky.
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

    /** As environment.glsl encodes light: to sRGB, but not above white. */
    private static float encoded(float light) {
        return light <= 0.0031308f
                ? 12.92f * light
                : Math.max(1.055f * (float) Math.pow(light, 1 / 2.4) - 0.055f, light);
    }

    public boolean isUploaded() {
        return descriptor.texture != null;
    }

    /** Uploads it at the first call, on the active unit. */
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

    /** The shader finds the last level's share as r * (1.4 - 0.4 * r), which spends more levels on gloss. */
    private static float roughnessOf(int level) {
        return (1.4f - (float) Math.sqrt(1.96 - 1.6 * level / (LEVELS - 1))) / 0.8f;
    }

    private void put(float[] rgb, int size, int left, int top) {
        for (int i = 0; i < size * size; i++) {
            code.encode(rgb, 3 * i, texels, 4 * ((top + i / size) * 2 * SIZE + left + i % size));
        }
    }

    /** Lets the public class hold an atlas without showing it. */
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
