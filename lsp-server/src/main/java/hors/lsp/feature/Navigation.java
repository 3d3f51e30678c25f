package hors.lsp.feature;

import hors.grammar.analysis.Format;
import hors.lsp.document.Snapshot;
import hors.lsp.model.Model;
import hors.lsp.model.Occurrence;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;

/** Definitions, references and highlights. */
public final class Navigation {
  private Navigation() {}

  public static List<Location> definitions(Snapshot snapshot, Model model, Position position) {
    return model.occurrenceAt(snapshot.offset(position)).stream()
        .flatMap(occurrence -> model.definitionsOf(occurrence.symbol()).stream())
        .map(occurrence -> snapshot.location(occurrence.span()))
        .toList();
  }

  public static List<Location> references(
      Snapshot snapshot, Model model, Position position, boolean withDefinitions) {
    return occurrences(snapshot, model, position)
        .filter(at -> withDefinitions || isUse(model, at))
        .map(occurrence -> snapshot.location(occurrence.span()))
        .toList();
  }

  /**
   * An automaton's terminals and stack symbols come into being by use, so each place counts as one.
   */
  private static boolean isUse(Model model, Occurrence at) {
    return at.role() == Occurrence.Role.USE
        || (model.analysis().format() == Format.PDA && !at.symbol().kind().isCallable());
  }

  public static List<DocumentHighlight> highlights(
      Snapshot snapshot, Model model, Position position) {
    return occurrences(snapshot, model, position)
        .map(
            at ->
                new DocumentHighlight(
                    snapshot.range(at.span()),
                    at.role() == Occurrence.Role.DEFINITION
                        ? DocumentHighlightKind.Write
                        : DocumentHighlightKind.Read))
        .toList();
  }

  private static Stream<Occurrence> occurrences(Snapshot snapshot, Model model, Position position) {
    return model.occurrenceAt(snapshot.offset(position)).stream()
        .flatMap(occurrence -> model.occurrencesOf(occurrence.symbol()).stream());
  }
}
