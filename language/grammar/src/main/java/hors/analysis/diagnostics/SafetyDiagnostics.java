package hors.analysis.diagnostics;

import hors.analysis.result.RequireLevel;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.diagnostic.Severity;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import hors.theory.safety.UnsafeOperand;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;

/** Words the two kinds of violation, and dead rules. */
public final class SafetyDiagnostics {
  private final SyntaxTree<SchemeItem> syntax;
  private final TypedScheme typed;
  private final RequireLevel require;

  public SafetyDiagnostics(SyntaxTree<SchemeItem> syntax, TypedScheme typed, RequireLevel require) {
    this.syntax = syntax;
    this.typed = typed;
    this.require = require;
  }

  public Diagnostic notBound(UnsafeOperand violation) {
    Type type = typed.typeOf(violation.operand());
    Variable variable = violation.use().variable();
    Type lower = typed.typeOf(variable);
    String name = syntax.quote(variable.origin());
    String message =
        syntax.quote(violation.operand().origin())
            + " has order "
            + type.order()
            + " but contains "
            + name
            + ", which has order "
            + lower.order();
    Span binder = syntax.spanOf(variable.origin());
    return Diagnostic.of(
            Code.NOT_INCREMENTALLY_BOUND,
            require.severity(typed.isLive(violation.rule())),
            syntax.spanOf(violation.operand().origin()),
            message)
        .inRule(violation.rule().name())
        .labelled(role(violation.context()) + " as " + type)
        .relatedTo(
            List.of(
                new RelatedPlace(binder, bare(name) + " : " + lower + " is bound here"),
                new RelatedPlace(
                    syntax.spanOf(violation.use().origin()), bare(name) + " is used here")));
  }

  private String role(Term context) {
    if (context instanceof Term.Apply apply) {
      return "passed to " + bare(syntax.quote(apply.head().origin()));
    }
    return context instanceof Term.Pair ? "put in a pair" : "passed to _dcons";
  }

  public Diagnostic notHomogeneous(Rule rule) {
    Type type = typed.typeOf(rule);
    List<Type> arguments = type.argumentsWithContinuation();
    // The first argument that is out of order, or else the first with the fault inside it.
    int rise = 1;
    while (rise < arguments.size()
        && arguments.get(rise - 1).order() >= arguments.get(rise).order()) {
      rise++;
    }
    List<Integer> culprits = List.of(rise - 1, rise);
    String reason;
    if (rise < arguments.size()) {
      reason =
          argument(rule, rise - 1)
              + " has order "
              + arguments.get(rise - 1).order()
              + " but comes before "
              + argument(rule, rise)
              + ", which has order "
              + arguments.get(rise).order();
    } else {
      int inner = 0;
      while (arguments.get(inner).isHomogeneous()) {
        inner++;
      }
      culprits = List.of(inner);
      reason =
          argument(rule, inner)
              + " has type `"
              + arguments.get(inner)
              + "`, in which a lower order comes before a higher";
    }
    List<RelatedPlace> related = new ArrayList<>();
    for (int index : culprits) {
      Type own = arguments.get(index);
      Origin place =
          index < rule.parameters().size()
              ? rule.parameters().get(index).origin()
              : rule.body().origin();
      String note = bare(argument(rule, index)) + " : " + own + " has order " + own.order();
      related.add(new RelatedPlace(syntax.spanOf(place), note));
    }
    String message = "the type of `" + rule.name() + "` is not homogeneous: " + reason;
    return Diagnostic.of(
            Code.NOT_HOMOGENEOUS, require.severity(false), syntax.spanOf(rule.origin()), message)
        .inRule(rule.name())
        .labelled(rule.name() + " : " + type)
        .relatedTo(related);
  }

  private String argument(Rule rule, int index) {
    return index < rule.parameters().size()
        ? syntax.quote(rule.parameters().get(index).origin())
        : "its unwritten argument " + (index + 1);
  }

  public Diagnostic dead(Rule rule) {
    String message =
        "the start symbol `" + typed.start().name() + "` never reaches `" + rule.name() + "`";
    Span whole = syntax.itemSpan(syntax.itemOf(rule.origin()));
    return Diagnostic.of(Code.DEAD_RULE, Severity.HINT, whole, message).inRule(rule.name());
  }

  private static String bare(String quoted) {
    return quoted.startsWith("`") ? quoted.substring(1, quoted.length() - 1) : quoted;
  }
}
