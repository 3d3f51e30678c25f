package hors.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.slow.PropertyCheck;
import hors.analysis.slow.PropertyFinding;
import hors.analysis.slow.SlowAnalysis;
import hors.analysis.slow.SlowPass;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Whatever is typed, the server's marks are those of a fresh check, and every request has an
 * answer.
 */
class RandomEditsTest extends SharedServer {
  private static final String[] PIECES =
      ("/*|*/|/|*|(*|*)|//|\n|\r\n|\r| |.|.|(|)|'|,|:|->|;|o|x|f|F|G|S|z|br|😀|_fun y ->|_case 2|0|%ENDG|%BEGINA|%ENDA"
              + "|End.|\nK x -> x.\n|/* hors-require: safe */|pop1;|goto q|emit|")
          .split("\\|", -1);

  private static final List<String> SEVERITIES = List.of("error", "warning", "info", "hint");

  private static final Map<FileFormat, String> STARTS =
      Map.of(
          FileFormat.HRS,
          """
          %BEGING /* a /* nested */ comment */
          S -> br (H a) (G c (_fun y -> b y)). // the start
          H : o -> o.
          H z -> F (g z).
          F f -> f (f (F h)).
          G x f -> _case 2 0 (f x) ('[' x).
          D p -> _dcons p br.
          %ENDG
          %BEGINA
          q br -> q q.
          %ENDA
          """,
          FileFormat.INFSAT,
          """
          Grammar. (* a (* nested *) comment *)
          S -> t (H e) (G e (fun y -> a y)).
          H z -> F (b z).
          F f -> f (F c).
          G x f -> f x.
          End.
          Terminals.
          c -> 1 * $.
          End.
          """,
          FileFormat.PDA,
          """
          %BEGINCPDA /* a /* nested */ comment */
          order 2.
          start q z. // the start
          q _ -> push1 x link 2; emit br q r.
          r x -> push2; pop1^2; goto s.
          s z -> collapse; emit e.
          %ENDCPDA
          """);

  @ParameterizedTest
  @CsvSource({"HRS, hors, 3000", "INFSAT, hors-infsat, 700", "PDA, hors-pda, 700"})
  void diagnosticsEqualThoseOfAFreshCheck(FileFormat format, String language, int edits) {
    String uri = "untitled:" + language;
    String start = STARTS.get(format);
    Random random = new Random(Long.getLong("hors.seed", 1));
    // A violation comes later than the rest, and outlasts an edit. The next test is for that.
    verify("never");
    editor.open(uri, language, start);
    int valid = 0;
    for (int i = 0; i < edits; i++) {
      // Going back now and then keeps the text close to one that means something.
      if (random.nextInt(6) == 0) {
        editor.change(uri, List.of(new TextDocumentContentChangeEvent(start)));
      }
      editor.change(uri, changes(editor.text(uri), random));
      String text = editor.text(uri);
      Analysis fresh = Analyzer.analyze(text, format, RequireLevel.DEFAULT);
      assertThat(shown(editor.diagnostics(uri)))
          .as(text)
          .isEqualTo(expected(fresh, SlowPass.CHECKS));
      valid += fresh.isValid() ? 1 : 0;
      if (i % Integer.getInteger("hors.askEvery", 20) == 0) {
        assertAnswersEverything(
            uri, editor.position(uri, boundary(text, random.nextInt(text.length() + 1))));
      }
    }
    assertThat(valid).isBetween(edits / 100, edits / 2);
  }

  @Test
  void aViolationCatchesUpWithTheLastText() {
    String uri = "untitled:verified";
    String start = STARTS.get(FileFormat.HRS);
    List<SlowAnalysis<?>> all = new ArrayList<>(SlowPass.CHECKS);
    SlowAnalysis<PropertyFinding> verification =
        file ->
            new PropertyCheck(file)
                .decideAll(Duration.ofMinutes(1)).properties().stream().findFirst();
    all.add(verification);
    Random random = new Random(Long.getLong("hors.seed", 1));
    verify("on-change");
    editor.open(uri, start);
    for (int compared = 0; compared < 12; ) {
      editor.change(uri, List.of(new TextDocumentContentChangeEvent(start)));
      editor.change(uri, changes(start, random));
      Analysis fresh = Analyzer.analyze(editor.text(uri), FileFormat.HRS, RequireLevel.DEFAULT);
      if (fresh.isValid()) {
        List<Object> expected = expected(fresh, all);
        int version = editor.version(uri);
        editor
            .inbox()
            .published(
                uri,
                last ->
                    last.getVersion() == version && shown(last.getDiagnostics()).equals(expected));
        compared += expected.toString().contains("property-violated") ? 1 : 0;
      }
    }
  }

  private void verify(String when) {
    String settings = "{verification: {when: '" + when + "', seconds: 60}}";
    editor
        .server()
        .getWorkspaceService()
        .didChangeConfiguration(new DidChangeConfigurationParams(JsonParser.parseString(settings)));
  }

  private static List<TextDocumentContentChangeEvent> changes(String before, Random random) {
    List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
    String text = before;
    do {
      int from = boundary(text, random.nextInt(text.length() + 1));
      int length = random.nextBoolean() ? 0 : random.nextInt(random.nextInt(8) == 0 ? 60 : 4);
      int to = boundary(text, Math.min(text.length(), from + length));
      Range range = new Range(Buffers.position(text, from), Buffers.position(text, to));
      changes.add(new TextDocumentContentChangeEvent(range, PIECES[random.nextInt(PIECES.length)]));
      text = Buffers.apply(text, changes.get(changes.size() - 1));
    } while (random.nextInt(5) == 0);
    return changes;
  }

  /** An editor's cursor never stands inside a character or a line end. */
  private static int boundary(String text, int offset) {
    boolean inside =
        text.startsWith("\r\n", offset - 1)
            || (offset < text.length() && Character.isLowSurrogate(text.charAt(offset)));
    return inside ? offset - 1 : offset;
  }

  private static List<Object> shown(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .<Object>map(
            each ->
                List.of(
                    each.getCode().getLeft(),
                    SEVERITIES.get(each.getSeverity().getValue() - 1),
                    each.getRange(),
                    each.getMessage().getLeft(),
                    Stream.ofNullable(each.getRelatedInformation())
                        .flatMap(List::stream)
                        .map(at -> List.of(at.getLocation().getRange(), at.getMessage()))
                        .toList()))
        .toList();
  }

  private static List<Object> expected(Analysis fresh, List<SlowAnalysis<?>> analyses) {
    var diagnostics = new SlowPass(fresh).diagnostics(analyses);
    Function<Span, Range> range =
        span ->
            new Range(
                Buffers.position(fresh.text(), span.start()),
                Buffers.position(fresh.text(), span.end()));
    return diagnostics.stream()
        .<Object>map(
            each ->
                List.of(
                    each.code().id(),
                    each.severity().id(),
                    range.apply(each.span()),
                    each.message(),
                    each.related().stream()
                        .map(at -> List.of(range.apply(at.span()), at.message()))
                        .toList()))
        .toList();
  }
}
