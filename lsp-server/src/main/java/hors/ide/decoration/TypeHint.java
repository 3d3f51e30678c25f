package hors.ide.decoration;

import hors.analysis.index.SchemeIndex;
import hors.analysis.index.Symbol;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import hors.theory.support.Cancellation;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** An inferred type, to be shown at an offset. */
public record TypeHint(int offset, Type type) {
  /** The types of parameters, and of bodies that take more arguments, in undeclared rules. */
  public static List<TypeHint> in(SchemeIndex model, Span span) {
    Set<Symbol> declared = model.declared();
    List<TypeHint> hints = new ArrayList<>();
    int last = model.syntax().itemAt(span.end());
    for (int item = Math.max(0, model.syntax().itemAt(span.start())); item <= last; item++) {
      Cancellation.check();
      if (model.entry(item) instanceof SchemeItem.OfRule of && model.hasTypes(of.rule())) {
        Rule rule = of.rule();
        Type type = model.typed().typeOf(rule.body());
        List<Variable> variables = new ArrayList<>();
        boolean inferred = !declared.contains(SchemeIndex.symbolOf(rule));
        if (inferred) {
          variables.addAll(rule.parameters());
        }
        rule.body()
            .forEachSubterm(
                term ->
                    variables.addAll(term instanceof Term.Fun fun ? fun.parameters() : List.of()));
        for (Variable variable : variables) {
          hints.add(
              new TypeHint(
                  model.place(item, variable.origin()).end(), model.typed().typeOf(variable)));
        }
        if (inferred && !type.isGround()) {
          hints.add(new TypeHint(model.syntax().outerSpanOf(rule.body().origin()).end(), type));
        }
      }
    }
    hints.removeIf(hint -> !span.touches(hint.offset));
    return hints;
  }
}
