package gdx.normalmap.desktop.tools;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.files.Outputs;
import gdx.normalmap.desktop.fixtures.Run;
import gdx.normalmap.testkit.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tools on a full disk, in a small heap, under a poor locale, and when they are stopped. */
class NothingIsLostTest {
    @TempDir
    private Path folder;

    private Path art(String name, int side) {
        return Pixels.write(folder.resolve("art/" + name + ".png"), Pixels.paint(side, side, (x, y) -> -1));
    }

    private List<String> namesIn(String child) {
        return Arrays.stream(folder.resolve(child).toFile().list()).sorted().toList();
    }

    @Test
    void fullDiskAtTheSecondFileLeavesTheFirstAsItWas() throws IOException {
        Path page = Files.writeString(folder.resolve("page"), "old");
        Map<Path, Outputs.Content> files = new LinkedHashMap<>();
        files.put(page, out -> out.write(1));
        files.put(folder.resolve("atlas"), out -> {
            throw new IOException("No space left on device");
        });
        String message = assertThrows(BadInputException.class, () -> Outputs.writeAll(files))
                .getMessage();
        assertTrue(message.contains("atlas: cannot be written (No space"), message);
        assertEquals("old", Files.readString(page));
        assertEquals(List.of("page"), namesIn(""));
    }

    /** A folder that appears in a file's place stops the move, as a program that has the file open does on Windows. */
    @Test
    void fileThatCannotBeReplacedIsNamedAndTheOldSetStaysWhole() throws IOException {
        Path first = Files.writeString(folder.resolve("first"), "old"),
                atlas = Files.writeString(folder.resolve("atlas"), "old");
        Map<Path, Outputs.Content> files = new LinkedHashMap<>();
        for (String page : List.of("first", "new", "held")) files.put(folder.resolve(page), out -> out.write(1));
        files.put(atlas, out -> Files.createDirectories(folder.resolve("held/open")));
        String message = assertThrows(BadInputException.class, () -> Outputs.writeAll(files))
                .getMessage();
        assertTrue(message.matches(".*held: cannot be replaced.*has it open.*No file was changed."), message);
        assertEquals("old old", Files.readString(first) + " " + Files.readString(atlas));
        assertEquals(List.of("atlas", "first", "held"), namesIn(""));
    }

    @Test
    void readOnlyAtlasKeepsItsPagesToo() throws IOException {
        art("a", 8);
        Run.ok("pack", folder.resolve("art"), "-o", folder.resolve("out"));
        byte[] page = Files.readAllBytes(folder.resolve("out/art.png"));
        assertTrue(folder.resolve("out/art.atlas").toFile().setReadOnly());
        art("b", 30);
        Run.of("pack", folder.resolve("art"), "-o", folder.resolve("out"))
                .assertRefused("art.atlas: this file is read-only");
        assertArrayEquals(page, Files.readAllBytes(folder.resolve("out/art.png")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"C", "C.UTF-8"})
    void accentedNamesWorkUnderAnyCharset(String locale) throws Exception {
        art("épée", 8);
        for (String command : List.of("generate -o art --bevel=3", "pack -o out")) {
            ProcessBuilder tool =
                    Run.apart("-Dfile.encoding=" + (locale.equals("C") ? "US-ASCII" : "ISO-8859-1"), (Object[])
                            (command + " art").split(" "));
            tool.directory(folder.toFile()).environment().put("LC_ALL", locale);
            Run run = Run.finish(tool);
            assertEquals(0, run.status(), run.err());
        }
        assertEquals(List.of("épée.png", "épée_n.png"), namesIn("art"));
        assertTrue(Files.readAllLines(folder.resolve("out/art.atlas")).contains("épée"));
        assertTrue(Pixels.red(Pixels.at(Pixels.read(folder.resolve("out/art_n.png")), 2, 6)) != 128, "not paired");
    }

    /** No system allows a NUL. */
    @ParameterizedTest
    @ValueSource(strings = {"?.obj", "--config=?", "--normalMap.file=?.png", "check ?", "pack art -o ?"})
    void pathThatTheSystemCannotSpellGetsAPlainMessage(String command) {
        Run run = Run.of((Object[]) command.replace("?", "a\0b").split(" "));
        run.assertRefused("this system cannot spell that path");
        assertFalse(run.err().contains("Exception"), run.err());
    }

    @Test
    void pictureTooLargeForTheHeapIsNamedAndTheRestAreDone() throws Exception {
        art("huge", 3000);
        art("small", 8);
        Run run = Run.finish(
                Run.apart("-Xmx48m", "generate", folder.resolve("art"), "-o", folder.resolve("out"), "--depth=4"));
        assertEquals(1, run.status());
        assertTrue(run.err().contains("huge.png: Java ran out of memory"), run.err());
        assertEquals(List.of("small_n.png"), namesIn("out"));
    }

    @Test
    void stoppedPackLeavesNoTemporaryFiles() throws Exception {
        for (int i = 0; i < 3; i++) art("tile" + i, 1500);
        Files.createDirectory(folder.resolve("tmp"));
        Process pack = Run.apart(
                        "-Djava.io.tmpdir=" + folder.resolve("tmp"),
                        "pack",
                        folder.resolve("art"),
                        "-o",
                        folder.resolve("out"))
                .start();
        BooleanSupplier hasScratch = () -> namesIn("tmp").stream().anyMatch(name -> name.startsWith("gdx-normalmap"));
        while (pack.isAlive() && !hasScratch.getAsBoolean()) Thread.sleep(5);
        pack.destroy();
        assertNotEquals(0, pack.waitFor());
        assertFalse(hasScratch.getAsBoolean());
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
