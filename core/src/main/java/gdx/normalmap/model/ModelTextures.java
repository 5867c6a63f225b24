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

/** Prepares a model's textures as {@link NormalMapping#prepare} does, but leaves the model's meshes unchanged. */
public final class ModelTextures {
    private ModelTextures() {}

    /**
     * Gives mipmaps to each material's maps, and converts a bump map that was loaded from a file into a normal map,
     * which the model then owns. Frame buffer textures and compressed textures are left unchanged. Rendering thread
     * only.
     */
    public static void prepare(Model model) {
        ObjectMap<Texture, Texture> normalMapsByBump = new IdentityMap<>();
        ObjectSet<Texture> alphaTested = new ObjectSet<>();
        for (Material material : model.materials) mipmapCutout(material, alphaTested);
        for (Material material : model.materials) {
            TextureAttribute bump = map(material, TextureAttribute.Bump);
            if (bump != null && !material.has(TextureAttribute.Normal)) {
                if (isRereadable(bump.textureDescription.texture)) {
                    material.set(normalMapOf(bump, model, normalMapsByBump));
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

    private static TextureAttribute normalMapOf(
            TextureAttribute bump, Model model, ObjectMap<Texture, Texture> converted) {
        Texture picture = bump.textureDescription.texture;
        if (!converted.containsKey(picture)) {
            TextureData data = picture.getTextureData();
            float depth = bump instanceof HeightMapAttribute ? ((HeightMapAttribute) bump).depth : Float.NaN;
            Runnable ifColor = () -> Gdx.app.error(
                    "gdx-normalmap", "A colour image is in a bump slot; its brightness is taken as height.");
            converted.put(
                    picture,
                    new ManagedPixels(() -> Pictures.bumpToNormals(() -> reread(data), depth, ifColor)).toTexture());
            model.manageDisposable(converted.get(picture));
        }
        TextureAttribute normal = ModelDraft.asNormalMap(bump);
        normal.textureDescription.texture = converted.get(picture);
        return normal;
    }

    /**
     * Gives an alpha-tested diffuse map mipmaps that preserve its coverage, or no mipmaps if its pixels cannot be read.
     * In both cases the texture is added to {@code done}, so that it does not get ordinary mipmaps later.
     */
    private static void mipmapCutout(Material material, ObjectSet<Texture> done) {
        TextureAttribute map = map(material, TextureAttribute.Diffuse);
        if (map == null || !material.has(BlendingAttribute.Type) || !material.has(FloatAttribute.AlphaTest)) return;
        TextureDescriptor<Texture> descriptor = map.textureDescription;
        Texture texture = descriptor.texture;
        TextureData data = texture.getTextureData();
        boolean opaque = data.getFormat() == Format.RGB888 || data.getFormat() == Format.RGB565;
        if (opaque || minFilter(descriptor).isMipMap() && minFilter(descriptor) != CutoutMipmaps.FILTER) return;
        float threshold = ((FloatAttribute) material.get(FloatAttribute.AlphaTest)).value;
        float opacity = ((BlendingAttribute) material.get(BlendingAttribute.Type)).opacity;
        if (opacity > threshold) threshold /= opacity; // otherwise the material is invisible until it fades in
        if (threshold <= 0) return; // every nonzero alpha passes, so ordinary mipmaps lose no coverage
        boolean cutOut;
        if (isRereadable(texture)) {
            ManagedPixels pixels = new ManagedPixels(() -> reread(data));
            pixels.threshold = threshold;
            texture.load(pixels);
            cutOut = pixels.cutOut;
        } else if (data instanceof ManagedPixels) {
            cutOut = ((ManagedPixels) data).cutOut; // the mipmaps were already made for an earlier material
        } else {
            Picture image = isMipmappablePixmap(texture) ? CutoutMipmaps.read(texture) : null;
            if (image == null) {
                done.add(texture);
                return;
            }
            texture.bind();
            cutOut = CutoutMipmaps.upload(image, threshold, 1);
            // The TextureData cannot record these mipmaps, so the filter marks them for other models' calls.
            if (cutOut) texture.setFilter(CutoutMipmaps.FILTER, texture.getMagFilter());
        }
        descriptor.minFilter = cutOut ? CutoutMipmaps.FILTER : TextureFilter.MipMapLinearLinear;
        done.add(texture);
    }

    /** Gives the texture ordinary mipmaps if possible, and returns whether it then has mipmaps. */
    private static boolean mipmap(Texture texture) {
        TextureData data = texture.getTextureData();
        if (data.useMipMaps()) return true;
        if (isRereadable(texture)) {
            // Reload with new TextureData rather than call glGenerateMipmap, whose mipmaps would be missing after a
            // lost context is restored.
            texture.load(new ManagedPixels(() -> reread(data), data.getFormat()));
            return true;
        }
        if (!isMipmappablePixmap(texture)) return false;
        if (texture.getMinFilter() == CutoutMipmaps.FILTER) return true;
        texture.bind();
        Gdx.gl.glGenerateMipmap(GL20.GL_TEXTURE_2D);
        return true;
    }

    /**
     * Sets a mipmap filter on the descriptor. Setting it on the texture would not last, because ModelBatch applies the
     * descriptor's filter each time it binds the texture.
     */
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
