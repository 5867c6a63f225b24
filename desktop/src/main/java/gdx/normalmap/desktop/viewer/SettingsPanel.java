package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.kotcrab.vis.ui.widget.VisLabel;
import gdx.normalmap.desktop.scene.ModelScene;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.LauncherKeys.Relief;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.internal.settings.Key;
import gdx.normalmap.internal.settings.Option;
import java.util.List;
import java.util.stream.Stream;

/** Which controls there are, and in which groups. */
final class SettingsPanel {
    private static final float MAX_ELEVATION = 89;

    final PropertyGrid form;

    private final Session session;
    private final Actions actions;

    SettingsPanel(Session session, Actions actions, Widgets look) {
        this.session = session;
        this.actions = actions;
        form = new PropertyGrid(session, look);
        addView();
        addNormalMap();
        addLight();
        addRelief();
        addMotion();
        form.group("Model", false);
        form.text(() -> session.view.scene == null ? List.of() : session.view.scene.statistics());
        form.list(
                "Sides",
                () -> List.of("its own", "front", "both"),
                () -> settings().doubleSided == null ? "its own" : settings().doubleSided ? "both" : "front",
                sides -> session.change("doubleSided", sides.equals("its own") ? null : "" + sides.equals("both")));
        form.group("Keys", false);
        for (String[] line : ViewerInput.HELP) form.add(line[0], new VisLabel(line[1], Widgets.QUIET));
    }

    private void addView() {
        form.group("View", true);
        form.choice("Variant", Option.VARIANT.key, null, () -> settings().shading.variant);
        form.choice("View", Option.VIEW.key, null, () -> settings().shading.view);
        List<String> inspections = List.of(LauncherKeys.INSPECT.values.split(", "));
        form.list("Inspect", () -> inspections, () -> Key.spelling(settings().inspect), actions::inspect);
        form.group("Compare", false);
        form.choice("Left variant", LauncherKeys.COMPARE_WITH);
        form.choice("Or without", LauncherKeys.COMPARE_WITHOUT);
    }

    private void addNormalMap() {
        form.group("Normal map", true);
        form.slider(
                "Strength",
                new PropertyGrid.Range(0, 3, 0.05f),
                () -> settings().shading.strength,
                value -> session.change("normalMap.strength", SettingFormat.of(value)));
        form.choice("Green", Option.CONVENTION.key, null, () -> settings().shading.convention);
        form.choice("Space", Option.SPACE.key, null, () -> settings().shading.space);
        form.choice("Channels", Option.CHANNELS.key, null, () -> settings().shading.channels);
        form.choice("Tangents", LauncherKeys.TANGENTS);
    }

    private void addLight() {
        form.group("Light", false);
        form.slider(
                "Turn",
                new PropertyGrid.Range(-180, 180, 1),
                this::azimuth,
                value -> actions.turnLight(new Quaternion(Vector3.Y, value - azimuth())));
        form.slider("Height", new PropertyGrid.Range(-MAX_ELEVATION, MAX_ELEVATION, 1), this::elevation, value -> {
            Vector3 axis = new Vector3(Vector3.X).rotate(Vector3.Y, azimuth());
            actions.turnLight(new Quaternion(axis, elevation() - value));
        });
        form.slider("Hardness", LauncherKeys.HARDNESS, new PropertyGrid.Range(1, 32, 0.5f));
        form.slider("Highlight", LauncherKeys.HIGHLIGHT, new PropertyGrid.Range(0, 4, 0.05f));
        form.choice("Lighting", Option.LIGHTING.key, "its own", () -> settings().shading.lighting);
        form.check(
                "Shadows of a sun",
                () -> settings().get(LauncherKeys.SUN_SHADOWS),
                on -> session.change(LauncherKeys.SUN_SHADOWS.name, on.toString()));
        form.check("Fit the tones to the light", () -> settings().fitTones, on -> {
            if (settings().source().model() == null) {
                session.status.tell("Only a model file or a texture set has its tones fitted.");
            } else {
                session.change(LauncherKeys.FIT_TONES.name, on.toString());
            }
        });
    }

    private void addRelief() {
        form.group("Relief", false);
        form.check(
                "Heights from the normal map",
                () -> settings().source().heights() != null
                        && settings().source().heights().file() == null,
                on -> session.change("heightMap.file", on ? "auto" : null));
        feature("Parallax", Relief.PARALLAX);
        form.slider("Depth", LauncherKeys.DEPTH, new PropertyGrid.Range(0, 0.1f, 0.001f));
        feature("Relief shadows itself", Relief.RELIEF_SHADOWS);
        feature("Detail map", Relief.DETAIL);
        form.slider("Tiling", LauncherKeys.DETAIL_TILING, new PropertyGrid.Range(0.25f, 64, 0));
        form.slider("Strength", LauncherKeys.DETAIL_STRENGTH, new PropertyGrid.Range(0, 3, 0.05f));
        feature("Triplanar", Relief.TRIPLANAR);
        form.slider("Tile size", LauncherKeys.TRIPLANAR_SIZE, new PropertyGrid.Range(0.01f, 100, 0));
        form.slider("Sharpness", LauncherKeys.TRIPLANAR_SHARPNESS, new PropertyGrid.Range(1, 64, 0));
        feature("Steady highlights", Relief.ANTIALIASING);
    }

    private void addMotion() {
        form.group("Motion", false);
        form.list("Animation", this::animations, this::animation, name -> session.change("animation", name));
        form.choice("Skinning", LauncherKeys.SKINNING);
        form.choice("Snake", LauncherKeys.DEFORM);
    }

    private void feature(String label, Relief feature) {
        form.check(
                label,
                () -> session.view.scene != null
                        && session.view.scene.offers(feature)
                        && settings().relief().contains(feature),
                on -> actions.flip(feature));
    }

    private Settings settings() {
        return session.view.settings;
    }

    private float azimuth() {
        Vector3 light = actions.light();
        return (float) Math.toDegrees(Math.atan2(light.x, light.z));
    }

    private float elevation() {
        Vector3 light = actions.light();
        return (float) Math.toDegrees(Math.atan2(light.y, Math.hypot(light.x, light.z)));
    }

    private List<String> animations() {
        List<String> names = session.view.scene != null ? session.view.scene.animations() : List.of();
        return Stream.concat(names.stream().map(String::trim), Stream.of(ModelScene.NO_ANIMATION))
                .toList();
    }

    private String animation() {
        return settings().animation != null
                ? settings().animation.asText()
                : animations().get(0);
    }
}
