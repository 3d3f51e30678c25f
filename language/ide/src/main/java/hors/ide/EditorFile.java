package hors.ide;

import hors.analysis.index.AutomatonIndex;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.slow.Memoized;
import hors.analysis.slow.SlowPass;
import hors.ide.verification.FileVerification;
import java.util.Optional;
import java.util.function.Supplier;

/** One version of a file, with all that editor features compute from it and keep. */
public final class EditorFile {
  private final Analysis analysis;
  private final SlowPass slowPass;
  private final FileVerification verification;
  private final Memoized.Table derived = new Memoized.Table();

  /** A file whose property is not verified. */
  public EditorFile(Analysis analysis) {
    this(analysis, new FileVerification(analysis));
  }

  public EditorFile(Analysis analysis, FileVerification verification) {
    this.analysis = analysis;
    this.verification = verification;
    slowPass = new SlowPass(analysis);
  }

  public Analysis analysis() {
    return analysis;
  }

  public SlowPass slowPass() {
    return slowPass;
  }

  public FileVerification verification() {
    return verification;
  }

  /** Nothing for a file that a limit kept from being read. */
  public Optional<SymbolIndex> index() {
    if (analysis instanceof SchemeAnalysis scheme) {
      return Optional.of(new SchemeIndex(scheme));
    }
    return analysis instanceof AutomatonAnalysis automaton
        ? Optional.of(derive(AutomatonIndex.class, () -> new AutomatonIndex(automaton)))
        : Optional.empty();
  }

  /** Something that follows from this version alone, and is computed once for each key. */
  public <T> T derive(Object key, Supplier<T> compute) {
    return derived.get(key, compute);
  }
}
