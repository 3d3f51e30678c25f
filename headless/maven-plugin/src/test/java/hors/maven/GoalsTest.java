package hors.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The settings of the goals. Real builds are in {@code src/it}. */
class GoalsTest {
  private static final String BOUND = "S -> T e a. T x f -> f x.";

  @TempDir Path folder;
  private final CheckMojo check = new CheckMojo();
  private final GenerateMojo generate = new GenerateMojo();
  private final VerifyMojo verify = new VerifyMojo();
  private final StringBuilder errors = new StringBuilder();

  @BeforeEach
  void configure() throws IOException {
    for (SchemesMojo goal : List.of(check, generate, verify)) {
      goal.sourceDirectory = Files.createDirectories(folder.resolve("src")).toFile();
      goal.root = folder.toFile();
      goal.verifySarifFile = folder.resolve("target/hors-verify.sarif").toFile();
      goal.setLog(
          new SystemStreamLog() {
            @Override
            public void error(CharSequence message) {
              errors.append(message);
            }

            @Override
            public void warn(CharSequence message) {}

            @Override
            public void info(CharSequence message) {}
          });
    }
    for (CheckingMojo goal : List.of(check, generate)) {
      goal.require = "incrementally-bound";
      goal.sarifFile = folder.resolve("target/hors.sarif").toFile();
    }
    generate.to = "safe";
    generate.outputDirectory = folder.resolve("target/out").toFile();
  }

  private void write(String name, byte[] content) throws IOException {
    Files.createDirectories(folder.resolve("src").resolve(name).getParent());
    Files.write(folder.resolve("src").resolve(name), content);
  }

