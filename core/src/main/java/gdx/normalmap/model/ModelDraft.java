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
 * A model that has been read, on any thread, but is not yet on the GPU. A file reader fills in the draft, and
 * {@link #upload} then creates the meshes and textures. Dispose a draft that will not be uploaded, to free its decoded
 * images.
 */
public final class ModelDraft implements Disposable {
    /**
     * The model being built. It has its nodes, materials and animations already; {@link #upload} adds its meshes and
     * textures.
     */
    public final Model model;

    public final Array<MeshData> meshes = new Array<>();

    /** Messages about problems that do not stop the model from drawing, such as a missing texture. */
    public final Array<String> warnings = new Array<>();

    /**
     * The files that the model refers to, for a caller that watches them for changes. A missing file is listed at the
     * path where it was expected.
     */
    public final Array<FileHandle> files = new Array<>();

    private final ObjectMap<Object, Image> images = new ObjectMap<>();
    private final IdentityMap<TextureAttribute, Image> maps = new IdentityMap<>();

    /** A decoded image and its texture, shared by all materials that use the image. */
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

    /** Starts a draft of {@code model}, which must have no meshes or textures yet. */
    public ModelDraft(Model model) {
        this.model = model;
    }

    /**
     * Finds a file that the file {@code referrer} refers to by {@code name}. Tolerates backslashes, wrong letter case,
     * and an absolute path from the artist's computer.
     *
     * @return null, after adding a warning, if the file is not found
     */
    public @Null FileHandle locate(FileHandle referrer, String name) {
        FileHandle found = FileFinder.find(referrer, name);
        files.add(found != null ? found : FileFinder.expected(referrer, name));
        if (found == null) warn(referrer.path() + ": cannot find \"" + name + "\". Put it beside the model.");
        return found;
    }

    /** Adds a warning, unless the same text is already in {@link #warnings}. */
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

    /**
     * Adds a map as {@code addMap} does, except that an unreadable file adds a warning instead of throwing.
     *
     * @return false if the file could not be read, and the map was left out
     */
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
     * Applies an opacity mask to a material, and turns on blending and the alpha test. The mask's alpha, or its
     * red channel if the mask is opaque, becomes the alpha of the diffuse map. The mask thus shares the diffuse map's
     * UVs, and must be added after that map. An unreadable mask only adds a warning.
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

    /**
     * Whether more than 1% of a map's image is mostly transparent. The map must have been added to this draft, and not
     * yet uploaded. Always false in a browser.
     */
    public boolean hasHoles(TextureAttribute map) {
        return maps.get(map).pixels.hasHoles();
    }

    /**
     * Decodes an image and sets {@code map} on the material; {@link #upload} creates the texture. A bump map becomes
     * the material's normal map, or is ignored if the material has one. The image in a bump slot is used unchanged if
     * it is really a normal map, and is otherwise converted with brightness as height. A black metalness map becomes a
     * constant metalness of 0, which is cheaper to draw.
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

    /**
     * Sets {@code map} on the material, with pixels from memory instead of a file. The texture keeps a reference to
     * {@code picture}, and uploads it again after a lost context.
     */
    public void addMap(Material material, TextureAttribute map, Picture picture) {
        if (!images.containsKey(picture)) images.put(picture, new Image(null, false, picture::toPixmap));
        attach(material, map, images.get(picture));
    }

    /**
     * Sets {@code map} on the material, with pixels that {@code source} computes from other images. The source is
     * called again when a lost context is restored.
     */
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

    /** The file of a map that {@code addMap} has set on a material; null if the map's pixels came from memory. */
    public @Null FileHandle fileOf(TextureAttribute map) {
        return maps.get(map).file;
    }

    /** Whether an added normal map was made from the image in a bump slot, where a greyscale file is not a mistake. */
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

    /** Frees the decoded images and mesh data that have not been uploaded. An uploaded model is not affected. */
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
