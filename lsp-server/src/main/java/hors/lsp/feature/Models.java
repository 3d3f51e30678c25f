package hors.lsp.feature;

import hors.analysis.index.AutomatonIndex;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.SchemeAnalysis;
import hors.lsp.document.DocumentSnapshot;
import java.util.Optional;

/** Finds the model of a snapshot. */
public final class Models {
  private Models() {}

  /** Nothing for a file that a limit kept from being read. */
  public static Optional<SymbolIndex> of(DocumentSnapshot snapshot) {
    if (snapshot.analysis() instanceof SchemeAnalysis scheme) {
      return Optional.of(new SchemeIndex(scheme));
    }
    return snapshot.analysis() instanceof AutomatonAnalysis automaton
        ? Optional.of(
            snapshot.derive(
                SymbolIndex.class, SymbolIndex.class, () -> new AutomatonIndex(automaton)))
        : Optional.empty();
  }
}
