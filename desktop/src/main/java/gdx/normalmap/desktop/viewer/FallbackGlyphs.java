package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Adds glyphs that the UI font lacks, such as CJK characters, on demand by rasterising them from system fonts. */
final class FallbackGlyphs implements Disposable {
    private static final int PAGE = 1024, CELL = 20, BASELINE = 15, POINTS = 13;
    private static final int CELLS_IN_A_ROW = PAGE / CELL;

    private final BitmapFont font;
    private final Set<Integer> missing = new HashSet<>();
    private @Null Texture page;
    private @Null List<Font> systemFonts;
    private int used;

    FallbackGlyphs(BitmapFont font) {
        this.font = font;
    }

    /**
     * Adds any missing glyphs to the font, and returns the text to draw. A character that no font has is replaced by
     * its code point, such as [65E5].
     */
    String withGlyphs(String text) {
        StringBuilder out = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(letter -> {
            if (letter < ' ' || has(letter)) {
                out.appendCodePoint(letter);
            } else {
                out.append("[%04X]".formatted(letter));
            }
        });
        return out.toString();
    }

    @Override
    public void dispose() {
        if (page != null) page.dispose();
    }

    private boolean has(int letter) {
        if (!Character.isBmpCodePoint(letter) || missing.contains(letter)) return false;
        if (font.getData().getGlyph((char) letter) != null) return true;
        Optional<Font> source = used == CELLS_IN_A_ROW * CELLS_IN_A_ROW
                ? Optional.empty()
                : systemFonts().stream().filter(each -> each.canDisplay(letter)).findFirst();
        source.ifPresentOrElse(found -> add((char) letter, found), () -> missing.add(letter));
        return source.isPresent();
    }

    private List<Font> systemFonts() {
        if (systemFonts != null) return systemFonts;
        systemFonts = new ArrayList<>();
        try {
            Font[] all = GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts();
            systemFonts.add(new Font(Font.SANS_SERIF, Font.PLAIN, POINTS));
            systemFonts.addAll(List.of(all));
        } catch (RuntimeException | LinkageError | InternalError e) {
            systemFonts.clear(); // AWT has no fonts here, so missing characters are shown as code points
        }
        return systemFonts;
    }

    private void add(char letter, Font source) {
        BufferedImage image = new BufferedImage(CELL, CELL, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setFont(source.deriveFont((float) POINTS));
        pen.drawString(String.valueOf(letter), 1, BASELINE);

        BitmapFont.Glyph glyph = new BitmapFont.Glyph();
        glyph.id = letter;
        glyph.srcX = used % CELLS_IN_A_ROW * CELL;
        glyph.srcY = used++ / CELLS_IN_A_ROW * CELL;
        glyph.width = glyph.height = CELL;
        glyph.xadvance = pen.getFontMetrics().charWidth(letter);
        glyph.xoffset = -1;
        glyph.yoffset = font.getData().getGlyph('H').yoffset - (CELL - BASELINE);
        pen.dispose();

        Pixmap cell = new Pixmap(CELL, CELL, Pixmap.Format.RGBA8888);
        cell.setBlending(Pixmap.Blending.None);
        for (int i = 0; i < CELL * CELL; i++) {
            cell.drawPixel(i % CELL, i / CELL, 0xFFFFFF00 | image.getRGB(i % CELL, i / CELL) >>> 24);
        }
        if (page == null) {
            page = new Texture(PAGE, PAGE, Pixmap.Format.RGBA8888);
            font.getRegions().add(new TextureRegion(page));
        }
        page.draw(cell, glyph.srcX, glyph.srcY);
        cell.dispose();
        glyph.page = font.getRegions().size - 1;
        font.getData().setGlyphRegion(glyph, font.getRegions().peek());
        font.getData().setGlyph(letter, glyph);
    }
}
