package hors.batch;

import hors.grammar.analysis.Analysis;
import hors.grammar.analysis.Verdict;
import hors.grammar.convert.Outlook;
import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.file.Source;
import hors.grammar.scheme.SchemeAnalysis;
import hors.grammar.text.LineIndex;
import hors.grammar.text.Place;
import hors.grammar.text.Span;
import hors.theory.safety.Safety;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a report says of one file. It holds no syntax tree, so that thousands fit in memory.
 *
 * @param facts those of a valid scheme
 * @param outlook whether the scheme can be made safe, if it has violations and that was asked
 */
public record FileReport(
    String path,
    Verdict verdict,
    OptionalInt order,
    Optional<Facts> facts,
    Optional<Outlook> outlook,
    List<Diagnostic> diagnostics,
    String text,
    LineIndex lines) {

  /** How near a scheme is to being safe. */
  public record Facts(boolean homogeneous, boolean incrementallyBound, boolean safe) {}

  /** With the outlook, which takes time to work out. */
  static FileReport withOutlook(Source source) {
    return source.analysis() instanceof SchemeAnalysis scheme
            && scheme.isValid()
            && !scheme.safety().safe()
        ? of(source, Optional.of(Outlook.of(scheme)))
        : of(source);
  }

  public static FileReport of(Source source) {
    return of(source, Optional.empty());
  }

  private static FileReport of(Source source, Optional<Outlook> outlook) {
    Analysis analysis = source.analysis();
    Optional<Facts> facts = Optional.empty();
    if (analysis instanceof SchemeAnalysis scheme && scheme.isValid()) {
      Safety safety = scheme.safety();
      facts =
          Optional.of(new Facts(safety.homogeneous(), safety.incrementallyBound(), safety.safe()));
    }

    return new FileReport(
        source.name(),
        analysis.verdict(),
        analysis.order(),
        facts,
        outlook,
        analysis.diagnostics(),
        analysis.text(),
        analysis.lines());
  }

  /** The diagnostics, with the places of a cycle that blocks the repair among the related ones. */
  List<Diagnostic> explained() {
    return outlook.isPresent() ? outlook.get().explain(diagnostics) : diagnostics;
  }

  Place place(Span span) {
    return Place.of(span, lines);
  }
}
