package org.taxlab;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.taxlab.io.report.HtmlReport;

class ArchitectureTest {

  /** From the bottom up: each layer may use those before it. */
  private static final List<String> LAYERS =
      List.of(
          "model",
          "simulation",
          "analysis",
          "io",
          "questions",
          "library",
          "jobs",
          "classroom",
          "hosting",
          "api",
          "ui");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.taxlab");

  /** What a chart shows is plain Java and lies below the questions, under its released name. */
  private static final DescribedPredicate<JavaClass> CHART_MODEL =
      resideInAPackage("org.taxlab.ui.charts").and(not(nameMatching(".*\\.Chart(Grid)?(\\$.*)?")));

  /** A released name that now only hands its comparison to the questions. */
  private static final DescribedPredicate<JavaClass> FACADE = equivalentTo(HtmlReport.class);

  @Test
  void theChartModelNeedsNoScreen() {
    noClasses()
        .that(CHART_MODEL)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("com.vaadin..", "org.taxlab.ui..", "org.taxlab.questions..")
                .and(not(CHART_MODEL)))
        .check(PRODUCT);
  }

  @Test
  void dependenciesPointDownwards() {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      Stream<String> above = LAYERS.stream().skip(layer + 1L);
      forbid(LAYERS.get(layer), packages(Stream.concat(above, Stream.of("cli"))));
    }
  }

  @Test
  void commandsNeedNoServerAndNoDatabase() {
    forbid("cli", packages(LAYERS.stream().skip(LAYERS.indexOf("library"))));
    for (String layer : List.of("cli", "io", "questions")) {
      forbid(layer, "org.springframework..", "java.sql..");
    }
  }

  @Test
  void mathematicsIsPlainJava() {
    classes()
        .that()
        .resideInAnyPackage(packages(Stream.of("model", "simulation", "analysis")))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..",
            "jdk.incubator.vector..",
            "com.sun.management..",
            "org.taxlab..",
            "org.jspecify..",
            "org.hipparchus..",
            "org.apache.commons.rng..",
            "org.apache.commons.text..")
        .allowEmptyShould(true)
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycles() {
    slices()
        .matching("org.taxlab.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(FACADE, alwaysTrue())
        .check(PRODUCT);
  }

  @Test
  void kernelAndStatisticsKnowNothingOfEachOtherAndOnlyTheSimulationKnowsThem() {
    forbid("simulation.kernel", "org.taxlab.simulation.statistics..");
    forbid("simulation.statistics", "org.taxlab.simulation.kernel..");
    noClasses()
        .that()
        .resideOutsideOfPackage("org.taxlab.simulation..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.taxlab.simulation.*")
        .check(PRODUCT);
  }

  @Test
  void viewsAreReachedByTheirRoutesAlone() {
    classes().that().areAnnotatedWith(Route.class).should().bePackagePrivate().check(PRODUCT);
  }

  @Test
  void onlyTheWebLayersKnowVaadin() {
    for (String layer : List.of("io", "questions", "library", "cli")) {
      forbid(layer, "com.vaadin..");
    }
  }

  private static void forbid(String layer, String... packages) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(Stream.of(layer)))
        .and(not(FACADE))
        .should()
        .dependOnClassesThat(resideInAnyPackage(packages).and(not(CHART_MODEL)))
        .allowEmptyShould(true)
        .check(PRODUCT);
  }

  private static String[] packages(Stream<String> layers) {
    return layers.map(layer -> "org.taxlab." + layer + "..").toArray(String[]::new);
  }
}
