package gdx.normalmap.shader.internal.effect;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.ObjectSet;
import gdx.normalmap.BadInputException;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.UserCode;

/**
 * A game's custom GLSL effect, parsed so that it can be appended to any program. The effect's entry points are its hook
 * functions: deform, surface and finish. Each shader gets only the declarations that its hooks use, so that, for
 * example, a discard stays out of the vertex shader. The game's identifiers get a prefix, so that they cannot collide
 * with the module's. Line numbers are preserved.
 */
public final class EffectCode extends UserCode {

    private static final String LONG_SURFACE = "void surface(inout vec4 color, inout vec3 emission, inout vec3 normal,"
            + " inout float roughness, inout float metalness)";
    private static final String[] HOOKS = {
        "vec3 deform(vec3 position)",
        "void surface(inout vec4 color, inout vec3 emission)",
        LONG_SURFACE,
        "vec4 finish(vec4 color, vec3 normal, vec3 toEye)"
    };

    /**
     * The built-in inputs of hooks that an effect may shadow with a declaration of its own. Effects that already use
     * these names for something else must keep working.
     */
    private static final String SHADOWABLE = "uv1 tangentToWorld";

    private static final String TYPES =
            "float int bool vec2 vec3 vec4 ivec2 ivec3 ivec4 bvec2 bvec3 bvec4 mat2 mat3 mat4 sampler2D";
    private static final String PRECISIONS = "lowp mediump highp";

    final Array<EffectUniform> uniforms = new Array<>();

    /**
     * The tokens used by the vertex hook (deform), directly or through other declarations, including the hook's name.
     */
    public final ObjectSet<String> inVertex;
    /** The tokens used by the fragment hooks (surface and finish), directly or indirectly, including their names. */
    public final ObjectSet<String> inFragment;
    /** The tokens used by the finish hook alone, directly or indirectly, including its name. */
    public final ObjectSet<String> inFinish;

    /** Whether the surface hook has the five-parameter form, with normal, roughness and metalness. */
    boolean longSurface;
    /** Whether the surface hook uses its roughness parameter. */
    boolean usesRoughness;
    /** Whether the surface hook uses its metalness parameter. */
    boolean usesMetalness;

    private final GlslTokens tokens;
    private final Array<GlslDeclaration> declarations = new Array<>();
    private final ObjectSet<String> hooks = new ObjectSet<>();
    private final ObjectSet<String> globals = ObjectSet.with("uv", "vertexColor", "worldPosition");
    private final ObjectSet<String> locals = new ObjectSet<>();

    /** @throws BadInputException if a top-level declaration is malformed; only the driver checks function bodies */
    public EffectCode(String name, String source) {
        super(name, source);
        tokens = new GlslTokens(name, source);
        for (int at = 0; at < tokens.size(); at = declarations.peek().end) {
            declarations.add(new GlslDeclaration(tokens, at));
        }
        for (GlslDeclaration declaration : declarations) declare(declaration);
        if (hooks.isEmpty()) {
            throw new BadInputException(
                    name + ":1", "it has no hook. Define one at least: " + new Array<>(HOOKS).toString("; ") + ".");
        }
        findLocals();
        inVertex = reach("deform");
        inFragment = reach("surface", "finish");
        inFinish = reach("finish");
    }

    public boolean has(String hook) {
        return hooks.contains(hook);
    }

    public boolean hasLongSurface() {
        return longSurface;
    }

    /**
     * Whether hooks read a built-in input (uv1 or tangentToWorld) that the effect has not shadowed.
     *
     * @param reached the tokens that those hooks use, such as {@link #inFragment}
     */
    public boolean reads(String input, ObjectSet<String> reached) {
        return reached.contains(input) && !globals.contains(input);
    }

    public boolean samplesInVertex() {
        for (int i = 0; i < uniforms.size; i++) {
            EffectUniform uniform = uniforms.get(i);
            if (uniform.kind == EffectUniform.Kind.SAMPLER && inVertex.contains(uniform.name)) return true;
        }
        return false;
    }

    /** Whether the fragment shader's hooks call dFdx, dFdy or fwidth. */
    public boolean takesDerivatives() {
        return inFragment.contains("dFdx") || inFragment.contains("dFdy") || inFragment.contains("fwidth");
    }

    @Override
    public String text(FeatureKey key, boolean vertex) {
        if (vertex ? !key.has(EffectStage.DEFORM_HOOK) : !EffectStage.hasPixelHooks(key)) return "";
        ObjectSet<String> reached = vertex ? inVertex : inFragment;
        StringBuilder out = new StringBuilder();
        int line = 1;
        for (int i = 0; i < declarations.size; i++) {
            GlslDeclaration declaration = declarations.get(i);
            if (!declaration.is("#") && !declaration.declaresAny(reached)) continue;
            for (int at = declaration.start; at < declaration.end; at++) {
                for (; line < tokens.line(at); line++) out.append('\n');
                if (tokens.followsSpace(at) || at == declaration.start) out.append(' ');
                String word = rewritten(at);
                out.append(!vertex && word.equals("texture2D") ? "hookTexture" : word);
                if (at == declaration.start && needsOnePrecision(declaration)) out.append(" SHARED_PRECISION");
            }
        }
        return out.append('\n').toString();
    }

