package hors.grammar.xtext;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import hors.analysis.Analyzer;
import hors.analysis.result.RequireLevel;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.FileFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.StringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;

/** The grammar as any Xtext host uses it: one resource for the whole file. */
class XtextHostTest {
  private static final Injector INJECTOR =
      new HorsStandaloneSetup().createInjectorAndDoEMFRegistration();

  private static final List<String> PIECES =
      List.of(
          "S", "F", "x", "'q'", "->", "=", ".", "(", ")", ",", ":", "o", "#", "1", "_case", "_fun",
          "_dcons", "/*", "*/", "//", "\n", "%BEGING", "%ENDG", "%BEGINA", "%ENDA", "%BEGINR",
          "%ENDR", "'", "@");

  private static final String SAMPLE =
      """
      %BEGING
      S -> F ( a , 1 ) . /* c */
      F : ( o , # 2 ) -> o .
      F p = _dcons p ( _fun x n -> _case 2 n x 'q' ) .
      %ENDG
      %BEGINA
      q a -> .
      q b -> ( 1 , q ) .
      %ENDA
      %BEGINR
      a -> 0 .
      %ENDR
      """;

  private static Resource load(String text) throws IOException {
    Resource resource =
        INJECTOR.getInstance(XtextResourceSet.class).createResource(URI.createURI("test.hrs"));
    resource.load(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
        Map.of("ENCODING", "UTF-8"));
    return resource;
  }

  @Test
  void theValidatorReportsOurDiagnostics() throws IOException {
    Resource resource = load("/* a /* b */ c */ S -> H a.\nH z -> F (g z).\nF f -> f (f (F h)).");
    assertThat(resource.getErrors()).isEmpty();
    assertThat(
            INJECTOR
                .getInstance(IResourceValidator.class)
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl))
        .map(issue -> issue.getCode() + " " + issue.getLineNumber() + ":" + issue.getColumn())
        .containsExactly("not-incrementally-bound 2:11");
  }

  @Test
  void readingItemByItemAcceptsWhatTheEntryRuleAccepts() throws IOException {
    Random random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < 1500; i++) {
      List<String> words = new ArrayList<>(List.of(SAMPLE.replace("\n", " \n ").split(" ", -1)));
      int at = random.nextInt(words.size());
      words.set(
          at,
          (random.nextBoolean() ? words.get(at) + " " : "")
              + (random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size()))));
      String text = String.join(" ", words);
      boolean whole = load(text).getErrors().isEmpty();
      List<Diagnostic> found =
          Analyzer.analyze(text, FileFormat.HRS, RequireLevel.TYPED).diagnostics();
      // The readers check these beyond the grammar, and an item shows only one fault.
      if (found.stream()
          .anyMatch(one -> one.message().matches(".* is not a type.*|`_(case|dcons).*"))) {
        continue;
      }
      boolean byItems = found.stream().noneMatch(one -> one.code() == Code.SYNTAX);
      assertThat(byItems).as(text).isEqualTo(whole);
      accepted += whole ? 1 : 0;
    }
    assertThat(accepted).isBetween(200, 1300);
  }

  @Test
  void anAutomatonIsParsedAndValidatedAsAWholeFile() throws IOException {
    String wordsAsNames =
        """
          %BEGINCPDA /* a /* nested */ comment */
          order 2.
          start start order.
          start order → push2; push1 link link 2; emit emit order 'a b' Ü.
          order link -> collapse; goto goto.
          goto _ -> push1 '_'; pop1^1; emit collapse.
          'a b' push1 -> goto start.
          Ü '_' -> emit pop1.
          %ENDCPDA
          """;
    var resources =
        new PdaStandaloneSetup()
            .createInjectorAndDoEMFRegistration()
            .getInstance(XtextResourceSet.class);
    var resource = (XtextResource) resources.createResource(URI.createURI("example.pda"));
    resource.load(new StringInputStream(wordsAsNames.replace("push2", "push3"), "UTF-8"), Map.of());
    assertThat(resource.getErrors()).isEmpty();
    var validator = resource.getResourceServiceProvider().getResourceValidator();
    assertThat(validator.validate(resource, CheckMode.ALL, CancelIndicator.NullImpl))
        .map(Issue::getCode)
        .containsExactly("order-exceeded");
  }
}
