package hors.tests;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What each layer may never do, as docs/architecture.md states it. */
class ArchitectureTest {
  /** What Xtext generates from the grammars. */
  private static final String GENERATED = "hors.grammar.xtext.*..";

  private static final Pattern TEST_CODE =
      Pattern.compile(".*(/test(-classes)?/hors/|-tests\\.jar!).*");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(place -> !place.matches(TEST_CODE))
          .importPackages("hors")
          .that(not(resideInAnyPackage(GENERATED)));

  @Test
  void theTheoryAndTheModelCheckerKnowOnlyTheJdkAndNoFiles() {
    classes()
        .that()
        .resideInAnyPackage("hors.theory..", "hors.verification..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "hors.theory..",
            "hors.verification..",
            "java.lang..",
            "java.util..",
            "java.time",
            "org.jspecify..",
            "")
        .check(PRODUCT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("hors.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void dataFlowsOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("theory")
        .definedBy("hors.theory..")
        .layer("verification")
        .definedBy("hors.verification..")
        .layer("syntax")
        .definedBy("hors.syntax..")
        .layer("analysis")
        .definedBy("hors.analysis..")
        .layer("convert")
        .definedBy("hors.convert..")
        .layer("pictures")
        .definedBy("hors.pictures..")
        .layer("ide")
        .definedBy("hors.ide..")
        .layer("api")
        .definedBy("hors.api", "hors.file", "hors.grammar.xtext")
        .layer("server")
        .definedBy("hors.lsp..")
        .layer("batch")
        .definedBy("hors.batch..")
        .layer("cli")
        .definedBy("hors.cli..")
        .layer("plugin")
        .definedBy("hors.maven..")
        .whereLayer("theory")
        .mayNotAccessAnyLayer()
        .whereLayer("verification")
        .mayOnlyAccessLayers("theory")
        .whereLayer("syntax")
        .mayOnlyAccessLayers("theory")
        .whereLayer("analysis")
        .mayOnlyAccessLayers("theory", "verification", "syntax")
        .whereLayer("convert")
        .mayOnlyAccessLayers("theory", "syntax", "analysis")
        .whereLayer("pictures")
        .mayOnlyAccessLayers("theory", "syntax", "analysis")
        .whereLayer("ide")
        .mayOnlyBeAccessedByLayers("server")
        .whereLayer("api")
        .mayOnlyBeAccessedByLayers("server", "batch", "cli", "plugin")
        .whereLayer("server")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("batch")
        .mayOnlyBeAccessedByLayers("cli", "plugin")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("plugin")
        .mayNotBeAccessedByAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void eachLibraryStaysInItsLayer() {
    confine(
        List.of("hors.syntax..", "hors.grammar.xtext"),
        GENERATED,
        "org.eclipse.xtext..",
        "org.eclipse.emf..",
        "org.antlr..");
    confine(List.of("hors.lsp.."), "org.eclipse.lsp4j..");
    confine(List.of("hors.cli.."), "picocli..");
    confine(List.of("hors.maven.."), "org.apache.maven..");
  }

  @Test
  void noneOfXtextsInternalPackagesIsUsed() {
    noClasses()
        .that()
        .haveNameNotMatching(".*Abstract\\w+RuntimeModule")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.xtext..internal..", "org.eclipse.xtext.serializer.impl")
        .check(PRODUCT);
  }

  /**
   * A model that rules share holds no text, so {@code ItemReader.written} is the only way to it.
   */
  @Test
  void noReaderTakesTextFromTheModelOfAScheme() {
    noClasses()
        .should()
        .callMethodWhere(
            target(name("getText"))
                .and(target(owner(resideInAnyPackage("hors.grammar.xtext.scheme")))))
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLineWritesToStandardOutputOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("hors.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  /** The library and the plugin run in another program's heap. */
  @Test
  void onlyTheServerForcesACollection() {
    noClasses()
        .that()
        .resideOutsideOfPackage("hors.lsp..")
        .should()
        .callMethod(System.class, "gc")
        .check(PRODUCT);
  }

  private static void confine(List<String> layers, String... libraries) {
    noClasses()
        .that()
        .resideOutsideOfPackages(layers.toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(libraries)
        .check(PRODUCT);
  }
}
