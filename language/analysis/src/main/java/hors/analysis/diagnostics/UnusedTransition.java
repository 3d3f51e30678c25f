package hors.analysis.diagnostics;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.diagnostic.Severity;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.SchemeItem;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reports the transitions of a property for a terminal that no rule uses, once for each terminal.
 */
public final class UnusedTransition extends DiagnosticKind {
  private static final int MOST_RELATED = 20;

  UnusedTransition() {
    super(
        "The property has a transition for a terminal that the scheme never uses.",
        "The transition never applies. If the terminal is misspelt, the one that was meant has no "
            + "transition, and is rejected.");
  }

  public static List<Diagnostic> find(
      SyntaxTree<?> syntax, TypedScheme typed, List<SchemeItem.OfProperty> lines) {
    Map<String, List<Origin>> unused = new LinkedHashMap<>();
    for (SchemeItem.OfProperty line : lines) {
      unused
          .computeIfAbsent(line.terminal().name(), name -> new ArrayList<>())
          .add(line.terminal().origin());
    }
    Consumer<Term> strike =
        term -> {
          if (term instanceof Term.Terminal terminal) {
            unused.remove(terminal.name());
          }
        };
    for (int i = 0; i < typed.rules().size() && !unused.isEmpty(); i++) {
      typed.rules().get(i).body().forEachSubterm(strike);
    }
    List<Diagnostic> found = new ArrayList<>();
    for (List<Origin> places : unused.values()) {
      String message =
          "no rule uses " + syntax.quote(places.get(0)) + ", so its transitions never apply";
      List<RelatedPlace> others =
          places.stream()
              .skip(1)
              .limit(MOST_RELATED)
              .map(place -> new RelatedPlace(syntax.spanOf(place), "another of them"))
              .toList();
      found.add(
          Diagnostic.of(
                  Code.UNUSED_TRANSITION, Severity.INFO, syntax.spanOf(places.get(0)), message)
              .relatedTo(others));
    }
    return found;
  }
}
