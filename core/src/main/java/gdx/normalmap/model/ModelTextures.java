package gdx.normalmap.model;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.utils.IdentityMap;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import gdx.normalmap.NormalMapping;
import gdx.normalmap.attributes.HeightMapAttribute;

/** The texture half of {@link NormalMapping#prepare}, for a game that wants its meshes left alone. */
public final class ModelTextures {
    private ModelTextures() {}

    /**
     * Gives each material's maps mipmaps, and turns a bump map that was loaded from a file into a normal map, which
     * the model then owns. A frame buffer's texture and a compressed one are left alone. Rendering thread only.
     */
    public static void prepare(Model model) {
        ObjectMap<Texture, Texture> normalsOfBump = new IdentityMap<>();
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
                if (map != null && mipmap(map.textureDescription.texture)) useMipmaps(map.textureDescription);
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

    /** Returns whether the texture has mipmaps now. */
    private static boolean mipmap(Texture texture) {
        TextureData data = texture.getTextureData();
        if (data.useMipMaps()) return true;
        if (isRereadable(texture)) {
            // New data rather than glGenerateMipmap, so that a restored context has the mipmaps too.
            texture.load(new ManagedPixels(() -> reread(data), data.getFormat()));
            return true;
        }
        boolean fromPixmap = data.getType() == TextureData.TextureDataType.Pixmap && !data.isManaged();
        if (!fromPixmap || !ManagedPixels.canMipmap(texture.getWidth(), texture.getHeight())) return false;
        texture.bind();
        Gdx.gl.glGenerateMipmap(GL20.GL_TEXTURE_2D);
        return true;
    }

    /** The descriptor decides, since the batch applies its filter at each bind. */
    private static void useMipmaps(TextureDescriptor<Texture> descriptor) {
        TextureFilter filter = descriptor.minFilter != null ? descriptor.minFilter : descriptor.texture.getMinFilter();
        if (!filter.isMipMap()) descriptor.minFilter = TextureFilter.MipMapLinearLinear;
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