  private void write(String name, String text) throws IOException {
    write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  private static void assertFails(SchemesMojo goal, String message) {
    assertThatThrownBy(goal::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aWarningFailsTheBuildOnlyIfAskedTo() throws Exception {
    write("a.hrs", BOUND.getBytes(StandardCharsets.UTF_16));
    check.execute();
    check.failOnWarning = true;
    assertFails(check, "1 warning, and failOnWarning");
    check.require = "safe";
    assertFails(check, "1 error");
    assertThat(errors).contains("a.hrs:1:13: error:");
    check.require = "strict";
    assertFails(check, "must be typed, incrementally-bound or safe");
  }

  @Test
  void nothingToCheckIsAFailureUnlessSkipped() throws Exception {
    assertFails(check, "found no schemes");
    check.sourceDirectory = folder.resolve("gone").toFile();
    assertFails(check, "no such file or folder");
    Files.delete(check.sarifFile.toPath());
    check.skip = true;
    check.execute();
    assertThat(check.sarifFile).doesNotExist();
  }

  @Test
  void allowedDiagnosticsFailNothing() throws Exception {
    write("a.hrs", BOUND);
    check.failOnWarning = true;
    check.allow = List.of("not-homogeneous");
    check.execute();
    check.allow = List.of("type-mismatch");
    assertFails(check, "allow: `type-mismatch` cannot be allowed");
  }

  @Test
  void aCheckThatCannotStartReplacesTheOldReport() throws Exception {
    write("a.hrs", BOUND);
    check.execute();
    Files.delete(folder.resolve("src/a.hrs"));
    assertFails(check, "found no schemes");
    assertThat(check.sarifFile)
        .content()
        .contains("\"executionSuccessful\": false", "found no schemes")
        .doesNotContain("a.hrs");
  }

  @Test
  void patternsChooseTheFiles() throws Exception {
    write("a.hrs", "(");
    write("x/b.txt", "(");
    write("x/old/c.txt", "(");
    check.includes = List.of("**/*.txt");
    check.excludes = List.of("x/old/");
    assertFails(check, "checked 1 file");
    assertThat(errors).contains("b.txt");
  }

  @Test
  void aSchemeThatBreaksLosesItsOldResultAndTheRestIsWritten() throws Exception {
    write("a.hors", BOUND);
    generate.execute();
    assertThat(folder.resolve("target/out/a.hrs")).content().isEqualTo("S -> T a e. T f x -> f x.");
    write("a.hors", "S -> Missing.");
    write("b.hrs", BOUND);
    Files.writeString(verify.verifySarifFile.toPath(), "old");
    assertFails(generate, "1 scheme could not be converted");
    assertThat(check.sarifFile).content().contains("\"ruleId\": \"undefined-nonterminal\"");
    assertThat(verify.verifySarifFile).doesNotExist();
    assertThat(errors).contains("a.hors:1:6: error:");
    assertThat(generate.outputDirectory.list()).containsExactly("b.hrs");
  }

  @Test
  void theAdviceOnAnUnsafeSchemeWorksAndAResultIsWrittenOnce() throws Exception {
    write("a.hrs", "S -> H a. H z -> F (g z). F f -> f (F h).");
    assertFails(check, "1 error");
    assertThat(errors).contains("<to>safe</to>", "<require>typed</require>");
    assertThat(check.sarifFile).content().contains("\"id\": \"hors/check/\"");
    check.require = "typed";
    generate.execute();
    check.execute();
    Path result = folder.resolve("target/out/a.hrs");
    Files.setLastModifiedTime(result, FileTime.fromMillis(0));
    generate.execute();
    assertThat(Files.getLastModifiedTime(result).toMillis()).isZero();
  }

  @Test
  void generateOverwritesNeitherAResultNorASource() throws Exception {
    write("a.hrs", BOUND);
    write("a.hors", BOUND);
    assertFails(generate, "have the same name");
    generate.outputDirectory = generate.sourceDirectory;
    assertFails(generate, "outside sourceDirectory");
  }

  @Test
  void generateWritesCompactAutomataAndHomogeneousSchemes() throws Exception {
    write("x/a.hrs", BOUND);
    generate.to = "homogeneous";
    generate.execute();
    assertThat(folder.resolve("target/out/x/a.hrs")).content().contains("T f x -> f x.");
    generate.to = "cpda";
    generate.compact = true;
    generate.execute();
    assertThat(folder.resolve("target/out/x/a.pda"))
        .content()
        .startsWith("// Source: a.hrs\n// Construction: the compact CPDA");
  }

  @Test
  void verifyFailsOnAViolationAndOnHavingNothingToDecide() throws Exception {
    verify.timeout = 60;

    write("none.hrs", BOUND);
    assertFails(verify, "found no property");
    write("a.hrs", "S -> a S. %BEGINA q a -> q. %ENDA");
    verify.execute();
    write("b.hrs", "S -> a (b S). %BEGINA q a -> q. %ENDA");
    assertFails(verify, "1 satisfied, 1 violated");
    assertThat(errors).contains("b.hrs:1:9: error: state `q` has no transition for `b`");
    assertThat(verify.verifySarifFile).content().contains("codeFlows", "\"id\": \"hors/verify/\"");
    Files.createSymbolicLink(folder.resolve("src/c.hrs"), Path.of("b.hrs"));
    assertFails(verify, "1 satisfied, 1 violated");
  }

  @Test
  void generateCarriesThePropertyOnlyIfAsked() throws Exception {
    write("a.hrs", "S -> a S. %BEGINSPEC G a. %ENDSPEC");
    generate.to = "pda";
    generate.execute();
    assertThat(folder.resolve("target/out/a.pda")).content().doesNotContain("%BEGINSPEC");
    generate.keepProperty = true;
    generate.execute();
    assertThat(folder.resolve("target/out/a.pda")).content().contains("%ENDPDA", "%BEGINSPEC G a.");
  }

  @Test
  void verifyTakesFormulasAndChoosesAmongThem() throws Exception {
    verify.timeout = 60;
    write("a.hrs", "S -> a (b S). %BEGINA q a -> q. %ENDA");
    verify.formulas = List.of("often: GF b", "stops: F _leaf");
    assertFails(verify, "1 violated");
    assertThat(errors).contains("`stops` is violated").doesNotContain("often");
    verify.only = List.of("often");
    verify.execute();
    verify.formulas = List.of();
    verify.propertyFile =
        Files.writeString(folder.resolve("spec.hrs"), "%BEGINSPEC often: G a. %ENDSPEC").toFile();
    assertFails(verify, "1 violated");
    assertThat(errors).contains("`often` is violated");
  }
}
