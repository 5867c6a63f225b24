package gdx.normalmap.desktop.viewer;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.kotcrab.vis.ui.VisUI;
import gdx.normalmap.testkit.RealGl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Names in other scripts. Which of the two ways a letter takes depends on the machine's fonts. */
@ExtendWith(RealGl.class)
class FallbackGlyphsTest {
    @Test
    void eachLetterIsDrawnOrSpeltAsItsCode() {
        Widgets.loadSkin();
        RealGl.own(VisUI::dispose);
        String text = Widgets.withGlyphs("aꙮ模型ж" + Character.toString(0x1F600));
        assertTrue(text.matches("a(ꙮ|\\[A66E])(模|\\[6A21])(型|\\[578B])(ж|\\[0436])\\[1F600]"), text);
        BitmapFont font = VisUI.getSkin().getFont("small-font");
        assertTrue(text.chars().allMatch(letter -> font.getData().getGlyph((char) letter) != null));
    }
}
