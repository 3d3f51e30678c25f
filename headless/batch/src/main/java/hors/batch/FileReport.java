package hors.batch;

import hors.analysis.result.Analysis;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.analysis.slow.RepairFeasibility;
import hors.file.SourceFile;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.LineColumnRange;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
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
    Optional<RepairFeasibility> outlook,
    List<Diagnostic> diagnostics,
    String text,
    LineIndex lines) {

  /** How near a scheme is to being safe. */
  public record Facts(boolean homogeneous, boolean incrementallyBound, boolean safe) {}

  /** With the outlook, which takes time to work out. */
  static FileReport withOutlook(SourceFile source) {
    return source.analysis() instanceof SchemeAnalysis scheme
            && scheme.isValid()
            && !scheme.safety().safe()
        ? of(source, Optional.of(RepairFeasibility.of(scheme)))
        : of(source);
  }

  public static FileReport of(SourceFile source) {
    return of(source, Optional.empty());
  }

  private static FileReport of(SourceFile source, Optional<RepairFeasibility> outlook) {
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

  LineColumnRange place(Span span) {
    return LineColumnRange.of(span, lines);
  }
}
