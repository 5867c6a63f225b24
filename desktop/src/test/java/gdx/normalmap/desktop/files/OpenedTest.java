package gdx.normalmap.desktop.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a drop means. */
class OpenedTest {
    @TempDir
    private Path folder;

    private List<Path> make(String... names) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            files.add(Files.writeString(folder.resolve(name), name));
        }
        return files;
    }

    @Test
    void modelWithItsMtlAndTexturesKeepsItsOwnMaps() throws IOException {
        List<Path> files = make("a.mtl", "a_color.png", "a_NormalGL.png", "a_NormalDX.png", "a.obj");
        Opened opened = Opened.of(files);
        assertEquals(files.get(4), opened.model());
        assertNull(opened.replacementMap(files.subList(0, 3), true));
        assertEquals(files.get(2), opened.replacementMap(files.subList(0, 2), false));
        assertEquals(files.get(4), Opened.of(files.subList(0, 1)).model());
    }

    @Test
    void onePictureBesideAModelIsItsMapUnlessItsNameSaysOtherwise() throws IOException {
        assertEquals(
                folder.resolve("try2.png"), Opened.of(make("a.glb", "try2.png")).replacementMap(List.of(), true));
        assertNull(Opened.of(make("a.glb", "a_albedo.png")).replacementMap(List.of(), true));
    }

    @Test
    void folderIsItsModelOrElseATextureSet() throws IOException {
        List<Path> pictures = make("set/a_color.png", "set/a_normal.png");
        assertEquals(
                folder.resolve("set"), Opened.of(List.of(folder.resolve("set"))).model());
        assertEquals(folder.resolve("set"), Opened.of(pictures).model());
        make("source/a.obj", "source/a.glb", ".trash/a.glb");
        Opened opened = Opened.of(List.of(folder));
        assertEquals(folder.resolve("source/a.glb"), opened.model());
        assertEquals("Opened a.glb, one of 2 models.", opened.notice());
    }

    @Test
    void fileThatWasFinishedWhileItWasBeingReadCountsAsChanged() throws Exception {
        long readAt = System.currentTimeMillis();
        CountDownLatch changed = new CountDownLatch(1);
        FileWatcher watcher = new FileWatcher(changed::countDown);
        watcher.watch(make("late.png"), readAt);
        assertTrue(changed.await(60, TimeUnit.SECONDS));
        watcher.dispose();
    }
}
