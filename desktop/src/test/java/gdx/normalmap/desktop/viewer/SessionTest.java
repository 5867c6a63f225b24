package gdx.normalmap.desktop.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.Variant;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.desktop.diagnosis.Finding;
import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.desktop.loading.Panorama;
import gdx.normalmap.desktop.scene.OrbitCamera;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.settings.SettingsStack;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Dropping, reloading and failing, without the window round them. */
@ExtendWith(RealGl.class)
class SessionTest {
    private final BlockingQueue<Runnable> posted = new LinkedBlockingQueue<>();

    @TempDir
    private Path folder;

    private Session open(@Null Path config) throws InterruptedException {
        SettingsStack stack = Shots.stack(config, "view=normals", "model=cube");
        Session session = RealGl.own(new Session(stack, stack.resolve(), posted::add));
        assertTrue(session.loader.isLoading(), "the load must not hold up the window");
        until(() -> session.view.scene != null);
        return session;
    }

    private void until(BooleanSupplier done) throws InterruptedException {
        while (!done.getAsBoolean()) {
            Objects.requireNonNull(posted.poll(60, TimeUnit.SECONDS), "it never happened")
                    .run();
        }
    }

    private static void save(Session session) {
        session.save(session.view.settings.width, session.view.settings.height);
    }

    private static boolean shows(Session session, float x, float y) {
        Picture picture = Pixels.render(
                65,
                65,
                () -> session.view.renderer.draw(
                        session.view.scene, session.view.settings, session.view.variant(), 0, 65, 65));
        return Pixels.degrees(new Vector3(x, y, 1), Pixels.normal(Pixels.centre(picture))) < 1;
    }

    @Test
    void droppedFilesLoadAndReloadAndABrokenOneKeepsTheLastGoodScene() throws Exception {
        Session session = open(null);
        String quad = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n";
        Path model = Files.writeString(folder.resolve("quad.obj"), quad);
        session.open(List.of(model));
        until(() -> model.equals(session.view.settings.source().model()) && shows(session, 0, 0));

        Path map = Pixels.write(folder.resolve("n.png"), Pixels.solid(Pixels.texel(new Vector3(1, 0, 1))));
        session.open(List.of(map));
        until(() -> shows(session, 1, 0));
        Pixels.write(map, Pixels.solid(Pixels.texel(new Vector3(0, 1, 1))));
        until(() -> shows(session, 0, 1));

        Files.writeString(model, "v 1 2");
        until(() -> session.status.errors().toString().contains("quad.obj:1"));
        assertTrue(shows(session, 0, 1));
        Files.writeString(model, quad.replace("1/1 2/2 3/3 4/4", "1/4 2/3 3/2 4/1"));
        until(() -> shows(session, 0, -1));
        assertEquals(List.of(), session.status.errors());
    }

    @Test
    void droppedPanoramaLightsTheSceneTurnsWithTheLightAndReloads() throws Exception {
        Session session = open(null);
        Path sky = Files.copy(Pixels.TESTDATA.resolve("shine/yard.hdr"), folder.resolve("sky.hdr"));
        session.open(List.of(sky));
        until(() -> session.view.panorama() != null);
        Panorama first = session.view.panorama();
        new Actions(session).turnLight(new Quaternion(Vector3.Y, 30));
        assertEquals(30, session.view.settings.get(LauncherKeys.ENVIRONMENT_ROTATION), 0.01);
        assertTrue(!session.view.settings.hasHemisphere() && session.view.settings.showsPanorama());

        session.open(List.of(Pixels.TESTDATA.resolve("box/model.obj")));
        until(() -> session.view.settings.source().model() != null);
        assertTrue(first == session.view.panorama(), "it was filtered again");
        Files.writeString(sky, "half saved");
        until(() -> session.status.errors().toString().contains("sky.hdr"));
        assertTrue(first == session.view.panorama());
    }

    @Test
    void afterARefusedDropThePanelStillWorks() throws Exception {
        Session session = open(null);
        session.open(List.of(Files.writeString(folder.resolve("notes.txt"), "not a model")));
        until(() -> !session.status.errors().isEmpty());
        session.change("variant", "off");
        until(() -> session.view.variant() == Variant.OFF);
        assertEquals(Settings.Demo.CUBE, session.view.settings.source().demo(), "a save would store the refused file");
    }

    @Test
    void modelLoadsOnceTheSettingThatItRefusedIsMended() throws Exception {
        Path config = Files.writeString(folder.resolve("config.json"), "{}");
        Session session = open(config);
        String map = "normalMap: {file: \"" + Pixels.TESTDATA.resolve("tiles/normal.png") + "\"}";
        Files.writeString(config, "{animation: nod, " + map + "}");
        until(() -> session.status.errors().toString().contains("no animation \"nod\""));
        Files.writeString(config, "{" + map + "}");
        until(() -> !session.status.findings.isEmpty());
    }

