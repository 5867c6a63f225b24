package gdx.normalmap.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gdx.normalmap.testkit.Pixels;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that was written against a release still links. */
class ReleasedApiTest {
    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "0.2.0", "0.3.0"})
    void everyPublicMemberOfTheReleaseIsStillThere(String release) throws Exception {
        List<String> released = Files.readAllLines(Pixels.TESTDATA.resolve("released/" + release + "/api.txt"));
        Set<String> present = new HashSet<>();
        for (String type :
                released.stream().map(fact -> fact.split(" ")[0]).distinct().toList()) {
            present.addAll(ApiSurface.of(type, ""));
        }
        assertTrue(released.size() > 300, "the list is cut short");
        assertEquals(
                List.of(),
                released.stream().filter(fact -> !present.contains(fact)).toList());
    }
}
