package hors.analysis.slow;

import hors.analysis.result.Analysis;
import hors.syntax.diagnostic.Diagnostic;
import java.util.List;
import java.util.Optional;

/** The slow analyses of one text. Each runs when its finding is first needed, and only once. */
public final class SlowPass {
  /** Those that an editor runs after each pause in typing. */
  public static final List<SlowAnalysis<?>> CHECKS = List.of(RepairSearch.FULL);

  private final Analysis analysis;
  private final Memoized.Table findings = new Memoized.Table();

  public SlowPass(Analysis analysis) {
    this.analysis = analysis;
  }

  public <F extends SlowAnalysis.Finding> Optional<F> finding(SlowAnalysis<F> slow) {
    return findings.get(slow, () -> slow.run(analysis));
  }

  /** The diagnostics of the fast pass, joined with the findings of these analyses. */
  public List<Diagnostic> diagnostics(List<SlowAnalysis<?>> analyses) {
    List<Diagnostic> all = analysis.diagnostics();
    for (SlowAnalysis<?> slow : analyses) {
      Optional<? extends SlowAnalysis.Finding> finding = finding(slow);
      all = finding.isPresent() ? finding.get().addTo(all) : all;
    }
    return analysis.allowed().dropFrom(all);
  }
}
