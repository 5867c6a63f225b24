package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import com.kotcrab.vis.ui.widget.VisCheckBox;
import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisSelectBox;
import com.kotcrab.vis.ui.widget.VisSlider;
import gdx.normalmap.internal.settings.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Rows of controls in collapsible groups. Each control edits a setting, and is refreshed when the setting changes. */
class PropertyGrid {
    private static final float LABEL_WIDTH = 78, CONTROL_WIDTH = 128, NUMBER_WIDTH = 36, ROW_HEIGHT = 23;

    /** The most characters that fit in an item of a drop-down list. */
    private static final int LONGEST_ITEM = 17;

    final Table root = new Table().top();

    protected final Session session;

    private final List<Runnable> refreshers = new ArrayList<>();
    private @Null Table rows;
    private boolean refreshing;

    /** The range of a slider. A step of 0 makes the slider logarithmic. */
    record Range(float min, float max, float step) {
        float valueAt(float place) {
            return step > 0 ? place : (float) Math.exp(place);
        }

        float placeOf(float value) {
            return step > 0 ? value : (float) Math.log(value);
        }
    }

    PropertyGrid(Session session) {
        this.session = session;
    }

    void refresh() {
        refreshing = true;
        refreshers.forEach(Runnable::run);
        refreshing = false;
    }

    /** Starts a collapsible group. Rows added after this call go into the group. */
    void group(String title, boolean open) {
        Table body = new Table().left().pad(3, 8, 6, 0);
        body.defaults().left().height(ROW_HEIGHT);
        rows = body;
        Container<Table> fold = new Container<>(open ? body : null).fill();
        VisLabel sign = new VisLabel(open ? "-" : "+", Widgets.DIM_TEXT);
        Table heading = Widgets.box(Widgets.BAR).pad(2, 8, 2, 8);
        heading.add(sign).width(12);
        heading.add(new VisLabel(title)).growX();
        heading.addListener(new ClickListener() {
            @Override
            public void clicked(InputEvent event, float x, float y) {
                fold.setActor(fold.hasChildren() ? null : body);
                sign.setText(fold.hasChildren() ? "-" : "+");
                fold.invalidateHierarchy();
            }
        });
        root.add(heading).growX().padTop(1).row();
        root.add(fold).growX().row();
    }

    /** Runs {@code adder}, and shows the rows that it adds only while {@code applies} is true. */
    void onlyWhile(BooleanSupplier applies, Runnable adder) {
        Table outer = rows, inner = new Table().left();
        inner.defaults().left().height(ROW_HEIGHT);
        Container<Table> slot = new Container<Table>().fill();
        refreshers.add(() -> {
            if (applies.getAsBoolean() == slot.hasChildren()) return;
            slot.setActor(slot.hasChildren() ? null : inner);
            slot.invalidateHierarchy();
        });
        outer.add(slot).colspan(2).height(Value.prefHeight).row();
        rows = inner;
        adder.run();
        rows = outer;
    }

    /** Adds a drop-down list for an enum key. {@code unset} labels an extra item that unsets the key, or is null. */
    void choice(String label, Key<?> key, @Null String unset, Supplier<Enum<?>> current) {
        List<String> words = Stream.concat(Stream.ofNullable(unset), Stream.of(key.values.split(", ")))
                .toList();
        list(
                label,
                () -> words,
                () -> current.get() == null ? unset : Key.spelling(current.get()),
                word -> session.change(key.name, word.equals(unset) ? null : word));
    }

    void choice(String label, Key<? extends Enum<?>> key) {
        choice(label, key, key.defaultText == null ? "none" : null, () -> session.view.settings.get(key));
    }

    void list(String label, Supplier<List<String>> items, Supplier<String> current, Consumer<String> change) {
        VisSelectBox<String> box = new VisSelectBox<>() {
            @Override
            protected String toString(String item) {
                // Cut a long name at the start: exporters prefix every animation's name with the same rig name.
                int excess = item.length() - LONGEST_ITEM;
                return Widgets.withGlyphs(excess > 0 ? "..." + item.substring(excess + 2) : item);
            }
        };
        box.setMaxListCount(12);
        refreshers.add(() -> {
            Array<String> wanted = new Array<>(items.get().toArray(String[]::new));
            if (!wanted.equals(box.getItems())) box.setItems(wanted);
            box.setSelected(current.get());
            box.setDisabled(wanted.size < 2);
        });
        onChange(box, () -> change.accept(box.getSelected()));
        add(label, new Container<>(box).width(CONTROL_WIDTH).height(20));
    }

    /** Adds a slider for a key. If the key has no numeric default, the slider's left end means "auto" (unset). */
    void slider(String label, Key<Float> key, Range range) {
        boolean hasAuto = key.defaultText == null || key.defaultValue().isNaN();
        slider(label, range, () -> session.view.settings.get(key), value -> {
            boolean auto = hasAuto && value <= 1.01f * range.min;
            session.change(key.name, auto ? null : SettingFormat.of(value));
        });
    }

    /** Adds a slider with a numeric label, which reads "auto" while the current value is null or NaN. */
    void slider(String label, Range range, Supplier<Float> current, Consumer<Float> change) {
        VisSlider slider = new VisSlider(
                range.placeOf(range.min), range.placeOf(range.max), range.step > 0 ? range.step : 0.01f, false);
        VisLabel number = new VisLabel("", Widgets.DIM_TEXT);
        refreshers.add(() -> {
            Float value = current.get();
            boolean auto = value == null || value.isNaN();
            if (!slider.isDragging()) slider.setValue(range.placeOf(auto ? range.min : value));
            number.setText(auto ? "auto" : SettingFormat.of(range.step < 1 ? value : Math.round(value)));
        });
        onChange(slider, () -> change.accept(range.valueAt(slider.getValue())));
        Table control = new Table();
        control.add(slider).width(CONTROL_WIDTH - NUMBER_WIDTH);
        control.add(number).width(NUMBER_WIDTH - 4).padLeft(4);
        add(label, control);
    }

    void check(String label, BooleanSupplier current, Consumer<Boolean> change) {
        VisCheckBox box = new VisCheckBox(label);
        box.setFocusBorderEnabled(false);
        refreshers.add(() -> box.setChecked(current.getAsBoolean()));
        onChange(box, () -> change.accept(box.isChecked()));
        rows.add(box).colspan(2).row();
    }

    void check(String label, Key<Boolean> key, BooleanSupplier current) {
        check(label, current, on -> session.change(key.name, on.toString()));
    }

    void text(Supplier<List<String>> lines) {
        VisLabel label = new VisLabel("", Widgets.DIM_TEXT);
        refreshers.add(() -> label.setText(String.join("\n", lines.get())));
        rows.add(label).colspan(2).height(Value.prefHeight).row();
    }

    void add(String label, Actor control) {
        rows.add(new VisLabel(label)).width(LABEL_WIDTH);
        rows.add(control).width(CONTROL_WIDTH).row();
    }

    private void onChange(Actor control, Runnable action) {
        Widgets.onChange(control, () -> {
            if (!refreshing) action.run();
        });
    }
}
