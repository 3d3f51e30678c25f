package hors.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** What each layer may never do, as docs/architecture.md states it. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("hors");

  @Test
  void theTheoryKnowsOnlyTheJdkAndNoFiles() {
    classes()
        .that()
        .resideInAPackage("hors.theory..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("hors.theory..", "java.lang..", "java.util..", "org.jspecify..", "")
        .check(PRODUCT);
  }

  @Test
  void theTheoryHasNoCycles() {
    slices().matching("hors.theory.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void dataFlowsOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("theory")
        .definedBy("hors.theory..")
        .layer("grammar")
        .definedBy("hors.grammar..")
        .layer("pictures")
        .definedBy("hors.pictures..")
        .layer("server")
        .definedBy("hors.lsp..")
        .layer("cli")
        .definedBy("hors.cli..")
        .whereLayer("grammar")
        .mayOnlyAccessLayers("theory")
        .whereLayer("pictures")
        .mayOnlyAccessLayers("theory", "grammar")
        .whereLayer("server")
        .mayOnlyAccessLayers("theory", "grammar", "pictures")
        .check(PRODUCT);
  }

  @Test
  void eachLibraryStaysInItsLayer() {
    confine("hors.grammar..", "org.eclipse.xtext..", "org.eclipse.emf..", "org.antlr..");
    confine("hors.lsp..", "org.eclipse.lsp4j..");
    confine("hors.cli..", "picocli..");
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

  private static void confine(String layer, String... libraries) {
    noClasses()
        .that()
        .resideOutsideOfPackage(layer)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(libraries)
        .check(PRODUCT);
  }
}
