package hors.ide.action;

import hors.analysis.diagnostics.QuickFix;
import hors.analysis.index.ItemLayout;
import hors.analysis.index.SchemeIndex;
import hors.syntax.text.FileFormat;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import java.util.List;
import java.util.Optional;

/** The edits to offer at a place in a scheme whether or not it has a diagnostic. */
public record Refactorings(SchemeIndex file) {
  private static final int LONGEST_DECLARATION = 10_000;

  List<QuickFix> at(int offset) {
    int item = file.itemAt(offset);
    return file.ruleIn(item).flatMap(rule -> declare(item, rule)).stream().toList();
  }

  private Optional<QuickFix> declare(int item, Rule rule) {
    TypedScheme typed = file.typed();
    if (file.analysis().format() != FileFormat.HRS
        || !typed.rule(rule.name()).origin().equals(rule.origin())
        || !typed.typing().isReliable(typed.calls().indexOf(rule.name()))
        || file.declared().contains(SchemeIndex.symbolOf(rule))) {
      return Optional.empty();
    }
    return typed
        .typeOf(rule)
        .spelledOut(LONGEST_DECLARATION)
        .map(type -> new ItemLayout(file).insertBefore(item, rule.name() + " : " + type + "."))
        .map(
            edit ->
                new QuickFix(
                    "Insert the inferred declaration of `" + rule.name() + "`",
                    List.of(edit),
                    null));
  }
}
