package gdx.normalmap.bench;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.GL20;
import java.util.List;

/** Measures every row, and prints the table. It runs in bench/target. */
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) throws Exception {
        boolean quick = List.of(arguments).contains("--quick");
        Table table = new Table();
        Lwjgl3ApplicationConfiguration.useGlfwAsync();
        Lwjgl3ApplicationConfiguration config = new Lwjgl3ApplicationConfiguration();
        config.setInitialVisible(false);
        config.disableAudio(true);
        new Lwjgl3Application(
                new ApplicationAdapter() {
                    @Override
                    public void create() {
                        System.out.println(
                                "Renderer: " + Gdx.gl.glGetString(GL20.GL_RENDERER) + ". Java " + Runtime.version()
                                        + ", " + Runtime.getRuntime().availableProcessors() + " cores.");
                        new FrameRows(table, quick ? 100 : 500).measure();
                        Gdx.app.exit();
                    }
                },
                config);
        Peers.requireAgreement();
        new CpuRows(table, quick ? 1 : 3).measure();
        table.print();
    }
}
