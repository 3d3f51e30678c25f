package hors.analysis.slow;

import hors.analysis.result.Analysis;
import hors.syntax.diagnostic.Diagnostic;
import java.util.List;
import java.util.Optional;

/**
 * An analysis that is too slow for every keystroke. It must keep to a budget, and stop with a
 * {@link java.util.concurrent.CancellationException} when its thread is interrupted.
 *
 * @param <F> what it finds
 */
public interface SlowAnalysis<F extends SlowAnalysis.Finding> {
  /** A result, which may add to a file's diagnostics. */
  interface Finding {
    List<Diagnostic> addTo(List<Diagnostic> diagnostics);
  }

  /** Gives nothing, at once, for a file that it does not apply to. */
  Optional<F> run(Analysis analysis);
}
