package gdx.normalmap.desktop;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The packages of both modules stand in one order, and each uses only those below it. */
class PackagesTest {
    private static final String ROOT = "gdx.normalmap.";

    /** From the top, as docs/architecture.md draws them. A class is listed where its released name lies elsewhere. */
    private static final List<String> LAYERS = List.of("""
            desktop.launcher
            desktop.tools desktop.viewer
            desktop.loading
            desktop.diagnosis desktop.hall desktop.snake
            desktop.scene
            desktop.importer
            desktop.settings
            desktop.files
            NormalMapShaderProvider NormalMapping obj sprite
            model sprite.internal
            shader
            attributes.EffectAttribute
            shader.internal shader.internal.fallback
            shader.internal.output
            shader.internal.grid
            shader.internal.shadow
            shader.internal.light
            shader.internal.surface
            shader.internal.geometry
            shader.internal.effect
            shader.internal.program
            shader.internal.input
            shader.internal.camera shader.internal.gltf
            attributes
            environment
            internal.radiance internal.shadows
            NormalMapConfig internal.settings
            internal.images
            internal.names
            maps
            tangents tangents.internal
            config internal.platform
            BadInputException Lighting LightUnits Progress ToneMapping Variant View
            """.split("\n"));

    /** The two on these lines are one subject, cut by a released name, and so may use each other. */
    private static final List<String> HALVES =
            List.of("NormalMapConfig internal.settings", "tangents tangents.internal");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("gdx.normalmap");

    @Test
    void eachPackageUsesOnlyThoseBelowIt() {
        for (String part : String.join(" ", LAYERS).split(" ")) {
            noClasses()
                    .that(DescribedPredicate.describe("belong to " + part, type -> part.equals(partOf(type))))
                    .should()
                    .dependOnClassesThat(
                            DescribedPredicate.describe("lie beside or above it", type -> isOutOfReach(type, part)))
                    .check(CLASSES);
        }
    }

    @Test
    void everyPackageHasItsPlace() {
        assertEquals(
                List.of(),
                CLASSES.stream()
                        .filter(type ->
                                layerOf(partOf(type)) < 0 && !type.getName().endsWith("package-info"))
                        .map(JavaClass::getName)
                        .toList());
    }

    @Test
    void onlyTheInputKnowsGdxGltf() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..internal.input", "..internal.gltf")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..internal.gltf")
                .check(CLASSES);
    }

    @Test
    void desktopTakesOnlySettingsAndNamesFromInsideCore() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + "desktop..")
                .should()
                .dependOnClassesThat(resideInAPackage("gdx.normalmap..internal..")
                        .and(resideOutsideOfPackages("..internal.settings", "..internal.names")))
                .check(CLASSES);
    }

    @Test
    void noPackageOfCoreHasMuchMoreThanTwentyFiles() {
        Map<String, Long> files = CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getName().matches(".*(desktop.*|package-info)"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        assertTrue(files.size() > 15 && Collections.max(files.values()) <= 22, files::toString);
    }

    private static boolean isOutOfReach(JavaClass used, String user) {
        String part = partOf(used.getBaseComponentType());
        int layer = layerOf(part);
        if (layer < 0 || part.equals(user)) return false;
        return layer == layerOf(user) ? !HALVES.contains(LAYERS.get(layer)) : layer < layerOf(user);
    }

    /** Its own name if that is listed, and else its package's. */
    private static String partOf(JavaClass type) {
        String name = type.getName().replace(ROOT, "").replaceAll("\\$.*", "");
        return layerOf(name) >= 0 ? name : type.getPackageName().replace(ROOT, "");
    }

    private static int layerOf(String part) {
        return IntStream.range(0, LAYERS.size())
                .filter(i -> List.of(LAYERS.get(i).split(" ")).contains(part))
                .findFirst()
                .orElse(-1);
    }
}
