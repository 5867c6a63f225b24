package gdx.normalmap.checks.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Serves the compiled application on the loopback address, runs it in headless Chromium, and grades its pictures. */
class BrowserTest {
    private static final Path WAR = Path.of("target/war");
    private static final String SCENES =
            "tiles/front,tiles/back,tiles/negative-scale,tiles/stretched,tiles/tiny,tiles/far-away,"
                    + "mask/front,tube/rest,box/corner,box-object-space/stretched,"
                    + "wall/oblique,wall/grazing,layers/front,block/above";

    private static final String SHINE = "steel,gold,paint,clay";

    private final Map<String, String> posted = new ConcurrentHashMap<>();
    private final CompletableFuture<String> done = new CompletableFuture<>();

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void normalsMatchBlender(int webgl) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "webgl" + webgl);
        String outcome = browse("/?webgl=" + webgl + "&scenes=" + SCENES + "&shine=" + SHINE, folder);
        assertTrue(outcome.startsWith("WebGL " + webgl) && outcome.endsWith("error 0"), outcome);
        for (String scene : SCENES.split(",")) {
            for (String variant : List.of("VERTEX", "DERIVATIVE")) {
                Pixels.Errors errors = Pixels.compareNormals(
                        Pixels.read(Pixels.TESTDATA.resolve(scene + ".png")), picture(scene + "/" + variant, folder));
                System.out.printf(
                        Locale.ROOT,
                        "WebGL %d %-28s %-10s %.2f / %.2f%n",
                        webgl,
                        scene,
                        variant,
                        errors.mean(),
                        errors.p95());
                boolean coarse = scene.equals("box/corner") && variant.equals("DERIVATIVE");
                errors.assertWithin(coarse ? 7 : 1, coarse ? 19 : scene.startsWith("block") ? 3 : 2.5);
            }
        }
        for (String material : SHINE.split(",")) gradeShine("shine/" + material, folder);
        assertTrue(Pixels.shareDiffering(picture("shadows0", folder), picture("shadows1", folder), 20) > 0.02);
        assertTrue(Pixels.difference(picture("glints0", folder), picture("glints1", folder)) > 10);
        Pixels.assertColor(0.48, 0.48, 0.48, Pixels.centre(picture("sprite", folder)));
        assertDaylight(picture("daylight", folder));
        assertShadows(picture("walls", folder));
        assertEquals(List.of("4", "1"), List.of(posted.get("regions"), posted.get("maps")), "fetched on demand");
        for (String name : List.of("tagged", "tagged-by-the-game")) {
            Pixels.assertColor(0.5, 0.5, 1, Pixels.centre(picture(name, folder)));
        }
    }

    /** The sky is in the corner, and each quarter of the floor has another pair of shadows. */
    private static void assertDaylight(Picture picture) {
        Pixels.assertColor(0, 0, 1, Pixels.at(picture, 20, 20));
        Pixels.assertColor(0, 1, 1, Pixels.at(picture, 200, 200));
        Pixels.assertColor(1, 1, 1, Pixels.at(picture, 312, 200));
        Pixels.assertColor(0, 0, 1, Pixels.at(picture, 200, 312));
        Pixels.assertColor(1, 0, 1, Pixels.at(picture, 312, 312));
    }

    /** Rows count from the top here. */
    private static void assertShadows(Picture picture) {
        Pixels.assertColor(1, 0, 0, Pixels.at(picture, 240, 256));
        Pixels.assertColor(0, 0, 1, Pixels.at(picture, 272, 256));
        Pixels.assertColor(1, 0, 0, Pixels.at(picture, 160, 100));
        Pixels.assertColor(0, 0, 0, Pixels.at(picture, 100, 100)); // behind the crate
        Pixels.assertColor(0, 0, 0, Pixels.at(picture, 30, 230)); // the sprite that has its back to the light
    }

    private void gradeShine(String scene, Path folder) throws IOException {
        Picture cycles = Pixels.read(Pixels.TESTDATA.resolve(scene + ".png")), canvas = picture(scene, folder);
        Pixels.Errors errors = Pixels.compareColors(
                cycles, Pixels.paint(cycles.width, cycles.height, (x, y) -> Pixels.at(canvas, x, y)));
        System.out.printf(Locale.ROOT, "%-20s %.2f / %.2f%n", scene, errors.mean(), errors.p95());
        errors.assertWithin(5, 22);
    }

    private String browse(String page, Path folder) throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        List<String> command = new ArrayList<>(List.of(
                ("chromium --headless --use-angle=swiftshader --enable-unsafe-swiftshader --disable-quic --no-first-run"
                                + " --disable-background-networking --disable-component-update"
                                + " --disable-sync --enable-logging=stderr")
                        .split(" ")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        } // it will not start as root otherwise
        command.add("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        command.add("--user-data-dir=" + folder.resolve("profile").toAbsolutePath());
        command.add("http://127.0.0.1:" + server.getAddress().getPort() + page);
        Process browser = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            return done.completeOnTimeout("no answer; see " + folder.resolve("log"), 3, TimeUnit.MINUTES)
                    .get();
        } finally {
            browser.descendants().forEach(ProcessHandle::destroy);
            browser.destroy();
            server.stop(0);
        }
    }

    private void answer(HttpExchange exchange) throws IOException {
        String name = exchange.getRequestURI().getPath().substring(1);
        Path file = WAR.resolve(name).normalize();
        byte[] body = "<!DOCTYPE html><body><div id='embed-web'></div><script src='web/web.nocache.js'></script>"
                .getBytes(StandardCharsets.UTF_8);
        if (exchange.getRequestMethod().equals("POST")) {
            posted.put(name, new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
        }
        boolean isFile = file.startsWith(WAR) && Files.isRegularFile(file);
        if (isFile) body = Files.readAllBytes(file);
        exchange.sendResponseHeaders(isFile || name.isEmpty() || posted.containsKey(name) ? 200 : 404, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
        if (name.equals("done")) done.complete(posted.get(name));
    }

    private Picture picture(String name, Path folder) throws IOException {
        byte[] png = Base64.getDecoder().decode(posted.get(name).split(",")[1]);
        return Pixels.read(Files.write(folder.resolve(name.replace('/', '-') + ".png"), png));
    }
}
