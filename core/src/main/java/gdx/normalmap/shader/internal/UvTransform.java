package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;

/** Reads where a map lies on its mesh. */
final class UvTransform {
    private UvTransform() {}

    static boolean same(TextureAttribute a, TextureAttribute b) {
        return a.uvIndex == b.uvIndex
                && a.scaleU == b.scaleU
                && a.scaleV == b.scaleV
                && offsetU(a) == offsetU(b)
                && offsetV(a) == offsetV(b);
    }

    static float offsetU(TextureAttribute map) {
        TextureDescriptor<Texture> sampler = map.textureDescription;
        return withoutRepeats(map.offsetU, sampler.uWrap != null ? sampler.uWrap : sampler.texture.getUWrap());
    }

    static float offsetV(TextureAttribute map) {
        TextureDescriptor<Texture> sampler = map.textureDescription;
        return withoutRepeats(map.offsetV, sampler.vWrap != null ? sampler.vWrap : sampler.texture.getVWrap());
    }

    /** A map that has scrolled for an hour would leave the UVs too coarse for derivatives. Mirrored, a period is 2. */
    private static float withoutRepeats(float offset, TextureWrap wrap) {
        return Math.abs(offset) < 2 || wrap == TextureWrap.ClampToEdge ? offset : offset % 2;
    }
}
