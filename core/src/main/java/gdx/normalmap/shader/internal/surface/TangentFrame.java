package gdx.normalmap.shader.internal.surface;

import gdx.normalmap.Variant;

/** A way to take the map's vector to the surface: what a {@link Variant} comes to for one mesh on one device. */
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

    /** Its file in glsl/surface/frame. */
    final String file;

    final Source source;

    TangentFrame(String file, Source source) {
        this.file = file;
        this.source = source;
    }

    /** The frame that a variant asks for, before the mesh and the device have their say. */
    static TangentFrame of(Variant variant) {
        if (variant == Variant.DERIVATIVE) return DERIVATIVE;
        if (variant == Variant.COTANGENT) return COTANGENT;
        if (variant == Variant.GRAM_SCHMIDT) return GRAM_SCHMIDT;
        return variant == Variant.TANGENT_LIGHT ? TANGENT_LIGHT : VERTEX;
    }
}
