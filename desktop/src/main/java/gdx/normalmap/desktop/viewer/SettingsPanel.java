package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.kotcrab.vis.ui.widget.VisLabel;
import gdx.normalmap.desktop.scene.ModelScene;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.LauncherKeys.Relief;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.settings.Surroundings;
import gdx.normalmap.internal.settings.Key;
import gdx.normalmap.internal.settings.Option;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The viewer's side panel, which defines the controls for the settings and their groups. */
final class SettingsPanel extends PropertyGrid {
    private static final float MAX_ELEVATION = 89;
    private static final String HEMISPHERE = "hemisphere", STUDIO = "studio";

    private final Actions actions;

    SettingsPanel(Session session, Actions actions) {
        super(session);
        this.actions = actions;
        addView();
        addNormalMap();
        addLight();
        addTones();
        addRelief();
        addMotion();
        group("Model", false);
        text(() -> session.view.scene == null ? List.of() : session.view.scene.statistics());
        list(
                "Sides",
                () -> List.of("its own", "front", "both"),
                () -> settings().doubleSided == null ? "its own" : settings().doubleSided ? "both" : "front",
                sides -> session.change("doubleSided", sides.equals("its own") ? null : "" + sides.equals("both")));
        group("Keys", false);
        for (String[] line : ViewerInput.HELP) add(line[0], new VisLabel(line[1], Widgets.DIM_TEXT));
    }

    private void addView() {
        group("View", true);
        choice("Variant", Option.VARIANT.key, null, () -> settings().shading.variant);
        choice("View", Option.VIEW.key, null, () -> settings().shading.view);
        List<String> inspections = List.of(LauncherKeys.INSPECT.values.split(", "));
        list("Inspect", () -> inspections, () -> Key.spelling(settings().inspect), actions::inspect);
        group("Compare", false);
        choice("Left variant", LauncherKeys.COMPARE_WITH);
        choice("Or without", LauncherKeys.COMPARE_WITHOUT);
    }

    private void addNormalMap() {
        group("Normal map", true);
        slider(
                "Strength",
                new Range(0, 3, 0.05f),
                () -> settings().shading.strength,
                value -> session.change("normalMap.strength", SettingFormat.of(value)));
        choice("Green", Option.CONVENTION.key, null, () -> settings().shading.convention);
        choice("Space", Option.SPACE.key, null, () -> settings().shading.space);
        choice("Channels", Option.CHANNELS.key, null, () -> settings().shading.channels);
        choice("Tangents", LauncherKeys.TANGENTS);
    }

    private void addLight() {
        group("Light", false);
        list(
                "Lit by",
                () -> Stream.of(HEMISPHERE, STUDIO, lightName()).distinct().toList(),
                this::lightName,
                name -> session.lightBy(name.equals(STUDIO) ? Surroundings.STUDIO : null));
        slider(
                "Turn",
                new Range(-180, 180, 1),
                this::turn,
                value -> actions.turnLight(new Quaternion(Vector3.Y, value - turn())));
        onlyWhile(() -> settings().source().surroundings() != null, () -> {
            slider("Intensity", LauncherKeys.ENVIRONMENT_INTENSITY, new Range(0.05f, 20, 0));
            check(
                    "Show it behind the model",
                    LauncherKeys.ENVIRONMENT_BACKGROUND,
                    () -> settings().showsPanorama());
            check(
                    "Its sun is a light",
                    LauncherKeys.ENVIRONMENT_SUN,
                    () -> settings().get(LauncherKeys.ENVIRONMENT_SUN));
        });
        onlyWhile(
                () -> settings().hasHemisphere() || settings().sun != null,
                () -> slider("Height", new Range(-MAX_ELEVATION, MAX_ELEVATION, 1), this::elevation, value -> {
                    Vector3 axis = new Vector3(Vector3.X).rotate(Vector3.Y, azimuth());
                    actions.turnLight(new Quaternion(axis, elevation() - value));
                }));
        onlyWhile(() -> settings().hasHemisphere(), () -> {
            slider("Hardness", LauncherKeys.HARDNESS, new Range(1, 32, 0.5f));
            slider("Highlight", LauncherKeys.HIGHLIGHT, new Range(0, 4, 0.05f));
        });
        check(
                "Shadows of a sun",
                () -> settings().get(LauncherKeys.SUN_SHADOWS),
                on -> actions.changeLight(Map.of(LauncherKeys.SUN_SHADOWS.name, on.toString())));
        check("No light from behind", Option.HORIZON_OCCLUSION.key, () -> settings().shading.horizonOcclusion);
    }

    /** Adds the controls for colour space, tone mapping and dithering to the "Light" group, which is still open. */
    private void addTones() {
        choice("Lighting", Option.LIGHTING.key, "its own", () -> settings().shading.lighting);
        choice("Tone map", Option.TONE_MAPPING.key, null, () -> settings().shading.toneMapping);
        check("Fit the tones to the light", () -> settings().fitTones, on -> {
            if (settings().source().model() == null && settings().source().surroundings() == null) {
                session.status.tell("Only a model file or a texture set has its tones fitted.");
            } else {
                session.change(LauncherKeys.FIT_TONES.name, on.toString());
            }
        });
        check("Dither", Option.DITHER.key, () -> settings().shading.dither);
    }

    private void addRelief() {
        group("Relief", false);
        check(
                "Heights from the normal map",
                () -> settings().source().heights() != null
                        && settings().source().heights().file() == null,
                on -> session.change("heightMap.file", on ? "auto" : null));
        feature("Parallax", Relief.PARALLAX);
        slider("Depth", LauncherKeys.DEPTH, new Range(0, 0.1f, 0.001f));
        feature("Relief shadows itself", Relief.RELIEF_SHADOWS);
        feature("Detail map", Relief.DETAIL);
        slider("Tiling", LauncherKeys.DETAIL_TILING, new Range(0.25f, 64, 0));
        slider("Strength", LauncherKeys.DETAIL_STRENGTH, new Range(0, 3, 0.05f));
        feature("Triplanar", Relief.TRIPLANAR);
        slider("Tile size", LauncherKeys.TRIPLANAR_SIZE, new Range(0.01f, 100, 0));
        slider("Sharpness", LauncherKeys.TRIPLANAR_SHARPNESS, new Range(1, 64, 0));
        feature("Steady highlights", Relief.ANTIALIASING);
    }

    private void addMotion() {
        group("Motion", false);
        list("Animation", this::animations, this::animation, name -> session.change("animation", name));
        choice("Skinning", LauncherKeys.SKINNING);
        choice("Snake", LauncherKeys.DEFORM);
    }

    private void feature(String label, Relief feature) {
        check(
                label,
                () -> session.view.scene != null
                        && session.view.scene.offers(feature)
                        && settings().relief().contains(feature),
                on -> actions.toggleFeature(feature));
    }

    private Settings settings() {
        return session.view.settings;
    }

    private String lightName() {
        Surroundings surroundings = settings().source().surroundings();
        if (surroundings == null) return HEMISPHERE;
        return surroundings.file() == null
                ? STUDIO
                : surroundings.file().getFileName().toString();
    }

    private float turn() {
        if (settings().source().surroundings() == null) return azimuth();
        return (float) Math.IEEEremainder(settings().get(LauncherKeys.ENVIRONMENT_ROTATION), 360);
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
