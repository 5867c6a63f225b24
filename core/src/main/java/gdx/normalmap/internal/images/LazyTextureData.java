package gdx.normalmap.internal.images;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.glutils.FileTextureData;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.Null;

/**
 * Texture data that does not validate and decode its file until {@link #prepare} is called. It extends FileTextureData
 * because games cast to that class to find a texture's file.
 */
final class LazyTextureData extends FileTextureData {
    private final @Null Format format;

    /** Null until the first {@link #prepare}. */
    private @Null TextureData decoded;

    LazyTextureData(FileHandle file, @Null Format format, boolean mipmaps) {
        super(file, null, format, mipmaps);
        this.format = format;
    }

    @Override
    public boolean isPrepared() {
        return decoded != null && decoded.isPrepared();
    }

    @Override
    public void prepare() {
        if (decoded == null) decoded = ImageFiles.textureData(getFileHandle(), format, useMipMaps());
        decoded.prepare();
    }

    @Override
    public Pixmap consumePixmap() {
        if (decoded == null) throw new GdxRuntimeException("Call prepare() before consumePixmap().");
        return decoded.consumePixmap();
    }

    @Override
    public int getWidth() {
        return decoded == null ? 0 : decoded.getWidth();
    }

    @Override
    public int getHeight() {
        return decoded == null ? 0 : decoded.getHeight();
    }

    @Override
    public @Null Format getFormat() {
        return decoded == null ? format : decoded.getFormat();
    }
}