    @Test
    void findingsAreThoseOfCheckAndFollowTheConvention() throws Exception {
        Session session = open(null);
        session.open(List.of(Pixels.TESTDATA.resolve("tiles/normal-directx.png")));
        until(() -> session.status.findings.stream().anyMatch(Finding::isProblem));
        session.change("normalMap.convention", "directx");
        until(() -> session.status.findings.stream()
                .anyMatch(finding -> finding.text().contains("DirectX map, as it is read")));
    }

    @Test
    void editedKeyReplacesWhatWasChosenInTheWindowAndOthersStay() throws Exception {
        Path config = Files.writeString(folder.resolve("config.json"), "{variant: auto}");
        Session session = open(config);
        session.change("variant", "cotangent");
        session.change("normalMap.strength", "2");
        Files.writeString(config, "{variant: vertx}");
        until(() -> session.status.errors().toString().contains("config.json:1"));
        assertEquals(Variant.COTANGENT, session.view.variant());
        Files.writeString(config, "{variant: vertex}");
        until(() -> session.view.variant() == Variant.VERTEX);
        assertEquals(2, session.view.settings.shading.strength);
    }

    @Test
    void savedEffectChangesTheSceneAndABrokenOneLeavesTheLastGoodOne() throws Exception {
        Files.writeString(folder.resolve("quad.obj"), "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4\n");
        String lean = "vec3 deform(vec3 p) {\n  return p - vec3(0.0, 0.0, p.x);\n}";
        Path effect = Files.writeString(folder.resolve("lean.glsl"), lean);
        Session session = open(Files.writeString(folder.resolve("config.json"), "{effect: {file: lean.glsl}}"));
        session.open(List.of(folder.resolve("quad.obj")));
        until(() -> session.view.settings.source().demo() == null && shows(session, 1, 0));

        Files.writeString(effect, lean.replace("p.x", "0.5 * p.y"));
        until(() -> shows(session, 0, 0.5f));
        Files.writeString(effect, lean.replace("p.x", "height"));
        until(() -> session.status.errors().toString().contains("lean.glsl:2: "));
        session.change("variant", "cotangent");
        save(session);
        assertEquals(Variant.COTANGENT, session.view.variant());
        assertTrue(
                session.status.notice.startsWith("Not saved")
                        && session.status.errors().size() == 1,
                session.status.notice);
        assertTrue(shows(session, 0, 0.5f));
        Files.writeString(effect, lean);
        until(() -> session.status.errors().isEmpty() && shows(session, 1, 0));
    }

    @Test
    void lightDragNeitherReadsTheEffectFileNorRebuildsTheMaterials() throws Exception {
        Path effect = Files.writeString(folder.resolve("still.glsl"), "vec3 deform(vec3 p) { return p; }");
        Session session = open(Files.writeString(folder.resolve("config.json"), "{effect: {file: still.glsl}}"));
        Attribute before = submittedEffect(session);
        Files.delete(effect); // the watcher's report waits in the queue
        Vector3 light = new Actions(session).light();
        new Actions(session).turnLight(new Quaternion(Vector3.Y, 90));
        assertTrue(light.rotate(Vector3.Y, 90).epsilonEquals(new Actions(session).light(), 0.001f));
        assertEquals(List.of(), session.status.errors());
        assertSame(before, submittedEffect(session));

        session.change("doubleSided", "true");
        assertNotSame(before, submittedEffect(session));
        until(() -> session.status.errors().toString().contains("still.glsl"));
    }

    private static Attribute submittedEffect(Session session) {
        List<Attribute> effects = new ArrayList<>();
        session.view.scene.castShadow(RealGl.own(new ModelBatch() {
            @Override
            public void render(RenderableProvider model) {
                effects.add(((ModelInstance) model).materials.first().get(EffectAttribute.Type));
            }
        }));
        return Objects.requireNonNull(effects.get(0));
    }

    @Test
    void droppedFolderIsATextureSetOnTheCubeAndKeysSwitchItsParallax() throws Exception {
        Session session = open(null);
        new Actions(session).toggleFeature(LauncherKeys.Relief.PARALLAX);
        assertTrue(session.status.notice.contains("nothing here has the map"), session.status.notice);

        for (String name : List.of("normal.png", "height.png")) {
            Files.copy(Pixels.TESTDATA.resolve("wall/" + name), folder.resolve(name));
        }
        session.open(List.of(folder));
        until(() -> session.view.loaded.report.contains("Took height.png: heights"));
        Supplier<Picture> shot = () -> Pixels.render(
                256,
                256,
                () -> session.view.renderer.draw(
                        session.view.scene, session.view.settings, session.view.variant(), 0, 256, 256));
        Picture deep = shot.get();
        new Actions(session).toggleFeature(LauncherKeys.Relief.PARALLAX);
        assertEquals("parallax: off", session.status.notice);
        assertTrue(Pixels.shareDiffering(deep, shot.get(), 20) > 0.05);
        new Actions(session).toggleFeature(LauncherKeys.Relief.PARALLAX);
        assertEquals(0, Pixels.difference(deep, shot.get()));
    }

