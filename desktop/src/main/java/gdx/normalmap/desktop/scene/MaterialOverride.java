package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.Lighting;
import gdx.normalmap.ToneMapping;
import gdx.normalmap.Variant;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.importer.RotatedTextureAttribute;
import gdx.normalmap.desktop.settings.LauncherKeys.Inspection;
import gdx.normalmap.desktop.settings.LauncherKeys.Relief;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.internal.settings.Option;
import gdx.normalmap.internal.settings.Overrides;
import gdx.normalmap.maps.Convention;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;

/** Applies the launcher's settings to one material, keeping the original attributes so as to restore them. */
final class MaterialOverride {
    private static final Color FLAT_NORMAL = new Color(0.5f, 0.5f, 1, 1);
    private static final long PBR = SurfaceMapAttribute.Roughness | SurfaceMapAttribute.Metalness;
    private static final long GLOSS =
            ColorAttribute.Specular | TextureAttribute.Specular | FloatAttribute.Shininess | PBR;
    /** The base colour to which tone fitting (setting "fitTones") raises black. */
    private static final float DARKEST = 0.2f;

    /** The highest value that a lit colour may reach under tone fitting, just short of clipping. */
    private static final float BRIGHTEST = 0.98f;

    /**
     * The brightest base colour that does not clip under an environment map. Every map is assumed to be about as bright
     * as the built-in studio.
     */
    private static final float IMAGE_LIT_WHITE = 0.8f;

    private static final double GAMMA = 2.3;

    /**
     * Every setting that affects a material. Materials are reconfigured only when this record changes.
     *
     * @param imageLit whether there is an environment map
     * @param white the brightest base colour that does not clip, with lighting in gamma space
     * @param linearWhite the brightest base colour that does not clip, with lighting in linear space
     */
    record Inputs(
            Settings.Layers layers,
            Convention convention,
            Lighting lighting,
            boolean strengthGiven,
            @Null Boolean doubleSided,
            Inspection inspect,
            boolean fitTones,
            boolean imageLit,
            boolean gltf,
            float white,
            float linearWhite) {
        static Inputs of(Settings settings) {
            Path model = settings.source().model();
            return new Inputs(
                    settings.layers,
                    settings.shading.convention,
                    settings.shading.lighting,
                    settings.strengthGiven,
                    settings.doubleSided,
                    settings.inspect,
                    settings.fitTones && settings.isLit() && model != null,
                    settings.source().surroundings() != null,
                    model != null && FileKinds.extension(model).startsWith("gl"),
                    white(settings, 1),
                    white(settings, GAMMA));
        }

        private static float white(Settings settings, double power) {
            if (!settings.hasHemisphere()) return IMAGE_LIT_WHITE;
            Color sky = settings.hemisphere.sky, sun = settings.sun == null ? Color.BLACK : settings.sun.color();
            double light = 0.5;
            for (float[] channel : new float[][] {{sky.r, sun.r}, {sky.g, sun.g}, {sky.b, sun.b}}) {
                light = Math.max(light, Math.pow(channel[0], power) + Math.pow(channel[1], power));
            }
            return (float) (Math.pow(BRIGHTEST, power) / light);
        }
    }

    final ReliefSwitch relief;

    private final Material material;
    private final Array<Attribute> original = new Array<>();
    private @Null EffectAttribute effect;
    private @Null Inputs inputs;
    private boolean projected;

    MaterialOverride(Material material) {
        this.material = material;
        material.forEach(original::add);
        relief = new ReliefSwitch(material);
    }

    /**
     * Restores the material's original attributes, and then applies the settings.
     *
     * @param grid supplies the test texture for the UV inspection view
     */
    void configure(Inputs wanted, EffectFile effectFile, Supplier<Texture> grid) {
        material.clear();
        material.set(original);
        inputs = wanted;
        projected = false;
        relief.configure(inputs.layers);
        NormalMapAttribute own = material.get(NormalMapAttribute.Type) instanceof NormalMapAttribute attribute
                ? attribute.copy()
                : new NormalMapAttribute();
        // Only DirectX overrides the material's green convention. The default, OpenGL, must not replace the convention
        // that was detected for a texture set.
        if (inputs.convention == Convention.DIRECTX) own.convention(null);
        material.set(inputs.strengthGiven ? own.strength(Float.NaN) : own);
        if (inputs.doubleSided != null) {
            material.set(IntAttribute.createCullFace(inputs.doubleSided ? GL20.GL_NONE : GL20.GL_BACK));
        }

        if (inputs.inspect != Inspection.NONE) {
            effect = effectFile.inspecting();
            inspect(own.lighting(Lighting.GAMMA).toneMapping(ToneMapping.NONE), grid);
        } else if (inputs.fitTones && needsFitting()) {
            effect = effectFile.fittingTones();
            fitTones(own);
        } else {
            effect = effectFile.own();
        }
        if (effect != null) material.set(effect);
        if (inputs.imageLit && inputs.inspect == Inspection.NONE && !material.has(unlit())) {
            own.lighting(inputs.lighting);
        }
    }

