package gdx.normalmap.model;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.IdentityMap;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import gdx.normalmap.BadInputException;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.internal.images.ImageFiles;
import gdx.normalmap.internal.platform.Browser;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.tangents.MeshData;

/**
 * A model that has been read, on any thread, but is not yet on the GPU. A reader fills it; {@link #upload} finishes it.
 * Dispose a draft that will not be uploaded, to free its decoded images.
 */
public final class ModelDraft implements Disposable {
    /** Has its nodes, materials and animations already. Its meshes and textures come with {@link #upload}. */
    public final Model model;

    public final Array<MeshData> meshes = new Array<>();

    /** What is wrong but does not stop the model from drawing, such as a missing texture. */
    public final Array<String> warnings = new Array<>();

    /** The files that the model names, for a caller that watches them. A missing one is listed where it should be. */
    public final Array<FileHandle> files = new Array<>();

    private final ObjectMap<Object, Image> images = new ObjectMap<>();
    private final IdentityMap<TextureAttribute, Image> maps = new IdentityMap<>();

    /** One decoded image, however many materials use it. */
    private static final class Image {
        final @Null FileHandle file;
        final boolean bump;
        final ManagedPixels pixels;

        @Null
        Texture texture;

        Image(@Null FileHandle file, boolean bump, ManagedPixels.Source source) {
            this.file = file;
            this.bump = bump;
            pixels = new ManagedPixels(source);
            pixels.prepare();
        }
    }

    /** {@code model} must have no meshes or textures yet. */
    public ModelDraft(Model model) {
        this.model = model;
    }

    /**
     * Finds a file that {@code referrer} names, despite backslashes, letter case or an artist's absolute path.
     *
     * @return null, with a warning, if it is nowhere to be found
     */
    public @Null FileHandle locate(FileHandle referrer, String name) {
        FileHandle found = FileFinder.find(referrer, name);
        files.add(found != null ? found : FileFinder.expected(referrer, name));
        if (found == null) warn(referrer.path() + ": cannot find \"" + name + "\". Put it beside the model.");
        return found;
    }

    /** Adds a warning, unless it is there already. */
    public void warn(String warning) {
        if (!warnings.contains(warning, false)) warnings.add(warning);
    }

    /**
     * Returns a copy of a file's pixels. The draft keeps the decoded image until the upload, so that {@code addMap}
     * does not decode it again.
     *
     * @throws BadInputException if the file is not an image
     */
    public Picture read(FileHandle file) {
        return image(file).pixels.read();
    }

    private Image image(FileHandle file) {
        String key = "plain " + file.path();
        if (!images.containsKey(key)) images.put(key, new Image(file, false, () -> ImageFiles.pixmap(file)));
        return images.get(key);
    }

    /** As {@code addMap}, but a file that cannot be read costs only this map, and a warning. Returns false then. */
    public boolean offerMap(Material material, TextureAttribute map, FileHandle file) {
        try {
            addMap(material, map, file);
            return true;
        } catch (BadInputException e) {
            warn(e.getMessage() + " The model is drawn without it.");
            return false;
        }
    }

    /**
     * Cuts a material out by a mask's alpha, or by its brightness if it has none. The mask lies where the colour map
     * does, and so comes after it. One that cannot be read costs a warning.
     */
    public void addMask(Material material, FileHandle mask) {
        TextureAttribute map = (TextureAttribute) material.get(TextureAttribute.Diffuse);
        Image color = map == null ? null : maps.get(map);
        try {
            Image opacity = image(mask);
            if (color != opacity) {
                Picture white = new Picture(1, 1);
                white.pixels[0] = -1;
                addDerivedMap(
                        material,
                        map != null ? map : new TextureAttribute(TextureAttribute.Diffuse),
                        () -> Pictures.masked(color != null ? color.pixels.read() : white, opacity.pixels.read())
                                .toPixmap());
            }
        } catch (BadInputException e) {
            warn(e.getMessage() + " The model is drawn without it.");
            return;
        }
        if (!material.has(BlendingAttribute.Type)) material.set(new BlendingAttribute());
        material.set(FloatAttribute.createAlphaTest(0.02f));
    }

    /** Whether the image of a map that has been added is partly transparent. */
    public boolean hasHoles(TextureAttribute map) {
        return maps.get(map).pixels.hasHoles();
    }

