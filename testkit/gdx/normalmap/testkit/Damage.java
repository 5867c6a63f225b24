package gdx.normalmap.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gdx.normalmap.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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

    /** Returns a copy with one to three faults, half of which fall in the first quarter, where the headers are. */
    public static byte[] to(byte[] sound, Random random) {
        byte[] bytes = sound.clone();
        for (int faults = 1 + random.nextInt(3); faults > 0 && bytes.length > 4; faults--) {
            int at = random.nextInt(random.nextBoolean() ? bytes.length : bytes.length / 4);
            int end = Math.min(at + 1 + random.nextInt(16), bytes.length);
            switch (random.nextInt(10)) {
                case 0 -> bytes = Arrays.copyOf(bytes, end);
                case 1 -> Arrays.fill(bytes, at, end, (byte) -random.nextInt(2));
                case 2 -> System.arraycopy(bytes, end, bytes, at, bytes.length - end);
                case 3, 4 -> bytes[at] = (byte) random.nextInt();
                default -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            }
        }
        return bytes;
    }
}
