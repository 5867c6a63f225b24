package gdx.normalmap.shader;

import gdx.normalmap.Variant;

/** A way to take the map's vector to the surface: what a {@link Variant} comes to for one mesh on one device. */
enum Frame {
    OFF("off", Source.NONE, 1),
    DERIVATIVE("derivative", Source.DERIVATIVES, 2),
    COTANGENT("cotangent", Source.DERIVATIVES, 2),
    VERTEX("vertex", Source.TANGENTS, 2),
    GRAM_SCHMIDT("gram-schmidt", Source.TANGENTS, 2),
    TANGENT_LIGHT("tangent-light", Source.TANGENTS, 2),
    OBJECT("object", Source.NONE, 1),
    SPRITE("sprite", Source.NONE, 1);

    /** What a frame is built from, besides the normal. */
    enum Source {
        NONE,
        DERIVATIVES,
        TANGENTS
    }

    private static final Frame[] ALL = values();

    /** Its file in glsl/frame. */
    final String file;

    final Source source;

    /** The varying vectors that it takes, without those that depend on lights or bones. */
    final int varyings;

    Frame(String file, Source source, int varyings) {
        this.file = file;
        this.source = source;
        this.varyings = varyings;
    }

    static Frame at(int ordinal) {
        return ALL[ordinal];
    }

    /** The frame that a variant asks for, before the mesh and the device have their say. */
    static Frame of(Variant variant) {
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
