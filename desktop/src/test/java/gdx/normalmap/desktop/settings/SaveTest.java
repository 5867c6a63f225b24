package gdx.normalmap.desktop.settings;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gdx.normalmap.BadInputException;
import gdx.normalmap.Variant;
import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.internal.settings.Key;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Save reopens what was shown, and loses nothing. */
class SaveTest {
    private static final List<Charset> CHARSETS = List.of(
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            Charset.forName("windows-1251"),
            Charset.forName("Shift_JIS"));
    private static final List<String> NAMES =
            List.of("1, 2", "true", "null", "7", "a \"b\" \\u0041", "//x", "*/", "бег", "走る", "[1]", "a\tb");

    @TempDir
    private Path folder;

    /** A config's text, and the bytes in it that no save may touch, in their order. */
    private static final class Draft {
        final StringBuilder text = new StringBuilder();
        final List<String> kept = new ArrayList<>();

        void keep(String part) {
            text.append(part);
            kept.add(part);
        }
    }

    @Test
    void saveThenLoadGivesTheSameSettingsAndLeavesTheRestOfTheFile() throws IOException {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            Map<String, String> changes = new LinkedHashMap<>();
            values(random).forEach((key, value) -> {
                if (random.nextInt(3) == 0) changes.put(key, random.nextInt(5) == 0 ? null : value);
            });
            Charset charset = pick(random, CHARSETS);
            Draft draft = draft(random, changes.keySet(), charset.name().startsWith("UTF") && random.nextBoolean());
            Path file =
                    Files.write(folder.resolve("c.json"), draft.text.toString().getBytes(charset));

            SettingsStack stack = Shots.stack(file);
            changes.forEach(stack::change);
            List<Object> shown = describe(stack.resolve());
            stack.save();
            byte[] saved = Files.readAllBytes(file);
            String story = "seed " + seed + ":\n" + new String(saved, charset);
            assertEquals(shown, describe(Shots.stack(file).resolve()), story);
            int at = 0;
            for (String part : draft.kept) {
                at = latin(saved).indexOf(latin(part.getBytes(charset)), at);
                assertTrue(at >= 0, "lost " + part + " with " + story);
            }
            changes.forEach(stack::change);
            stack.save();
            assertArrayEquals(saved, Files.readAllBytes(file), story);
        }
    }

    @Test
    void mapOfTheFilesModelStaysAsACommentWhenAnotherIsSaved() throws IOException {
        Path file = Files.writeString(folder.resolve("c.json"), "{model: a.obj, normalMap: {file: n.png}}");
        SettingsStack stack = Shots.stack(file);
        stack.changeModel(folder.resolve("b.obj"));
        stack.changeModel(folder.resolve("a.obj"));
        assertEquals(folder.resolve("n.png"), stack.resolve().source().map());
        stack.changeModel(folder.resolve("b.obj"));
        stack.save();
        assertTrue(Files.readString(file).endsWith("model: \"b.obj\", normalMap: {/* file: n.png */}}"));
    }

    @Test
    void configThatWasNeverReadIsNotMergedInto() throws IOException {
        Path other = Files.writeString(folder.resolve("normalmap.json"), "{variant: off}");
        SettingsStack stack = new SettingsStack(null, List.of(), folder);
        for (String time : List.of("1", "2")) {
            stack.change("time", time);
            stack.save();
        }
        assertEquals("{variant: off}", Files.readString(other));
        assertEquals(2, Shots.stack(folder.resolve("normalmap-2.json")).resolve().time);
        assertFalse(Files.exists(folder.resolve("normalmap-3.json")));
    }

    @Test
    void fileThatWouldNotOpenIsLeftAloneAndADeletedOneComesBackWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("c.json"), "{width: 5} // mine");
        SettingsStack stack = Shots.stack(file, "time=1");
        Files.writeString(file, "{variant: vertx}");
        assertThrows(BadInputException.class, stack::save);
        assertEquals("{variant: vertx}", Files.readString(file));
        Files.delete(file);
        stack.save();
        assertEquals("{\"time\": 1, width: 5} // mine", Files.readString(file));
    }

    @Test
    void savedCameraIsSetAsideForAnotherModelOnly() throws IOException {
        Path file = Files.writeString(folder.resolve("c.json"), "{model: cube, camera: {position: [1, 2, 3]}}");
        for (String model : List.of("cube", "other.glb")) {
            SettingsStack stack = Shots.stack(file, "model=" + model);
            stack.unsetStoredCamera();
            assertEquals(model.equals("cube"), stack.resolve().lens().position() != null);
        }
    }

    private Map<String, String> values(Random random) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("variant", Key.spelling(pick(random, List.of(Variant.values()))));
        values.put("model", pick(random, List.of("cube", folder + "/set", folder + "/模型/a b.glb", "far.obj")));
        values.put("animation", pick(random, NAMES));
        values.put("time", "" + random.nextFloat() / 1000);
        values.put("normalMap.file", pick(random, List.of("bare", folder + "/é.png", folder + "/12", "../up.png")));
        values.put("normalMap.strength", pick(random, List.of("2", ".5", "+1", "1e-2")));
        values.put("heightMap.file", pick(random, List.of("auto", folder + "/auto", "h.png")));
        values.put("hemisphere.sky", pick(random, List.of("#ffeedd", "1,0.5,0.25")));
        values.put("camera.position", random.nextFloat() + "," + random.nextInt(99) + "," + -random.nextFloat());
        values.put("sun.shadows", "" + random.nextBoolean());
        return values;
    }

    private Draft draft(Random random, Set<String> edited, boolean mark) {
        Draft draft = new Draft();
        String line = pick(random, List.of("\n", "\r\n"));
        Supplier<String> comment =
                () -> pick(random, List.of(" // сырой, [x] }" + line, " /* я: {1} */ ", line + "\t", " "));
        draft.keep((mark ? Character.toString(0xFEFF) : "") + "{");
        for (Map.Entry<String, String> entry : values(random).entrySet()) {
            if (random.nextBoolean()) continue;
            String key = entry.getKey(), value = entry.getValue().replaceAll("[^ -~]|[\\\\\"]", "x");
            boolean nested = key.matches("(camera|sun|hemisphere)\\..*") && random.nextBoolean();
            Consumer<String> add = edited.contains(key) ? draft.text::append : draft::keep;
            draft.keep(comment.get());
            if (nested) draft.keep(key.split("\\.")[0] + ": {");
            add.accept("'" + (nested ? key.split("\\.")[1] : key) + "' : ");
            if (key.matches("camera.*|hemisphere.*") && value.contains(",")) {
                add.accept("[" + value.split(",", 2)[0] + ",");
                draft.keep(" // внутри" + line);
                add.accept(value.split(",", 2)[1] + "]");
            } else {
                add.accept('"' + value + '"');
            }
            add.accept(nested ? "}," : ",");
        }
        draft.keep(comment.get());
        draft.keep("} // конец");
        return draft;
    }

    private static List<Object> describe(Settings settings) {
        return Arrays.asList(
                settings.source(),
                settings.lens(),
                settings.sun,
                settings.hemisphere,
                settings.time,
                settings.fitTones,
                settings.backdrop,
                settings.strengthGiven,
                settings.shading.variant,
                settings.shading.strength,
                settings.animation == null ? null : settings.animation.asText());
    }

    private static String latin(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