    /**
     * Decodes an image and sets {@code map} on the material; its texture follows at {@link #upload}. A bump map
     * becomes the normal map unless there is one: as it is if it is one, and else made of its brightness. A metalness
     * map that is black becomes a metalness of 0, which is cheaper to draw.
     *
     * @throws BadInputException if the file is not an image
     */
    public void addMap(Material material, TextureAttribute map, FileHandle file) {
        boolean bump = map.type == TextureAttribute.Bump && !(map instanceof HeightMapAttribute);
        if (bump && material.has(TextureAttribute.Normal)) return;
        if (bump) {
            attach(material, asNormalMap(map), bumpImage(file));
        } else {
            attach(material, map, image(file));
        }
    }

    private Image bumpImage(FileHandle file) {
        String key = "bump " + file.path();
        if (images.containsKey(key)) return images.get(key);
        Image decoded = images.get("plain " + file.path());
        ManagedPixels.Source heights = decoded == null || Browser.isRunning()
                ? () -> ImageFiles.pixmap(file)
                : () -> decoded.pixels.read().toPixmap();
        Runnable ifColor =
                () -> warn(file.path() + ": a colour image is in a bump slot; its brightness is taken as height.");
        images.put(key, new Image(file, true, () -> Pictures.bumpToNormals(heights, Float.NaN, ifColor)));
        return images.get(key);
    }

    /** The same for an image that has no file. The texture keeps it, to restore itself from. */
    public void addMap(Material material, TextureAttribute map, Picture picture) {
        if (!images.containsKey(picture)) images.put(picture, new Image(null, false, picture::toPixmap));
        attach(material, map, images.get(picture));
    }

    /** The same for pixels that are worked out from files, again when a lost context is restored. */
    void addDerivedMap(Material material, TextureAttribute map, ManagedPixels.Source source) {
        if (!images.containsKey(source)) images.put(source, new Image(null, false, source));
        attach(material, map, images.get(source));
    }

    private void attach(Material material, TextureAttribute added, Image image) {
        TextureDescriptor<Texture> sampler = added.textureDescription;
        if (sampler.minFilter == null) sampler.minFilter = TextureFilter.MipMapLinearLinear;
        if (sampler.magFilter == null) sampler.magFilter = TextureFilter.Linear;
        if (sampler.uWrap == null) sampler.uWrap = TextureWrap.Repeat;
        if (sampler.vWrap == null) sampler.vWrap = TextureWrap.Repeat;
        TextureAttribute replaced = (TextureAttribute) material.get(added.type);
        if (replaced != null) maps.remove(replaced);
        if (added.type == SurfaceMapAttribute.Metalness
                && added instanceof SurfaceMapAttribute
                && image.pixels.lacksBlue()) {
            material.set(new SurfaceMapAttribute(added.type, null).amount(0));
            return;
        }
        material.set(added);
        maps.put(added, image);
    }

    /** The file of a map that {@code addMap} has set on a material; null if it was given an image. */
    public @Null FileHandle fileOf(TextureAttribute map) {
        return maps.get(map).file;
    }

    /** Whether that map came from a bump slot, where a grey image is right. */
    public boolean isFromBumpSlot(TextureAttribute map) {
        return maps.get(map).bump;
    }

    /** Creates the meshes and textures, once, on the rendering thread. The caller disposes the returned model. */
    public Model upload() {
        for (ObjectMap.Entry<TextureAttribute, Image> map : maps) {
            Image image = map.value;
            if (image.texture == null) {
                image.texture = image.pixels.toTexture();
                model.manageDisposable(image.texture);
            }
            map.key.textureDescription.texture = image.texture;
        }
        for (MeshData mesh : meshes) mesh.upload(model);
        model.calculateTransforms();
        dispose();
        return model;
    }

    /** Frees what has not been uploaded. An uploaded model is not touched. */
    @Override
    public void dispose() {
        for (Image image : images.values()) image.pixels.dispose();
        meshes.clear();
    }

    static TextureAttribute asNormalMap(TextureAttribute bump) {
        return new TextureAttribute(
                TextureAttribute.Normal,
                bump.textureDescription,
                bump.offsetU,
                bump.offsetV,
                bump.scaleU,
                bump.scaleV,
                bump.uvIndex);
    }
}
