package gdx.normalmap.internal.platform;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.IntSet;
import java.nio.Buffer;
import java.nio.ByteBuffer;

/** Workarounds for the browser back ends, GWT and TeaVM. On other platforms they have no effect. */
public final class Browser {
    private static final int UNPACK_COLORSPACE_CONVERSION_WEBGL = 0x9243, BROWSER_DEFAULT_WEBGL = 0x9244;

    /**
     * The GL handles of the textures that have been uploaded again without colour management. A browser's back end
     * never reuses a handle.
     */
    private static final IntSet UNMANAGED = new IntSet();

    private Browser() {}

    public static boolean isRunning() {
        return Gdx.app != null && Gdx.app.getType() == Application.ApplicationType.WebGL;
    }

    /**
     * Whether a browser may have colour-managed this texture. A browser converts an image with a gamma or ICC chunk on
     * upload, which would tilt every normal of a normal map.
     */
    public static boolean isColorManaged(Texture texture) {
        return isRunning()
                && texture.isManaged()
                && !UNMANAGED.contains(texture.getTextureObjectHandle())
                && texture.getTextureData().getType() == TextureData.TextureDataType.Pixmap;
    }

    /** Uploads a colour-managed texture again, on the active unit, without the browser's colour conversion. */
    public static void undoColorManagement(Texture texture) {
        if (!isColorManaged(texture)) return;
        UNMANAGED.add(texture.getTextureObjectHandle());
        Gdx.gl.glPixelStorei(UNPACK_COLORSPACE_CONVERSION_WEBGL, GL20.GL_NONE);
        texture.load(texture.getTextureData());
        Gdx.gl.glPixelStorei(UNPACK_COLORSPACE_CONVERSION_WEBGL, BROWSER_DEFAULT_WEBGL);
    }

    /**
     * Whether {@code pixmap.getPixels()} returns only a copy, as under gdx-teavm. Data written to that copy is
     * uploaded, but the pixmap's own methods do not see the data, and overwrite it.
     */
    public static boolean copiesPixels(Pixmap pixmap) {
        if (!isRunning()) return false;
        Buffer pixels = pixmap.getPixels(); // under GWT this is not a ByteBuffer
        return pixels instanceof ByteBuffer;
    }

    /**
     * Allocates a buffer of at least {@code length} bytes for glTexImage2D. In a browser the buffer is larger, for two
     * reasons. The GWT back end of libGDX 1.12 treats any buffer but a FloatBuffer as one of ints, and reads past its
     * end. TeaVM's Wasm fails to allocate a direct buffer of exactly 8 MiB (TeaVM issue 1216), so the size must not be
     * a power of two.
     */
    public static ByteBuffer newTexelBuffer(int length) {
        return BufferUtils.newByteBuffer(isRunning() ? 4 * length + 64 : length);
    }

    /**
     * In a browser, adds a file that the page did not preload to an asset's dependencies. That is the only way for a
     * loader to have the AssetManager download the file.
     */
    @SuppressWarnings("rawtypes") // libGDX's loaders use the raw type
    public static <T> void fetch(FileHandle file, Class<T> type, Array<AssetDescriptor> dependencies) {
        if (isRunning() && !file.exists()) dependencies.add(new AssetDescriptor<>(file, type));
    }

    /**
     * Unloads the pixmaps that were {@link #fetch}ed for an asset, so that the game can load the same files as assets
     * of another type.
     */
    public static void releasePixmaps(AssetManager assets, String asset) {
        Array<String> dependencies = assets.getDependencies(asset);
        for (int i = dependencies == null ? -1 : dependencies.size - 1; i >= 0; i--) {
            if (assets.getAssetType(dependencies.get(i)) == Pixmap.class) assets.unload(dependencies.removeIndex(i));
        }
    }
}
