package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each package can be read, and changed, without those that use it. */
class PackagesTest {
    @Test
    void noPackagesImportEachOtherInACycle() throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String own = file.getParent().getFileName().toString();
                uses.computeIfAbsent(own, name -> new TreeSet<>())
                        .addAll(Pattern.compile("import gdx.normalmap.desktop.(\\w+)")
                                .matcher(Files.readString(file))
                                .results()
                                .map(match -> match.group(1))
                                .filter(used -> !used.equals(own))
                                .toList());
            }
        }
        assertTrue(uses.get("snake").contains("scene"));
        for (int round = uses.size(); round > 0; round--) {
            uses.values().removeIf(used -> used.stream().noneMatch(uses::containsKey));
        }
        assertEquals(Map.of(), uses);
    }
}
