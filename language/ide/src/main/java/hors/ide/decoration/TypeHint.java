package hors.ide.decoration;

import hors.analysis.index.ItemLayout;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.Symbol;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.HyphenatedId;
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
import java.util.stream.Collectors;

/** An inferred type or its order, to be shown at an offset. */
public record TypeHint(int offset, Type type, Style style) {
  private static final int LONGEST = 40;

  /** How much the hints say. */
  public enum Style implements HyphenatedId {
    /** The orders of the parameters that a violation of safety speaks of. */
    VIOLATIONS,
    /** The orders of the parameters that are not trees; of a number, its type. */
    ORDERS,
    /** The types of all parameters, and of bodies that take more arguments. */
    TYPES
  }

  public String label() {
    if (showsOrder()) {
      return ": ord " + type.order();
    }
    String shown = ItemLayout.shorten(type.toString(), LONGEST);
    // Without parentheses the type's arrows would run into the rule's.
    return type instanceof Type.Arrow ? ": (" + shown + ")" : ": " + shown;
  }

  /** The type of a number is shorter than its order, and a generated scheme is full of them. */
  private boolean showsOrder() {
    return style != Style.TYPES && !(type instanceof Type.Numbers);
  }

  /** The type, unless the label shows all of it. */
  public Optional<String> tooltip() {
    return Optional.of(type.toString()).filter(whole -> showsOrder() || whole.length() > LONGEST);
  }

  /** The hints in a part of a file. The parameters of a declared rule get none. */
  public static List<TypeHint> in(SchemeIndex file, Span span, Style style) {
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
                  file.place(item, variable.origin()).end(), file.typed().typeOf(variable), style));
        }
        if (style == Style.TYPES && inferred && !type.isGround()) {
          hints.add(
              new TypeHint(file.syntax().outerSpanOf(rule.body().origin()).end(), type, style));
        }
      }
    }
    hints.removeIf(
        hint -> !span.touches(hint.offset) || (style == Style.ORDERS && hint.type.isGround()));
    if (style == Style.VIOLATIONS) {
      Set<Integer> named =
          file.analysis().diagnostics().stream()
              .filter(each -> each.code().isViolation())
              .flatMap(each -> each.related().stream())
              .map(at -> at.span().end())
              .collect(Collectors.toSet());
      hints.removeIf(hint -> !named.contains(hint.offset));
    }
    return hints;
  }
}
