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

    private static final TangentFrame[] ALL = values();

    /** Its file in glsl/surface/frame. */
    final String file;

    final Source source;

    TangentFrame(String file, Source source) {
        this.file = file;
        this.source = source;
    }

    static TangentFrame at(int ordinal) {
        return ALL[ordinal];
    }

    /** The frame that a variant asks for, before the mesh and the device have their say. */
    static TangentFrame of(Variant variant) {
        switch (variant) {
            case OFF:
                return OFF;
            case DERIVATIVE:
                return DERIVATIVE;
            case COTANGENT:
                return COTANGENT;
            case GRAM_SCHMIDT:
                return GRAM_SCHMIDT;
            case TANGENT_LIGHT:
                return TANGENT_LIGHT;
            default:
                return VERTEX;
        }
    }
}
