package hors.analysis.testing;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tests written as text in which comments mark what is expected. */
public final class AnnotatedSnippets {
  private static final Pattern MARK =
      Pattern.compile("\\s*(?://|\\(\\*)\\s*(\\^+) ([a-z-]+)(?:: (.*?))?(?: \\*\\))?");

  private AnnotatedSnippets() {}

  /**
   * Asserts that a text has just the diagnostics that it marks. A mark is a comment such as {@code
   * // ^^^ code} or {@code // ^^^ code: part of the message}, with its carets under the place.
   */
  public static Analysis assertDiagnostics(FileFormat format, String text) {
    Analysis analysis = Analyzer.analyze(text, format, RequireLevel.DEFAULT);
    List<String> expected = new ArrayList<>();
    List<String> wordings = new ArrayList<>();
    int lineStart = 0;
    int markedStart = 0;
    for (String line : text.split("\n", -1)) {
      Matcher mark = MARK.matcher(line);
      if (mark.matches()) {
        Span span = new Span(markedStart + mark.start(1), markedStart + mark.end(1));
        expected.add(describe(mark.group(2), span, analysis));
        wordings.add(Objects.requireNonNullElse(mark.group(3), ""));
      } else {
        markedStart = lineStart;
      }
      lineStart += line.length() + 1;
    }
    assertThat(analysis.diagnostics())
        .as(() -> analysis.diagnostics().stream().map(Diagnostic::message).toList().toString())
        .map(diagnostic -> describe(diagnostic.code().id(), diagnostic.span(), analysis))
        .containsExactlyElementsOf(expected);
    for (int i = 0; i < wordings.size(); i++) {
      assertThat(analysis.diagnostics().get(i).message()).contains(wordings.get(i));
    }
    return analysis;
  }

  private static String describe(String code, Span span, Analysis analysis) {
    return "%s at %d:%d `%s`"
        .formatted(
            code,
            analysis.lines().line(span.start()) + 1,
            analysis.lines().column(span.start()) + 1,
            span.in(analysis.text()));
  }
}
