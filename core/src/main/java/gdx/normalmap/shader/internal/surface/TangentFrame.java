package gdx.normalmap.shader.internal.surface;

import gdx.normalmap.Variant;

/**
 * A method of transforming a normal map's vector onto the surface. It is the method really used for a {@link Variant},
 * given what the mesh and the device support.
 */
public enum TangentFrame {
    OFF("off", Source.NONE),
    DERIVATIVE("derivative", Source.DERIVATIVES),
    COTANGENT("cotangent", Source.DERIVATIVES),
    VERTEX("vertex", Source.TANGENTS),
    GRAM_SCHMIDT("gram-schmidt", Source.TANGENTS),
    TANGENT_LIGHT("tangent-light", Source.TANGENTS),
    OBJECT("object", Source.NONE),
    TRIPLANAR("triplanar", Source.NONE),
    PLANAR("planar", Source.NONE);

    /** What a frame is built from, besides the normal. */
    enum Source {
        NONE,
        DERIVATIVES,
        TANGENTS
    }

    static final TangentFrame[] ALL = values();

    /** The name of this frame's GLSL file in glsl/surface/frame, without the extension. */
    final String file;

    final Source source;

    TangentFrame(String file, Source source) {
        this.file = file;
        this.source = source;
    }

    /** Returns the frame that a variant requests, before any fallback for what the mesh or the device lacks. */
    static TangentFrame of(Variant variant) {
        if (variant == Variant.DERIVATIVE) return DERIVATIVE;
        if (variant == Variant.COTANGENT) return COTANGENT;
        if (variant == Variant.GRAM_SCHMIDT) return GRAM_SCHMIDT;
        return variant == Variant.TANGENT_LIGHT ? TANGENT_LIGHT : VERTEX;
    }
}
