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

/** What has to be done differently in a browser. Elsewhere these methods do nothing. */
public final class Browser {
    private static final int UNPACK_COLORSPACE_CONVERSION_WEBGL = 0x9243, BROWSER_DEFAULT_WEBGL = 0x9244;

    /** The handles of the textures that hold their files' own values. A browser's back end never reuses one. */
    private static final IntSet UNMANAGED = new IntSet();

    private Browser() {}

    public static boolean isRunning() {
        return Gdx.app != null && Gdx.app.getType() == Application.ApplicationType.WebGL;
    }

    /**
     * A browser converts an image that has a gamma or an ICC chunk as it uploads it, which tilts every normal of a map.
     */
    public static boolean isColorManaged(Texture texture) {
        return isRunning()
                && texture.isManaged()
                && !UNMANAGED.contains(texture.getTextureObjectHandle())
                && texture.getTextureData().getType() == TextureData.TextureDataType.Pixmap;
    }

    /** Uploads such a texture once more without that conversion, on the active unit. */
    public static void undoColorManagement(Texture texture) {
        if (!isColorManaged(texture)) return;
        UNMANAGED.add(texture.getTextureObjectHandle());
        Gdx.gl.glPixelStorei(UNPACK_COLORSPACE_CONVERSION_WEBGL, GL20.GL_NONE);
        texture.load(texture.getTextureData());
        Gdx.gl.glPixelStorei(UNPACK_COLORSPACE_CONVERSION_WEBGL, BROWSER_DEFAULT_WEBGL);
    }

    /**
     * Whether the pixmap's buffer is only a copy, as under gdx-teavm. What is put there is uploaded, but the pixmap's
     * own methods do not see it, and overwrite it.
     */
    public static boolean copiesPixels(Pixmap pixmap) {
        if (!isRunning()) return false;
        Buffer pixels = pixmap.getPixels(); // GWT's is of another class
        return pixels instanceof ByteBuffer;
    }

    /**
     * A buffer for glTexImage2D. The GWT back end of libGDX 1.12 takes any buffer but one of floats to hold ints, and
     * reads past its end, so a browser gets more room. TeaVM's Wasm fails to allocate a direct buffer of exactly
     * 8 MiB (its issue 1216), so the size there is never a power of two.
     */
    public static ByteBuffer newTexelBuffer(int length) {
        return BufferUtils.newByteBuffer(isRunning() ? 4 * length + 64 : length);
    }

    /** Asks an AssetManager for a file that the page did not preload, as only a dependency can. */
    @SuppressWarnings("rawtypes") // libGDX declares dependencies so
    public static <T> void fetch(FileHandle file, Class<T> type, Array<AssetDescriptor> dependencies) {
        if (isRunning() && !file.exists()) dependencies.add(new AssetDescriptor<>(file, type));
    }

    /**
     * Unloads the pixmaps that were {@link #fetch}ed for an asset, so that the game may load their files as it likes.
     */
    public static void releasePixmaps(AssetManager assets, String asset) {
        Array<String> dependencies = assets.getDependencies(asset);
        for (int i = dependencies == null ? -1 : dependencies.size - 1; i >= 0; i--) {
            if (assets.getAssetType(dependencies.get(i)) == Pixmap.class) assets.unload(dependencies.removeIndex(i));
        }
    }
}
