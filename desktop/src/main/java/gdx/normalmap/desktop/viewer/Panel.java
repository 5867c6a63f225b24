package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.ChangeListener;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.utils.Array;
import com.kotcrab.vis.ui.VisUI;
import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisSelectBox;
import com.kotcrab.vis.ui.widget.VisSlider;
import com.kotcrab.vis.ui.widget.VisTable;
import com.kotcrab.vis.ui.widget.VisTextButton;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Variant;
import gdx.normalmap.View;
import gdx.normalmap.desktop.scene.ModelExhibit;
import gdx.normalmap.internal.Key;
import gdx.normalmap.maps.Convention;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The controls. Each changes one setting of the session, and shows it again when it has changed elsewhere. */
final class Panel {
    private static final float CONTROL_WIDTH = 150;

    private final Session session;
    private final Table root = new Table().top().right().pad(10);
    private final VisTable rows = new VisTable();
    private final List<Runnable> readers = new ArrayList<>();
    private boolean refreshing;

    Panel(Session session, Stage stage) {
        this.session = session;
        rows.setBackground(VisUI.getSkin().newDrawable("white", 0.12f, 0.12f, 0.13f, 0.9f));
        rows.setTouchable(Touchable.enabled);
        rows.addListener(new ClickListener()); // so that a drag that starts here does not orbit
        rows.pad(8).defaults().space(4, 8, 4, 8).left();

        addChoice("Variant", "variant", Variant.values(), () -> shading().variant);
        addChoice("View", "view", View.values(), () -> shading().view);
        addChoice("Green", "normalMap.convention", Convention.values(), () -> shading().convention);
        addSlider(
                "Strength",
                0,
                3,
                0.05f,
                () -> shading().strength,
                value -> session.change("normalMap.strength", format(value)));
        addSlider("Light turn", -180, 180, 1, this::azimuth, value -> aimLight(value, elevation()));
        addSlider("Light height", -89, 89, 1, this::elevation, value -> aimLight(azimuth(), value));
        addSlider(
                "Hardness",
                1,
                32,
                0.5f,
                () -> session.settings.hemisphere.hardness,
                value -> session.change("hemisphere.hardness", format(value)));
        addList("Animation", "animation", this::animations, this::animation);

        VisTextButton save = new VisTextButton("Save settings");
        save.setFocusBorderEnabled(false);
        onChange(save, session::save);
        rows.add(save).colspan(2).growX().padTop(6);
        root.setFillParent(true);
        root.add(rows);
        stage.addActor(root);
    }

    void refresh() {
        refreshing = true;
        readers.forEach(Runnable::run);
        refreshing = false;
    }

    void toggle() {
        root.setVisible(!root.isVisible());
    }

    private void addChoice(String label, String key, Enum<?>[] choices, Supplier<Enum<?>> current) {
        List<String> words = Arrays.stream(choices).map(Key::spelling).toList();
        addList(label, key, () -> words, () -> Key.spelling(current.get()));
    }

    private void addList(String label, String key, Supplier<List<String>> items, Supplier<String> current) {
        VisSelectBox<String> box = new VisSelectBox<>();
        readers.add(() -> {
            Array<String> wanted = new Array<>(items.get().toArray(String[]::new));
            if (!wanted.equals(box.getItems())) box.setItems(wanted);
            box.setSelected(current.get());
            box.setDisabled(wanted.size < 2);
        });
        onChange(box, () -> session.change(key, box.getSelected()));
        rows.add(new VisLabel(label, "small"));
        rows.add(box).width(CONTROL_WIDTH).row();
    }

    private void addSlider(
            String label, float min, float max, float step, Supplier<Float> current, Consumer<Float> change) {
        VisSlider slider = new VisSlider(min, max, step, false);
        VisLabel number = new VisLabel("", "small");
        readers.add(() -> {
            slider.setValue(current.get());
            number.setText(format(step < 1 ? current.get() : Math.round(current.get())));
        });
        onChange(slider, () -> change.accept(slider.getValue()));
        Table control = new Table();
        control.add(slider).width(CONTROL_WIDTH - 36);
        control.add(number).width(30).padLeft(6);
        rows.add(new VisLabel(label, "small"));
        rows.add(control).row();
    }

    private void onChange(Actor control, Runnable action) {
        control.addListener(new ChangeListener() {
            @Override
            public void changed(ChangeEvent event, Actor actor) {
                if (!refreshing) action.run();
            }
        });
    }

    private NormalMapConfig shading() {
        return session.settings.shading;
    }

    private float azimuth() {
        Vector3 up = session.settings.hemisphere.up;
        return (float) Math.toDegrees(Math.atan2(up.x, up.z));
    }

    private float elevation() {
        Vector3 up = session.settings.hemisphere.up;
        return (float) Math.toDegrees(Math.atan2(up.y, Math.hypot(up.x, up.z)));
    }

    private void aimLight(float azimuth, float elevation) {
        Vector3 up = new Vector3(Vector3.Z)
                .rotate(Vector3.X, -Math.min(elevation, 89))
                .rotate(Vector3.Y, azimuth);
        session.change("hemisphere.up", format(up.x) + "," + format(up.y) + "," + format(up.z));
    }

    private List<String> animations() {
        List<String> names = new ArrayList<>(session.exhibit != null ? session.exhibit.animations() : List.of());
        names.add(ModelExhibit.NO_ANIMATION);
        return names;
    }

    private String animation() {
        return session.settings.animation != null
                ? session.settings.animation.asText()
                : animations().get(0);
    }

    private static String format(float value) {
        return BigDecimal.valueOf(Math.round(value * 1e4), 4)
                .stripTrailingZeros()
                .toPlainString();
    }
}
