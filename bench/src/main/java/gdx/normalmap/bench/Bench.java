package gdx.normalmap.bench;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration.GLEmulation;
import com.badlogic.gdx.graphics.GL20;
import java.util.List;
import java.util.function.Consumer;

/** Measures every row, and prints the table. It runs in bench/target. */
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) throws Exception {
        boolean quick = List.of(arguments).contains("--quick");
        Table table = new Table();
        Race race = new Race(quick ? 100 : 500);
        onGl(GLEmulation.GL20, props -> {
            System.out.println("Renderer: " + Gdx.gl.glGetString(GL20.GL_RENDERER) + ". Java " + Runtime.version()
                    + ", " + Runtime.getRuntime().availableProcessors() + " cores.");
            FillRows fill = new FillRows(table, race, props);
            fill.plain();
            fill.richer();
            fill.features();
            ModelRows models = new ModelRows(table, race, props);
            models.skinning();
            models.instances(false);
            models.instances(true);
            models.demoGarbage();
            LightRows lights = new LightRows(table, race, props);
            lights.floor();
            lights.spares();
            SpriteRows sprites = new SpriteRows(table, race, props);
            sprites.grid();
            sprites.fewLights();
            sprites.transforms();
            sprites.turned();
            new ShadowRows(table, race, props).measure();
        });
        onGl(GLEmulation.GL30, props -> {
            ModelRows models = new ModelRows(table, race, props);
            models.instancedMesh();
            SpriteRows sprites = new SpriteRows(table, race, props);
            models.everythingsGarbage(sprites.withShadows(), sprites.manyLights);
        });
        Peers.requireAgreement();
        new CpuRows(table, quick ? 1 : 3).measure();
        table.print();
    }

    static void onGl(GLEmulation kind, Consumer<Props> work) {
        Lwjgl3ApplicationConfiguration.useGlfwAsync();
        Lwjgl3ApplicationConfiguration config = new Lwjgl3ApplicationConfiguration();
        config.setOpenGLEmulation(kind, 3, 3);
        config.setInitialVisible(false);
        config.disableAudio(true);
        new Lwjgl3Application(
                new ApplicationAdapter() {
                    @Override
                    public void create() {
                        work.accept(new Props());
                        Gdx.app.exit();
                    }
                },
                config);
    }
}
