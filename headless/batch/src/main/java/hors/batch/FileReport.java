package hors.batch;

import hors.analysis.result.AllowedCodes;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.analysis.slow.RepairFeasibility;
import hors.analysis.slow.RepairSearch;
import hors.analysis.slow.SlowPass;
import hors.file.SourceFile;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.LineColumnRange;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import hors.theory.safety.Safety;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a report says of one file. It holds no syntax tree, so that thousands fit in memory.
 *
 * @param facts those of a valid scheme
 * @param repair whether the scheme can be made safe, if it has violations and that was asked
 * @param errors what makes the file invalid
 * @param diagnostics those of the fast pass
 * @param explained those, with the findings of the slow pass
 */
public record FileReport(
    String path,
    Verdict verdict,
    OptionalInt order,
    Optional<Facts> facts,
    Optional<RepairFeasibility> repair,
    List<Diagnostic> errors,
    List<Diagnostic> diagnostics,
    List<Diagnostic> explained,
    String text,
    LineIndex lines) {

  /** How near a scheme is to being safe. */
  public record Facts(boolean homogeneous, boolean incrementallyBound, boolean safe) {}

  /** With the findings of the slow pass. */
  static FileReport checked(NamedInput input, RequireLevel require) throws IOException {
    SourceFile source = input.read(require);
    SlowPass slow = new SlowPass(source.analysis());
    Optional<Diagnostic> outdated =
        input instanceof NamedInput.OfFile file ? source.outdatedAt(file.path()) : Optional.empty();
    return of(
            source, slow.finding(RepairSearch.QUICK), slow.diagnostics(List.of(RepairSearch.QUICK)))
        .startingWith(source.analysis().allowed().dropFrom(outdated.stream().toList()));
  }

  private FileReport startingWith(List<Diagnostic> more) {
    return withDiagnostics(all -> Stream.concat(more.stream(), all.stream()).toList());
  }

  public static FileReport of(SourceFile source) {
    return of(source, Optional.empty(), source.analysis().diagnostics());
  }

  /** A text with just these diagnostics. */
  static FileReport of(String name, String text, LineIndex lines, List<Diagnostic> found) {
    return new FileReport(
        name,
        Verdict.INVALID,
        OptionalInt.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        found,
        found,
        text,
        lines);
  }

  private static FileReport of(
      SourceFile source, Optional<RepairFeasibility> repair, List<Diagnostic> explained) {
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
        repair,
        analysis.errors(),
        analysis.diagnostics(),
        explained,
        analysis.text(),
        analysis.lines());
  }

  FileReport allowing(AllowedCodes allowed) {
    return withDiagnostics(allowed::dropFrom);
  }

  private FileReport withDiagnostics(UnaryOperator<List<Diagnostic>> change) {
    return new FileReport(
        path,
        verdict,
        order,
        facts,
        repair,
        errors,
        change.apply(diagnostics),
        change.apply(explained),
        text,
        lines);
  }

  int count(Severity severity) {
    int count = 0;
    for (Diagnostic diagnostic : diagnostics) {
      count += diagnostic.severity() == severity ? 1 : 0;
    }
    return count;
  }

  LineColumnRange place(Span span) {
    return LineColumnRange.of(span, lines);
  }
}
