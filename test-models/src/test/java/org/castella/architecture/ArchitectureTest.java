package org.castella.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.tasks.check.Checker;
import org.castella.mappers.Product;
import org.castella.testing.Classes;
import org.castella.testing.Outside;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void modulesDependOnlyAlongTheirArrows() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("plugin")
                .definedBy("org.castella.plugin..", "org.castella.api..")
                .layer("mappers")
                .definedBy("org.castella.mappers..")
                .layer("engine")
                .definedBy("org.castella.engine..")
                .layer("exchange")
                .definedBy("org.castella.exchange..")
                .whereLayer("plugin")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("mappers")
                .mayOnlyBeAccessedByLayers("plugin")
                .whereLayer("engine")
                .mayOnlyBeAccessedByLayers("mappers", "plugin")
                .whereLayer("exchange")
                .mayOnlyBeAccessedByLayers("mappers")
                .check(Classes.product());
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.castella.(*).(*)..").should().beFreeOfCycles().check(Classes.product());
        slices().matching("org.castella.engine.(*).(*)..")
                .should()
                .beFreeOfCycles()
                .check(Classes.product());
        slices().matching("org.castella.(**)").should().beFreeOfCycles().check(Classes.product());
    }

    @Test
    void eachWingOfTheEngineUsesOnlyThoseBelowIt() {
        List<String> wings = Stream.of("base", "model", "result", "mechanics", "assembly", "rules", "tasks")
                .map(wing -> "org.castella.engine." + wing + "..")
                .toList();
        classes()
                .that()
                .resideInAPackage("org.castella.engine..")
                .should()
                .resideInAnyPackage(wings.toArray(String[]::new))
                .check(Classes.product());
        for (int floor = 1; floor < wings.size(); floor++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(wings.subList(0, floor).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(wings.get(floor))
                    .check(Classes.product());
        }
    }

    @Test
    void theEngineTouchesNoFileOrFormat() {
        noClasses()
                .that()
                .resideInAPackage("org.castella.engine..")
                .and()
                .resideOutsideOfPackage("org.castella.engine.base.data")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "org.apache.poi..", "tools.jackson..")
                .check(Classes.product());
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.castella.plugin.cli")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(Classes.product());
    }

    /** A SAF file may ask for combinations by the standard, which its reader has the engine make. */
    @Test
    void mappersHoldNoDesignRule() {
        noClasses()
                .that()
                .resideInAPackage("org.castella.mappers..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.castella.engine.rules..")
                        .and(resideOutsideOfPackage("org.castella.engine.rules.combinations")))
                .check(Classes.product());
    }

    @Test
    void noPackageHasMoreThanTwentyFiles() {
        assertThat(sourceFiles().collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .isNotEmpty()
                .allSatisfy((name, files) ->
                        assertThat(files).as("Part " + name + " by subject").isLessThanOrEqualTo(20));
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(sourceFiles().map(JavaClass::getSimpleName)).isNotEmpty().doesNotHaveDuplicates();
    }

    /** One class for each file that we wrote; a record's builder is generated. */
    private static Stream<JavaClass> sourceFiles() {
        return Classes.product().stream()
                .filter(type -> type.isTopLevelClass()
                        && !type.getSimpleName().equals("package-info")
                        && !(type.getName().endsWith("Builder")
                                && Classes.product().contain(type.getName() + "$With")));
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(Classes.product().stream()
                        .map(type -> type.reflect().getPackage())
                        .distinct()
                        .filter(pack -> !pack.isAnnotationPresent(NullMarked.class)))
                .isEmpty();
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        List<String> signatures = Classes.product().stream()
                .filter(type -> type.getPackageName().startsWith("org.castella.api"))
                .flatMap(type -> Stream.concat(
                        Arrays.stream(type.reflect().getMethods()),
                        Arrays.stream(type.reflect().getConstructors())))
                .map(member -> member.toGenericString())
                .toList();
        assertThat(signatures).isNotEmpty().noneMatch(signature -> signature.matches(".*org\\.castella\\.(?!api).*"));
    }

    @Test
    void noteCodesAreUnique() {
        assertThat(Classes.constants(NoteKind.class).stream().map(NoteKind::code))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void everySettingCanBeSet() {
        assertThat(Checker.STANDARD.settings()).containsAll(Classes.constants(Setting.class));
        assertThat(Checker.STANDARD.settings().stream().map(Setting::key)).doesNotHaveDuplicates();
    }

    @Test
    void theVersionIsThePoms() throws IOException {
        assertThat(Files.readString(Outside.root().resolve("pom.xml")))
                .contains("</artifactId>\n  <version>" + Product.VERSION + "</version>");
    }
}