    /**
     * Returns a game's identifier with its prefix. A 0 is inserted where the result would otherwise have two
     * underscores in a row, which GLSL forbids, or would be the name of a built-in input.
     */
    static String prefixed(String name) {
        return PREFIX + (name.startsWith("_") || isShadowable(name) ? "0" : "") + name;
    }

    private static boolean isShadowable(String word) {
        return (" " + SHADOWABLE + " ").contains(" " + word + " ");
    }

    private void declare(GlslDeclaration declaration) {
        for (int i = 0; i < declaration.names.size; i++) {
            int at = declaration.names.get(i);
            boolean fresh = globals.add(tokens.get(at));
            if (declaration.is("uniform") && fresh) uniforms.add(new EffectUniform(tokens, typeOf(declaration), at));
            if (declaration.function && tokens.isAmong(at, "deform surface finish")) declareHook(declaration, at);
        }
    }

    private void findLocals() {
        String types = TYPES;
        for (int at = 1; at < tokens.size(); at++) {
            if (tokens.isAmong(at - 1, "struct")) types += " " + tokens.get(at);
            if (tokens.isAmong(at - 1, types) && tokens.isName(at) && !isSwizzle(tokens.get(at))) {
                locals.add(tokens.get(at));
            }
        }
    }

    private void declareHook(GlslDeclaration declaration, int nameAt) {
        StringBuilder types = new StringBuilder();
        IntArray parameters = new IntArray();
        for (int at = declaration.start; !tokens.isAmong(at, "{"); at++) {
            if (tokens.isAmong(at, TYPES + " void inout out")) types.append(tokens.get(at));
            if (tokens.isAmong(at + 1, ", )")) parameters.add(at);
        }
        Array<String> forms = new Array<>();
        String found = null;
        for (String hook : HOOKS) {
            if (!hook.contains(" " + tokens.get(nameAt) + "(")) continue;
            forms.add(hook);
            if (types.toString().equals(hook.replaceAll("\\w+[(,)]| ", ""))) found = hook;
        }
        if (found == null) throw tokens.error(nameAt, "this hook must be declared as: " + forms.toString("; or as: "));
        boolean again = !hooks.add(tokens.get(nameAt)) && forms.size > 1;
        if (again && longSurface != found.equals(LONG_SURFACE)) {
            throw tokens.error(nameAt, "surface is defined in both of its forms. Keep one.");
        }
        if (!found.equals(LONG_SURFACE)) return;
        longSurface = true;
        usesRoughness |= isUsed(parameters.get(3), declaration);
        usesMetalness |= isUsed(parameters.get(4), declaration);
    }

    private boolean isUsed(int parameter, GlslDeclaration hook) {
        for (int i = 0; i < declarations.size; i++) {
            GlslDeclaration each = declarations.get(i);
            if ((each == hook || each.is("#")) && each.repeats(parameter)) return true;
        }
        return false;
    }

    private ObjectSet<String> reach(String... roots) {
        ObjectSet<String> words = new ObjectSet<>();
        for (String root : roots) {
            if (hooks.contains(root)) words.add(root);
        }
        // Declarations precede their uses, so one backward pass nearly always finds everything that the hooks use.
        for (int known = 0; known < words.size; ) {
            known = words.size;
            for (int i = declarations.size - 1; i >= 0; i--) {
                GlslDeclaration declaration = declarations.get(i);
                if (declaration.is("uniform") || !declaration.declaresAny(words)) continue;
                for (int at = declaration.start; at < declaration.end; at++) {
                    String word = tokens.get(at);
                    if (words.contains(word)) continue;
                    if (!isShadowable(word) || globals.contains(word) || declaration.usesWithoutDeclaring(word)) {
                        words.add(word);
                    }
                }
            }
        }
        return words;
    }

    private String rewritten(int at) {
        String word = tokens.get(at);
        if (!tokens.isName(at)) return word;
        if (tokens.isAmong(at, PRECISIONS)) return ""; // GLSL 1.20 has no precision qualifiers
        boolean called = tokens.isAmong(at + 1, "(");
        if (tokens.isAmong(at - 1, ".") && isSwizzle(word)) return word;
        if (isShadowable(word) && !globals.contains(word)) return PREFIX + word;
        if (globals.contains(word) || locals.contains(word) && !called) return prefixed(word);
        return called && word.matches("texture(Proj)?(Lod)?") ? word.replace("texture", "texture2D") : word;
    }

    /**
     * Whether this declares a uniform that both shaders use. OpenGL ES refuses to link such a uniform unless it has the
     * same precision in both.
     */
    private boolean needsOnePrecision(GlslDeclaration declaration) {
        return declaration.is("uniform")
                && !"bool".equals(typeOf(declaration))
                && declaration.declaresAny(inVertex)
                && declaration.declaresAny(inFragment);
    }

    private String typeOf(GlslDeclaration uniform) {
        return tokens.get(uniform.start + (tokens.isAmong(uniform.start + 1, PRECISIONS) ? 2 : 1));
    }

    private static boolean isSwizzle(String word) {
        return word.length() <= 4 && word.matches("[xyzw]+|[rgba]+|[stpq]+");
    }
}
