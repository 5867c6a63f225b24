package gdx.normalmap.sprite;

import com.badlogic.gdx.assets.loaders.TextureLoader.TextureParameter;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.images.ImageFiles;

/** The parameters with which one of this package's loaders asks an AssetManager for a texture. */
final class TextureRequest extends TextureParameter {
    final PairedFiles.Maps maps;

    TextureRequest(@Null TextureParameter like, PairedFiles.Maps maps) {
        this.maps = maps;
        if (like == null) return;
        format = like.format;
        genMipMaps = like.genMipMaps;
        minFilter = like.minFilter;
        magFilter = like.magFilter;
        wrapU = like.wrapU;
        wrapV = like.wrapV;
    }

    /**
     * Returns parameters whose texture data validates the file before decoding it. They are for libGDX's own
     * TextureLoader, which would hang on some damaged images.
     */
    static TextureRequest validated(FileHandle file, TextureParameter like) {
        TextureRequest request = new TextureRequest(like, PairedFiles.Maps.UNVERIFIED);
        if (!Folders.isCompressed(file)) {
            request.textureData = ImageFiles.lazyTextureData(file, request.format, request.genMipMaps);
        }
        return request;
    }
}
