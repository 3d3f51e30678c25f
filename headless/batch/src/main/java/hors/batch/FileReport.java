package hors.batch;

import hors.grammar.analysis.Analysis;
import hors.grammar.analysis.Verdict;
import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.file.Source;
import hors.grammar.scheme.SchemeAnalysis;
import hors.grammar.text.LineIndex;
import hors.grammar.text.Span;
import hors.theory.safety.Safety;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a report says of one file. It holds no syntax tree, so that thousands fit in memory.
 *
 * @param facts those of a valid scheme
 * @param text the file's text, or none of it if there are no diagnostics to place
 */
public record FileReport(
    String path,
    Verdict verdict,
    OptionalInt order,
    Optional<Facts> facts,
    List<Diagnostic> diagnostics,
    String text,
    LineIndex lines) {

  /** How near a scheme is to being safe. */
  public record Facts(boolean homogeneous, boolean incrementallyBound, boolean safe) {}

  public static FileReport of(Source source) {
    Analysis analysis = source.analysis();
    Optional<Facts> facts = Optional.empty();
    if (analysis instanceof SchemeAnalysis scheme && scheme.isValid()) {
      Safety safety = scheme.safety();
      facts =
          Optional.of(new Facts(safety.homogeneous(), safety.incrementallyBound(), safety.safe()));
    }
    String text = analysis.diagnostics().isEmpty() ? "" : analysis.text();
    return new FileReport(
        source.name(),
        analysis.verdict(),
        analysis.order(),
        facts,
        analysis.diagnostics(),
        text,
        new LineIndex(text));
  }

  public Place place(Span span) {
    return Place.of(span, lines);
  }
}
