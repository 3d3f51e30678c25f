package hors.lsp.feature;

import hors.grammar.pda.AutomatonAnalysis;
import hors.grammar.scheme.SchemeAnalysis;
import hors.lsp.automaton.AutomatonModel;
import hors.lsp.document.Snapshot;
import hors.lsp.model.Model;
import hors.lsp.scheme.SchemeModel;
import java.util.Optional;

/** Finds the model of a snapshot. */
public final class Models {
  private Models() {}

  /** Nothing for a file that a limit kept from being read. */
  public static Optional<Model> of(Snapshot snapshot) {
    if (snapshot.analysis() instanceof SchemeAnalysis scheme) {
      return Optional.of(new SchemeModel(scheme));
    }
    return snapshot.analysis() instanceof AutomatonAnalysis automaton
        ? Optional.of(
            snapshot.derive(Model.class, Model.class, () -> new AutomatonModel(automaton)))
        : Optional.empty();
  }
}
