package gdx.normalmap.model;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.utils.IdentityMap;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import com.badlogic.gdx.utils.ObjectSet;
import gdx.normalmap.NormalMapping;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.maps.Picture;

/** The texture half of {@link NormalMapping#prepare}, for a game that wants its meshes left alone. */
public final class ModelTextures {
    private ModelTextures() {}

    /**
     * Gives each material's maps mipmaps, and turns a bump map that was loaded from a file into a normal map, which
     * the model then owns. A frame buffer's texture and a compressed one are left alone. Rendering thread only.
     */
    public static void prepare(Model model) {
        ObjectMap<Texture, Texture> normalsOfBump = new IdentityMap<>();
        ObjectSet<Texture> alphaTested = new ObjectSet<>();
        for (Material material : model.materials) mipmapCutout(material, alphaTested);
        for (Material material : model.materials) {
            TextureAttribute bump = map(material, TextureAttribute.Bump);
            if (bump != null && !material.has(TextureAttribute.Normal)) {
                if (isRereadable(bump.textureDescription.texture)) {
                    material.set(normalMapOf(bump, model, normalsOfBump));
                } else {
                    Gdx.app.log(
                            "gdx-normalmap",
                            "The bump map of \"" + material.id
                                    + "\" is not from a file, and is ignored. Convert it with HeightToNormal.");
                }
            }
            for (Attribute attribute : material) {
                boolean sampled = attribute instanceof TextureAttribute && attribute.type != TextureAttribute.Ambient;
                sampled &= attribute.type != TextureAttribute.Bump || attribute instanceof HeightMapAttribute;
                TextureAttribute map = sampled ? map(material, attribute.type) : null;
                if (map == null || alphaTested.contains(map.textureDescription.texture)) continue;
                if (mipmap(map.textureDescription.texture)) useMipmaps(map.textureDescription);
            }
        }
    }

    private static TextureAttribute normalMapOf(TextureAttribute bump, Model model, ObjectMap<Texture, Texture> made) {
        Texture picture = bump.textureDescription.texture;
        if (!made.containsKey(picture)) {
            TextureData data = picture.getTextureData();
            float depth = bump instanceof HeightMapAttribute ? ((HeightMapAttribute) bump).depth : Float.NaN;
            Runnable ifColor = () -> Gdx.app.error(
                    "gdx-normalmap", "A colour image is in a bump slot; its brightness is taken as height.");
            made.put(
                    picture,
                    new ManagedPixels(() -> Pictures.bumpToNormals(() -> reread(data), depth, ifColor)).toTexture());
            model.manageDisposable(made.get(picture));
        }
        TextureAttribute normal = ModelDraft.asNormalMap(bump);
        normal.textureDescription.texture = made.get(picture);
        return normal;
    }

    /**
     * Gives an alpha-tested colour map mipmaps that keep its coverage, or none; either way it is added to {@code done}.
     */
    private static void mipmapCutout(Material material, ObjectSet<Texture> done) {
        TextureAttribute map = map(material, TextureAttribute.Diffuse);
        if (map == null || !material.has(BlendingAttribute.Type) || !material.has(FloatAttribute.AlphaTest)) return;
        TextureDescriptor<Texture> descriptor = map.textureDescription;
        Texture texture = descriptor.texture;
        TextureData data = texture.getTextureData();
        boolean opaque = data.getFormat() == Format.RGB888 || data.getFormat() == Format.RGB565;
        if (opaque || minFilter(descriptor).isMipMap() && minFilter(descriptor) != CutoutMipmaps.FILTER) return;
        float threshold = ((FloatAttribute) material.get(FloatAttribute.AlphaTest)).value
                / Math.max(((BlendingAttribute) material.get(BlendingAttribute.Type)).opacity, 1e-3f);
        if (threshold <= 0) return; // any coverage at all passes
        boolean cutOut;
        if (isRereadable(texture)) {
            ManagedPixels pixels = new ManagedPixels(() -> reread(data));
            pixels.threshold = threshold;
            texture.load(pixels);
            cutOut = pixels.cutOut;
        } else if (data instanceof ManagedPixels) {
            cutOut = ((ManagedPixels) data).cutOut; // an earlier material has had them made
        } else {
            Picture image = isMipmappablePixmap(texture) ? CutoutMipmaps.read(texture) : null;
            if (image == null) {
                done.add(texture);
                return;
            }
            texture.bind();
            cutOut = CutoutMipmaps.upload(image, threshold, 1);
        }
        descriptor.minFilter = cutOut ? CutoutMipmaps.FILTER : TextureFilter.MipMapLinearLinear;
        done.add(texture);
    }

    /** Returns whether the texture has mipmaps now. */
    private static boolean mipmap(Texture texture) {
        TextureData data = texture.getTextureData();
        if (data.useMipMaps()) return true;
        if (isRereadable(texture)) {
            // New data rather than glGenerateMipmap, so that a restored context has the mipmaps too.
            texture.load(new ManagedPixels(() -> reread(data), data.getFormat()));
            return true;
        }
        if (!isMipmappablePixmap(texture)) return false;
        texture.bind();
        Gdx.gl.glGenerateMipmap(GL20.GL_TEXTURE_2D);
        return true;
    }

    /** The descriptor decides, since the batch applies its filter at each bind. */
    private static void useMipmaps(TextureDescriptor<Texture> descriptor) {
        if (!minFilter(descriptor).isMipMap()) descriptor.minFilter = TextureFilter.MipMapLinearLinear;
    }

    private static TextureFilter minFilter(TextureDescriptor<Texture> descriptor) {
        return descriptor.minFilter != null ? descriptor.minFilter : descriptor.texture.getMinFilter();
    }

    private static boolean isMipmappablePixmap(Texture texture) {
        TextureData data = texture.getTextureData();
        boolean fromPixmap = data.getType() == TextureData.TextureDataType.Pixmap && !data.isManaged();
        return fromPixmap && ManagedPixels.canMipmap(texture.getWidth(), texture.getHeight());
    }

    private static boolean isRereadable(Texture texture) {
        TextureData data = texture.getTextureData();
        return data.isManaged() && data.getType() == TextureData.TextureDataType.Pixmap && data.disposePixmap();
    }

    private static Pixmap reread(TextureData data) {
        if (!data.isPrepared()) data.prepare();
        return data.consumePixmap();
    }

    private static @Null TextureAttribute map(Material material, long type) {
        TextureAttribute map = (TextureAttribute) material.get(type);
        return map != null && map.textureDescription.texture != null ? map : null;
    }
}
