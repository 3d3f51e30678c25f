package hors.analysis.diagnostics;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.parser.SyntaxTree;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reports a {@code _case} that a written number may reach, and that has no branch for it. */
public final class MissingBranch extends DiagnosticKind {
  MissingBranch() {
    super(
        "A number may reach a `_case` that has no branch for it.",
        "No node appears there, and an automaton without priorities accepts such a place whatever its "
            + "transitions are. TRecS fails on it. Numbers count from 0, so `_case 2` has branches for 0 and 1.");
  }

  /**
   * Goes by the types, so the number has the type of the one that is tested, but need not flow
   * there.
   */
  public static List<Diagnostic> find(SyntaxTree<?> syntax, TypedScheme typed) {
    Map<Type, Term.Numeral> largest = new HashMap<>();
    List<Term.Case> narrow = new ArrayList<>();
    for (Rule rule : syntax.text().contains("_case") ? typed.rules() : List.<Rule>of()) {
      if (typed.isLive(rule)) {
        rule.body()
            .forEachSubterm(
                term -> {
                  if (term instanceof Term.Numeral number) {
                    largest.merge(
                        typed.typeOf(number),
                        number,
                        (old, next) -> next.value() > old.value() ? next : old);
                  } else if (term instanceof Term.Case choice
                      && typed.typeOf(choice.scrutinee()) instanceof Type.Numbers type
                      && type.width() > choice.branches().size()) {
                    narrow.add(choice);
                  }
                });
      }
    }
    List<Diagnostic> found = new ArrayList<>();
    for (Term.Case choice : narrow) {
      Term.Numeral number =
          choice.scrutinee() instanceof Term.Numeral own
              ? own
              : largest.get(typed.typeOf(choice.scrutinee()));
      if (number != null && number.value() >= choice.branches().size()) {
        String message =
            "the number %d may reach this `_case %d`, whose last branch is for %d; no node appears there, so nothing is checked"
                .formatted(number.value(), choice.branches().size(), choice.branches().size() - 1);
        found.add(
            Diagnostic.of(
                    Code.MISSING_BRANCH, Severity.INFO, syntax.spanOf(choice.origin()), message)
                .relatedTo(syntax.spanOf(number.origin()), "the number"));
      }
    }
    return found;
  }
}
