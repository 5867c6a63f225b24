package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Null;
import com.kotcrab.vis.ui.widget.VisLabel;
import gdx.normalmap.desktop.diagnosis.Finding;
import gdx.normalmap.desktop.scene.UnusedSettings;
import gdx.normalmap.desktop.settings.Settings;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shows errors, warnings and findings as cards. An error stays until it is fixed; other cards can be dismissed. */
final class MessageList {
    /** The most cards shown at once, since a model can have thousands of warnings. Dismissing one shows the next. */
    private static final int MAX_CARDS = 30;

    final Table cards = new Table().top();

    private final Session session;
    private final Set<String> dismissed = new HashSet<>();
    private List<String> shown = List.of();
    private @Null Settings.Source source;

    MessageList(Session session) {
        this.session = session;
    }

    void refresh() {
        if (source == null || !source.isSameModel(session.view.settings.source())) dismissed.clear();
        source = session.view.settings.source();
        Map<String, Color> all = collect();
        all.keySet().removeAll(dismissed);
        List<String> wanted = all.keySet().stream().limit(MAX_CARDS).toList();
        if (wanted.equals(shown)) return;
        shown = wanted;
        cards.clearChildren();
        for (String text : shown) addCard(text, all.get(text));
    }

    private Map<String, Color> collect() {
        Map<String, Color> all = new LinkedHashMap<>();
        session.status.errors().forEach(error -> all.put(error, Color.SALMON));
        if (session.view.scene == null) return all;
        session.view.loaded.warnings.forEach(warning -> all.put(warning, Color.GOLD));
        UnusedSettings.of(session.view.settings, session.view.scene).forEach(line -> all.put(line, Color.GOLD));
        if (!session.view.loaded.hasNormalMap && !session.view.scene.isFlat()) {
            all.put("This model names no normal map. Drop one here to try it on.", Color.GOLD);
        }
        for (Finding finding : session.status.findings) {
            all.put(finding.place() + ": " + finding.text(), finding.isProblem() ? Color.GOLD : Widgets.DIM_TEXT);
        }
        if (!session.view.loaded.report.isEmpty()) all.put(session.view.loaded.report, Widgets.DIM_TEXT);
        return all;
    }

    private void addCard(String text, Color color) {
        VisLabel label = new VisLabel(Widgets.withGlyphs(withoutFolder(text)), color);
        label.setWrap(true);
        Table card = Widgets.box(Widgets.BAR).pad(4, 8, 4, 4);
        card.add(label).growX().minWidth(0);
        if (color != Color.SALMON) {
            Runnable dismiss = () -> {
                dismissed.add(text);
                session.status.revision++;
            };
            card.add(Widgets.button("x", dismiss)).top().size(18).padLeft(2);
        }
        cards.add(card).growX().padTop(1).row();
    }

    /** Strips the folder from the path that starts a message, to save space. The terminal shows the full path. */
    static String withoutFolder(String message) {
        return message.replaceFirst("^(\\w:)?[^:\\n]*[/\\\\](?=[^:/\\\\]+:)", "");
    }
}
