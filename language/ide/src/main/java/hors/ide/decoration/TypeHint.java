package hors.ide.decoration;

import hors.analysis.index.ItemLayout;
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
import java.util.Optional;
import java.util.Set;

/** An inferred type, to be shown at an offset. */
public record TypeHint(int offset, Type type) {
  private static final int LONGEST = 40;

  public String label() {
    String shown = ItemLayout.shorten(type.toString(), LONGEST);
    // Without parentheses the type's arrows would run into the rule's.
    return type instanceof Type.Arrow ? ": (" + shown + ")" : ": " + shown;
  }

  /** The type, if the label cuts it short. */
  public Optional<String> tooltip() {
    return Optional.of(type.toString()).filter(whole -> whole.length() > LONGEST);
  }

  /** The types of parameters, and of bodies that take more arguments, in undeclared rules. */
  public static List<TypeHint> in(SchemeIndex file, Span span) {
    Set<Symbol> declared = file.declared();
    List<TypeHint> hints = new ArrayList<>();
    int last = file.syntax().itemAt(span.end());
    for (int item = Math.max(0, file.syntax().itemAt(span.start())); item <= last; item++) {
      Cancellation.check();
      if (file.entry(item) instanceof SchemeItem.OfRule of && file.hasTypes(of.rule())) {
        Rule rule = of.rule();
        Type type = file.typed().typeOf(rule.body());
        List<Variable> variables = new ArrayList<>();
        boolean inferred = !declared.contains(SchemeIndex.symbolOf(rule));
        if (inferred) {
          variables.addAll(rule.parameters());
        }
        rule.body()
            .forEachSubterm(
                term ->
                    variables.addAll(term instanceof Term.Fun fun ? fun.parameters() : List.of()));
        variables.removeIf(variable -> variable.origin().isOmitted());
        for (Variable variable : variables) {
          hints.add(
              new TypeHint(
                  file.place(item, variable.origin()).end(), file.typed().typeOf(variable)));
        }
        if (inferred && !type.isGround()) {
          hints.add(new TypeHint(file.syntax().outerSpanOf(rule.body().origin()).end(), type));
        }
      }
    }
    hints.removeIf(hint -> !span.touches(hint.offset));
    return hints;
  }
}
