package hors.ide.navigation;

import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.text.FileFormat;
import java.util.List;

/** The definitions, uses and all occurrences of the name at an offset. */
public final class References {
  private References() {}

  public static List<SymbolOccurrence> definitions(SymbolIndex file, int offset) {
    return file.occurrenceAt(offset).map(at -> file.definitionsOf(at.symbol())).orElse(List.of());
  }

  public static List<SymbolOccurrence> all(SymbolIndex file, int offset) {
    return file.occurrenceAt(offset).map(at -> file.occurrencesOf(at.symbol())).orElse(List.of());
  }

  /**
   * An automaton has no definitions of terminals and stack symbols, so each occurrence is a use.
   */
  public static List<SymbolOccurrence> uses(SymbolIndex file, int offset) {
    boolean automaton = file.analysis().format() == FileFormat.PDA;
    return all(file, offset).stream()
        .filter(
            at ->
                at.role() == SymbolOccurrence.Role.USE
                    || (automaton && !at.symbol().kind().isCallable()))
        .toList();
  }
}
