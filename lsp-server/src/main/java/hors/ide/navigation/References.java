package hors.ide.navigation;

import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.lsp.document.DocumentSnapshot;
import hors.syntax.text.FileFormat;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;

/** Definitions, references and highlights. */
public final class References {
  private References() {}

  public static List<Location> definitions(
      DocumentSnapshot snapshot, SymbolIndex model, Position position) {
    return model.occurrenceAt(snapshot.offset(position)).stream()
        .flatMap(occurrence -> model.definitionsOf(occurrence.symbol()).stream())
        .map(occurrence -> snapshot.location(occurrence.span()))
        .toList();
  }

  public static List<Location> references(
      DocumentSnapshot snapshot, SymbolIndex model, Position position, boolean withDefinitions) {
    return occurrences(snapshot, model, position)
        .filter(at -> withDefinitions || isUse(model, at))
        .map(occurrence -> snapshot.location(occurrence.span()))
        .toList();
  }

  /**
   * An automaton's terminals and stack symbols come into being by use, so each place counts as one.
   */
  private static boolean isUse(SymbolIndex model, SymbolOccurrence at) {
    return at.role() == SymbolOccurrence.Role.USE
        || (model.analysis().format() == FileFormat.PDA && !at.symbol().kind().isCallable());
  }

  public static List<DocumentHighlight> highlights(
      DocumentSnapshot snapshot, SymbolIndex model, Position position) {
    return occurrences(snapshot, model, position)
        .map(
            at ->
                new DocumentHighlight(
                    snapshot.range(at.span()),
                    at.role() == SymbolOccurrence.Role.DEFINITION
                        ? DocumentHighlightKind.Write
                        : DocumentHighlightKind.Read))
        .toList();
  }

  private static Stream<SymbolOccurrence> occurrences(
      DocumentSnapshot snapshot, SymbolIndex model, Position position) {
    return model.occurrenceAt(snapshot.offset(position)).stream()
        .flatMap(occurrence -> model.occurrencesOf(occurrence.symbol()).stream());
  }
}