    @Test
    void configErrorStaysThroughOtherActionsUntilItIsMended() throws Exception {
        Path config = Files.writeString(folder.resolve("config.json"), "{}");
        Session session = open(config);
        Files.writeString(config, "{variant: vertx}");
        until(() -> !session.status.errors().isEmpty());
        session.change("variant", "off");
        session.open(List.of(Pixels.TESTDATA.resolve("tiles/model.obj")));
        until(() -> session.view.settings.source().demo() == null);
        assertTrue(session.status.errors().get(0).contains("vertx"));
        Files.writeString(config, "{ }");
        until(() -> session.status.errors().isEmpty());
    }

    @Test
    void changeThatCannotBeShownIsTakenBack() throws Exception {
        Path config = Files.writeString(folder.resolve("config.json"), "{}");
        Session session = open(config);
        session.change("animation", "absent");
        assertEquals(1, session.status.errors().size());
        save(session);
        assertEquals(List.of(), session.status.errors());
        assertFalse(Files.readString(config).contains("absent"));
    }

    @Test
    void modelThatLoadsButCannotBeShownIsTakenBack() throws Exception {
        Path config = Files.writeString(folder.resolve("config.json"), "{}");
        Session session = open(config);
        session.change(Map.of("model", Pixels.TESTDATA.resolve("box/model.obj").toString(), "animation", "absent"));
        until(() -> session.status.errors().toString().contains("no animation \"absent\""));
        save(session);
        assertEquals(Settings.Demo.CUBE, session.wanted().source().demo());
        assertFalse(Files.readString(config).contains("absent"));
    }

    @Test
    void reloadReframesAModelThatHasGrownAndNoOther() throws Exception {
        Session session = open(null);
        String triangle = "v -1 -1 0\nv 1 -1 0\nv 0 1 0\nf 1 2 3\n";
        Path model = Files.writeString(folder.resolve("t.obj"), triangle);
        session.open(List.of(model));
        until(() -> session.view.settings.source().demo() == null);
        assertEquals(List.of("1 triangle", "3 vertices", "1 material"), session.view.scene.statistics());
        OrbitCamera orbit = session.view.renderer.orbit;
        orbit.zoom(0.5f, orbit.target());
        float near = orbit.position().len();

        session.change("camera.near", "0.01");
        Files.writeString(model, triangle + "f 3 2 1\n");
        until(() -> session.view.scene.statistics().get(0).startsWith("2"));
        assertEquals(near, orbit.position().len());
        Files.writeString(model, triangle.replaceAll("1 (?=[-0]|1 0)", "100 "));
        until(() -> session.view.scene.statistics().get(0).startsWith("1"));
        assertEquals(200, orbit.position().len() / near, 1);
    }

    @Test
    void halfWrittenTextureIsTakenUpWhenItIsWhole() throws Exception {
        Session session = open(null);
        Path map = Pixels.write(folder.resolve("n.png"), Pixels.solid(Pixels.texel(new Vector3(1, 0, 1))));
        byte[] whole = Files.readAllBytes(map);
        Files.write(map, Arrays.copyOf(whole, 40));
        Path mtl = Files.writeString(folder.resolve("q.mtl"), "newmtl m\nnorm n.png");
        Path model = Files.writeString(
                folder.resolve("q.obj"),
                "mtllib q.mtl\nusemtl m\nv -1 -1 0\nv 1 -1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 0.5 1\nf 1/1 2/2 3/3");
        session.open(List.of(mtl, map, model));
        // The picture is finished after it was read, and before the model is shown and its files are watched.
        Runnable loaded = posted.poll(60, TimeUnit.SECONDS);
        Files.write(map, whole);
        loaded.run();
        until(() -> session.view.settings.source().demo() == null && shows(session, 1, 0));
        assertNull(session.view.settings.source().map());
        assertTrue(session.view.scene.statistics().get(3).startsWith("normal "));
    }

    @Test
    void onlyWhatMovesKeepsTheWindowDrawingAndAPauseIsSaved() throws Exception {
        Path config = Files.writeString(folder.resolve("config.json"), "{}");
        Session session = open(config);
        assertFalse(session.isMoving());
        session.change("model", "snake");
        until(() -> session.view.settings.source().demo() == Settings.Demo.SNAKE);
        assertTrue(session.isMoving());
        session.view.scrub(2);
        assertFalse(session.isMoving());
        save(session);
        SceneView reopened = open(config).view;
        assertTrue(reopened.paused && reopened.seconds == 2);
    }
}
