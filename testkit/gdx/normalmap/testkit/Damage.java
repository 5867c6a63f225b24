package gdx.normalmap.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gdx.normalmap.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Pattern;

/** Seeded damage to a text file, of the kinds that editors, transfers and crashes do. */
public final class Damage {
    private static final String[] SPLINTERS = {
        "-",
        "/",
        "//",
        "/*",
        "\"",
        "\\",
        "\n",
        "\r",
        " ",
        ",",
        ":",
        "{",
        "}",
        "[",
        "]",
        "#",
        ".",
        "e99",
        "nan",
        "99999999999",
        "0",
        "\0",
        "-bm",
        "f ",
        "v ",
        "usemtl "
    };

    private Damage() {}

    /**
     * Feeds damaged copies to {@code reader}, which must load each or throw an error that names a line. Returns the
     * errors.
     */
    public static int survive(String text, int rounds, Path file, Runnable reader) throws IOException {
        Random random = new Random(text.length());
        int errors = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] damaged = apply(text, random);
            Files.write(file, damaged);
            try {
                reader.run();
            } catch (BadInputException e) {
                assertTrue(
                        e.getMessage()
                                .matches("(?s).*"
                                        + Pattern.quote(file.getFileName().toString()) + ":\\d+: .+"),
                        e.getMessage());
                assertEquals(1, e.getMessage().lines().count(), e.getMessage());
                errors++;
            } catch (RuntimeException e) {
                throw new AssertionError(
                        "round " + round + ":\n" + new String(damaged, StandardCharsets.ISO_8859_1), e);
            }
        }
        return errors;
    }

    private static byte[] apply(String text, Random random) {
        StringBuilder out = new StringBuilder(text);
        for (int blows = 1 + random.nextInt(3); blows > 0 && out.length() > 0; blows--) {
            int at = random.nextInt(out.length()), end = Math.min(out.length(), at + 1 + random.nextInt(12));
            switch (random.nextInt(5)) {
                case 0 -> out.setLength(at);
                case 1 -> out.delete(at, end);
                case 2 -> out.insert(at, out.substring(at, end));
                case 3 -> out.setCharAt(at, (char) random.nextInt(256));
                default -> out.insert(at, SPLINTERS[random.nextInt(SPLINTERS.length)]);
            }
        }
        return out.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
