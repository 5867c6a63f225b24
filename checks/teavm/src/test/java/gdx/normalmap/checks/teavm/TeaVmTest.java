package gdx.normalmap.checks.teavm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** TeaVM can compile right Java to wrong JavaScript, without a word. The JVM's results are held by core's own tests. */
class TeaVmTest {
    @TestFactory
    Stream<DynamicTest> nodeHasTheResultsOfTheJvm() throws Exception {
        Process node = new ProcessBuilder("node", "-e", "require('./target/javascript/classes.js').main([])")
                .redirectErrorStream(true)
                .start();
        String printed = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, node.waitFor(), printed);
        List<String> expected = Results.report().lines().toList(),
                actual = printed.lines().toList();
        assertEquals(expected.size(), actual.size(), printed);
        return IntStream.range(0, expected.size())
                .mapToObj(i -> compare(expected.get(i).split(";"), actual.get(i).split(";")));
    }

    private static DynamicTest compare(String[] expected, String[] actual) {
        String name = expected[0];
        return DynamicTest.dynamicTest(
                name, () -> assertArrayEquals(values(expected), values(actual), Double.parseDouble(expected[1]), name));
    }

    private static double[] values(String[] fields) {
        return Stream.of(fields).skip(2).mapToDouble(Double::parseDouble).toArray();
    }
}
