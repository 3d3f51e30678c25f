package hors.ide.hover;

import hors.analysis.index.AutomatonIndex;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import java.util.Optional;

/** Finds what to say about the name, term or operation at an offset. */
public final class Hovers {
  private Hovers() {}

  public static Optional<HoverContent> at(SymbolIndex file, int offset) {
    return file instanceof SchemeIndex scheme
        ? new SchemeHover(scheme).explain(offset)
        : new AutomatonHover((AutomatonIndex) file).explain(offset);
  }
}
