package hors.batch;

import hors.analysis.PropertyChoice;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.WrittenProperty;
import hors.analysis.slow.FileFinding;
import hors.analysis.slow.PropertyCheck;
import hors.analysis.slow.PropertyFinding;
import hors.file.SourceFile;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import hors.verification.TimeAndMemoryLimit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Decides the chosen properties of one file, and sorts the diagnostics by the text they lie in. */
final class SingleFileRun {
  private final String name;
  private final VerifyOptions options;
  private final PropertyChoice.Chosen chosen;
  private final FileTurn turn;

  SingleFileRun(SourceFile source, VerifyOptions options, FileTurn turn) {
    name = source.name();
    this.options = options;
    this.turn = turn;
    chosen = options.choice().of(source.analysis());
  }

  /** Tells of each verdict as soon as it has it. */
  VerifiedFile run(Consumer<VerifiedFile> onVerdict) {
    if (!(chosen.tree() instanceof SchemeAnalysis)) {
      // Building the scheme of an automaton cannot pause.
      turn.await();
    }
    PropertyCheck check = new PropertyCheck(chosen.tree());
    Set<Diagnostic> told = new HashSet<>();
    FileFinding finding =
        FileFinding.of(
            chosen.checked(),
            chosen.properties(),
            property -> {
              PropertyFinding found =
                  check.decideForReport(
                      property, TimeAndMemoryLimit.pausing(options.timeout(), turn::awaitIfLong));
              List<Diagnostic> unheard = found.diagnostics().stream().filter(told::add).toList();
              onVerdict.accept(report(new FileFinding(List.of(), true, List.of(found)), unheard));
              return found;
            });
    VerifiedFile whole = report(finding, finding.diagnostics());
    if (finding.properties().isEmpty()) {
      onVerdict.accept(whole);
    }
    return whole;
  }

  private VerifiedFile report(FileFinding finding, List<Diagnostic> diagnostics) {
    int from = chosen.givenFrom() + options.givenStart();
    String given = options.choice().sections().orElse("").substring(options.givenStart());
    List<WrittenProperty> all = chosen.written().properties();
    return new VerifiedFile(
        FileReport.of(
            name,
            chosen.tree().text(),
            chosen.tree().lines(),
            within(diagnostics, span -> span.start() < from)),
        FileReport.of(
            options.givenName(),
            given,
            new LineIndex(given),
            within(diagnostics, span -> span.start() >= from).stream()
                .map(each -> each.movedBy(-from))
                .toList()),
        finding,
        all.size() > 1
            || all.stream().anyMatch(each -> !each.name().equals(WrittenProperty.AUTOMATON)),
        chosen.tree().format(),
        turn.elapsed());
  }

  /** Those that lie in a text, without their related places in the other. */
  private static List<Diagnostic> within(List<Diagnostic> diagnostics, Predicate<Span> isInText) {
    return diagnostics.stream()
        .filter(each -> isInText.test(each.span()))
        .map(
            each ->
                new Diagnostic(
                    each.code(),
                    each.severity(),
                    each.span(),
                    each.message(),
                    each.rule(),
                    each.label(),
                    each.related().stream().filter(place -> isInText.test(place.span())).toList(),
                    null))
        .toList();
  }
}
