package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.utils.Disposable;
import gdx.normalmap.BadInputException;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.settings.UniformValue;
import gdx.normalmap.model.Pictures;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The uniform values that the settings give an effect, and the textures loaded for its sampler uniforms. */
final class EffectUniforms implements Disposable {
    private final List<UniformValue> values;
    private final Map<Path, Texture> textures = new HashMap<>();

    EffectUniforms(List<UniformValue> values) {
        this.values = values;
    }

    /**
     * Sets every uniform value on {@code effect}, and loads each image on first use.
     *
     * @throws BadInputException if a value does not match a uniform of the effect, or an image cannot be read
     */
    EffectAttribute applyTo(EffectAttribute effect) {
        for (UniformValue value : values) {
            try {
                if (value.image() == null) {
                    effect.set(value.name(), value.numbers());
                } else {
                    effect.set(value.name(), textures.computeIfAbsent(value.image(), EffectUniforms::load));
                }
            } catch (IllegalArgumentException e) {
                throw value.setting().error(e.getMessage());
            }
        }
        return effect;
    }

    private static Texture load(Path image) {
        Texture texture = Pictures.texture(FileKinds.handle(image));
        texture.setAnisotropicFilter(4);
        return texture;
    }

    @Override
    public void dispose() {
        textures.values().forEach(Texture::dispose);
    }
}
