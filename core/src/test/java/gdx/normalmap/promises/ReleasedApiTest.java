package gdx.normalmap.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gdx.normalmap.testkit.Pixels;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A program that was written against a release still links. */
class ReleasedApiTest {
    @Test
    void everyPublicMemberOfTheReleaseIsStillThere() throws Exception {
        List<String> released = Files.readAllLines(Pixels.TESTDATA.resolve("released/0.1.0/api.txt"));
        Set<String> present = new HashSet<>();
        for (String type :
                released.stream().map(fact -> fact.split(" ")[0]).distinct().toList()) {
            present.addAll(ApiSurface.of(type, true));
        }
        assertTrue(released.size() > 300, "the list is cut short");
        assertEquals(
                List.of(),
                released.stream().filter(fact -> !present.contains(fact)).toList());
    }
}
