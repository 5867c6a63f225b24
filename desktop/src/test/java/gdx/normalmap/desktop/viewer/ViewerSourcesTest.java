package gdx.normalmap.desktop.viewer;

import static org.junit.jupiter.api.Assertions.assertTrue;

import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.desktop.settings.SettingsStack;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** macOS refuses a shader without a version on a core profile. Mesa does not, so the sources have to be read. */
@ExtendWith(RealGl.class)
@Tag("portable")
class ViewerSourcesTest {
    @Test
    void everyShaderOfTheOverlayThePanelAndTheDemosHasAVersion() {
        List<Object[]> compiled = GlTap.record("glShaderSource");
        SettingsStack stack = Shots.stack(null, "model=sprites", "gl=gles20");
        Viewer viewer = new Viewer(stack, stack.resolve());
        viewer.create();
        viewer.resize(256, 256);
        Picture window = Pixels.capture(256, 256, viewer::render);
        viewer.dispose();
        assertTrue(Arrays.stream(window.pixels).distinct().count() > 50, "no text was drawn");

        Shots.take(null, "width=8", "height=8", "sun.shadows=true");
        Shots.take(null, "width=8", "height=8", "model=sprites");
        assertTrue(compiled.size() >= 14);
        for (Object[] call : compiled) assertTrue(((String) call[1]).startsWith("#version "));
    }
}
