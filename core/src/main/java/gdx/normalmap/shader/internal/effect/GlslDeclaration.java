package gdx.normalmap.shader.internal.effect;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.ObjectSet;

/** One function, variable list, struct or preprocessor line at the top level of a game's GLSL: a range of tokens. */
final class GlslDeclaration {
    final int start;
    final int end;

    /** The token indices of the names that this declaration declares. */
    final IntArray names = new IntArray();

    /** Whether this declaration is a function definition, with a body. */
    boolean function;

    private final GlslTokens tokens;

    /** Reads the declaration that starts at this token. */
    GlslDeclaration(GlslTokens tokens, int start) {
        this.tokens = tokens;
        this.start = start;
        end = is("#") ? readDirective() : readStatement();
    }

    boolean is(String firstToken) {
        return tokens.get(start).equals(firstToken);
    }

    boolean declaresAny(ObjectSet<String> wanted) {
        for (int i = 0; i < names.size; i++) {
            if (wanted.contains(tokens.get(names.get(i)))) return true;
        }
        return false;
    }

    /** Whether the token at this index declares a parameter, a variable or a struct member, rather than using one. */
    boolean introduces(int at) {
        if (!tokens.isName(at)) return false;
        int open = 0;
        boolean closed = false;
        for (int i = start; i < at; i++) {
            open += tokens.isAmong(i, "( [") ? 1 : tokens.isAmong(i, ") ]") ? -1 : 0;
            closed |= tokens.isAmong(i, ")");
        }
        if (is("#")) return open > 0 && !closed && tokens.isAmong(start + 3, "(") && !tokens.followsSpace(start + 3);
        if (tokens.isAmong(at - 1, ",")) return open == 0;
        return at > start && tokens.isName(at - 1) && !tokens.isAmong(at - 1, "return else do");
    }

    /** Whether this declaration uses a variable of the given name without declaring that variable itself. */
    boolean usesWithoutDeclaring(String name) {
        boolean used = false;
        for (int at = start; at < end; at++) {
            if (!tokens.get(at).equals(name) || tokens.isAmong(at - 1, ".")) continue;
            if (introduces(at)) return false;
            used = true;
        }
        return used;
    }

    /** Whether the text of the token at this index also occurs at another index within this declaration. */
    boolean repeats(int token) {
        for (int at = start; at < end; at++) {
            if (at != token && tokens.get(at).equals(tokens.get(token))) return true;
        }
        return false;
    }

    private int readDirective() {
        if (tokens.isAmong(start + 1, "version extension include line")) {
            throw tokens.error(start, "an effect has no #" + tokens.get(start + 1) + " line. Leave it out.");
        }
        if (tokens.isAmong(start + 1, "define")) names.add(start + 2);
        int at = start;
        while (at < tokens.size() && tokens.line(at) == tokens.line(start)) at++;
        return at;
    }

    private int readStatement() {
        if (tokens.isAmong(start, "attribute varying in out layout")) {
            throw tokens.error(
                    start,
                    "an effect can declare uniforms, constants and functions, but no " + tokens.get(start) + ".");
        }
        boolean initialiser = false;
        for (int at = start, depth = 0; at < tokens.size(); at++) {
            if (depth == 0) {
                if (tokens.isAmong(at, ";")) return at + 1;
                if (tokens.isAmong(at, "= ,")) initialiser = tokens.isAmong(at, "=");
                function |= tokens.isAmong(at, "{") && tokens.isAmong(at - 1, ")");
                boolean named = at > start && tokens.isName(at) && tokens.isAmong(at + 1, "( [ { = , ;");
                if (named && !initialiser && !is("precision")) names.add(at);
            }
            if (tokens.isAmong(at, "( [ {")) depth++;
            if (tokens.isAmong(at, ") ] }") && --depth < 0) {
                throw tokens.error(at, "this " + tokens.get(at) + " closes nothing.");
            }
            if (depth == 0 && function) return at + 1;
        }
        throw tokens.error(start, "what starts here never ends. A ; or a closing bracket is missing.");
    }
}
