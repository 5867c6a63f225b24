package gdx.normalmap.shader.internal.effect;

import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Uniform;

/** A uniform that a game's GLSL declares. */
final class EffectUniform {
    private static final int MAX_LENGTH = 1024;

    /** The types that an effect's uniform can have. */
    enum Kind {
        FLOAT("float", 1, 1),
        VEC2("vec2", 2, 1),
        VEC3("vec3", 3, 1),
        VEC4("vec4", 4, 1),
        MAT3("mat3", 3, 3),
        MAT4("mat4", 4, 4),
        INT("int", 1, 1),
        BOOL("bool", 1, 1),
        SAMPLER("sampler2D", 0, 0);

        final String glsl;
        final int width, rows;

        Kind(String glsl, int width, int rows) {
            this.glsl = glsl;
            this.width = width;
            this.rows = rows;
        }
    }

    final String name;
    final Kind kind;

    /** The number of array elements, or 1 if the uniform is not an array. */
    final int length;

    /** The uniform's name in the linked program: prefixed, and with [0] for an array. */
    final String linkedName;

    EffectUniform(GlslTokens tokens, String type, int at) {
        name = tokens.get(at);
        Kind found = null;
        for (Kind each : Kind.values()) found = each.glsl.equals(type) ? each : found;
        if (found == null) {
            throw tokens.error(
                    at,
                    "an effect's uniform is a float, an int, a bool, a vec2 to vec4, a mat3, a mat4 or a sampler2D.");
        }
        kind = found;
        if (tokens.isAmong(at + 1, "=")) {
            throw tokens.error(at, "OpenGL ES gives a uniform no value here. Set it from the game.");
        }
        boolean array = tokens.isAmong(at + 1, "[");
        length = !array ? 1 : tokens.get(at + 2).matches("[1-9]\\d{0,3}") ? Integer.parseInt(tokens.get(at + 2)) : 0;
        if (array
                && (length == 0
                        || length > MAX_LENGTH
                        || kind.compareTo(Kind.INT) >= 0
                        || !tokens.isAmong(at + 3, "]"))) {
            throw tokens.error(
                    at,
                    "an array must be of floats, vectors or matrices, with a plain number up to " + MAX_LENGTH
                            + " as its length.");
        }
        linkedName = EffectCode.prefixed(name) + (array ? "[0]" : "");
    }

    int floats() {
        return kind.width * kind.rows * length;
    }

    void addTo(Cost.Rows rows) {
        // Each element of a uniform array takes a vector register of its own.
        int width = length > 1 && kind.width < 3 ? 4 : kind.width;
        rows.add(width, kind.rows * length);
    }

    void upload(Uniform uniform, float[] v) {
        if (kind == Kind.INT || kind == Kind.BOOL) {
            uniform.setInt(Math.round(v[0]));
        } else if (kind.rows > 1) {
            uniform.setMatrices(kind.rows, v, length);
        } else {
            uniform.setVectors(kind.width, v, length);
        }
    }
}