    void show(Set<Relief> on) {
        relief.show(on);
        if (projected == on.contains(Relief.TRIPLANAR)) return;
        projected = !projected;
        float size = inputs.layers.triplanarSize() != null ? inputs.layers.triplanarSize() : 1;
        ((NormalMapAttribute) material.get(NormalMapAttribute.Type))
                .triplanar(size, inputs.layers.sharpness(), false, projected ? -1 : 0);
    }

    void pose(double seconds) {
        EffectFile.setTime(effect, seconds);
    }

    /** Sets the grey level of the untextured surface. Only valid while the setting {@code inspect} is not "none". */
    void setGrey(float grey) {
        effect.set(EffectFile.MIX, grey, 0, 0);
    }

    /**
     * Whether the base colour's range should be compressed. Not for a self-lit material, nor for a PBR material under
     * an environment map, where tone mapping prevents clipping and reflections keep the bumps visible.
     */
    private boolean needsFitting() {
        boolean pbr = inputs.gltf || (material.getMask() & PBR) != 0;
        return !isSelfLit() && !(inputs.imageLit && pbr);
    }

    /** Whether the material is unlit, or is black and emissive, which is how some formats store an unlit material. */
    private boolean isSelfLit() {
        boolean glows = material.has(TextureAttribute.Emissive)
                || material.get(ColorAttribute.Emissive) instanceof ColorAttribute glow && !isBlack(glow.color);
        return material.has(unlit())
                || glows && material.get(ColorAttribute.Diffuse) instanceof ColorAttribute own && isBlack(own.color);
    }

    private static boolean isBlack(Color color) {
        return color.r + color.g + color.b == 0;
    }

    private void fitTones(NormalMapAttribute own) {
        if (!effect.hasUniform(EffectFile.TONES)) return;
        boolean linear = Overrides.choice(own, Option.LIGHTING, inputs.lighting) == Lighting.LINEAR;
        effect.set(
                EffectFile.TONES,
                (float) Math.pow(DARKEST, linear ? GAMMA : 1),
                linear ? inputs.linearWhite : inputs.white);
    }

    private void inspect(NormalMapAttribute own, Supplier<Texture> grid) {
        TextureAttribute normals = (TextureAttribute) material.get(TextureAttribute.Normal);
        material.remove(
                GLOSS | SurfaceMapAttribute.Occlusion | TextureAttribute.Emissive | ColorAttribute.Emissive | unlit());
        setGrey(0.9f * inputs.white);
        if (inputs.inspect == Inspection.CLAY) {
            material.set(ColorAttribute.createSpecular(0.07f, 0.07f, 0.07f, 1), FloatAttribute.createShininess(24));
            return;
        }
        own.variant(Variant.OFF);
        material.remove(BlendingAttribute.Type | FloatAttribute.AlphaTest);
        if (inputs.inspect == Inspection.MAP) {
            material.set(ColorAttribute.createEmissive(normals == null ? FLAT_NORMAL : Color.WHITE));
            if (normals != null) material.set(RotatedTextureAttribute.copyAs(TextureAttribute.Emissive, normals));
            effect.set(EffectFile.MIX, 0, 0, 1);
        } else if (inputs.inspect == Inspection.UVS) {
            TextureAttribute cells = TextureAttribute.createEmissive(grid.get());
            if (normals != null) cells.uvIndex = normals.uvIndex;
            material.set(cells, ColorAttribute.createEmissive(Color.WHITE));
            effect.set(EffectFile.MIX, 0, 0.5f * inputs.white, 0.55f);
        }
    }

    /** The type bit of the attribute that marks glTF's unlit materials, or 0 if that type is not registered yet. */
    private static long unlit() {
        return Attribute.getAttributeType("unlit");
    }
}
