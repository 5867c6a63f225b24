package gdx.normalmap.config;

import java.util.Locale;

/** Formats words for config files and error messages, and suggests corrections for misspelt words. */
final class Words {
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** Normalises a word to its config-file spelling: GRAM_SCHMIDT and "Gram Schmidt" both become gram-schmidt. */
    static String spelling(String word) {
        return word.trim().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    /** Quotes text for an error message, cutting long text short and replacing control characters with "?". */
    static String quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + start.replaceAll("[\\x00-\\x1F]", "?") + '"';
    }

    static String list(String[] words) {
        StringBuilder out = new StringBuilder();
        for (String word : words) out.append(out.length() > 0 ? ", " : "").append(word);
        return out.toString();
    }

    /**
     * Returns ' Did you mean "x"?' for the word closest to {@code typed}, or an empty string if none is close. A dotted
     * key also counts as close if only its last part is.
     */
    static String suggestion(String typed, String[] words) {
        if (typed.length() > LONGEST_QUOTE) return "";
        String wanted = spelling(typed), best = null;
        int least = 3 + wanted.length() / 4;
        for (String word : words) {
            String candidate = spelling(word);
            int distance = Math.min(distance(wanted, candidate), 3 + distance(lastPart(wanted), lastPart(candidate)));
            if (distance < least) {
                least = distance;
                best = word;
            }
        }
        return best == null ? "" : " Did you mean " + quote(best) + "?";
    }

    private static String lastPart(String key) {
        return key.substring(key.lastIndexOf('.') + 1);
    }

    /** Levenshtein's edit distance. */
    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) row[j] = j;
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
