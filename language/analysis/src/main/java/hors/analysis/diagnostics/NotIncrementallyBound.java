package hors.analysis.diagnostics;

import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.analysis.result.RequireLevel;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.text.Span;
import hors.theory.safety.UnsafeOperand;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.List;

/** Reports an operand that breaks the operand rule. */
public final class NotIncrementallyBound extends DiagnosticKind {
  NotIncrementallyBound() {
    super(
        "An operand has a higher order than a parameter inside it.",
        "Such an operand is a closure over a value of lower order. A pushdown automaton can "
            + "lose that value, so the scheme's automaton may need collapse. Many schemes can be "
            + "repaired, and every scheme has a collapsible automaton.");
  }

  public static Diagnostic of(
      SyntaxTree<?> syntax, TypedScheme typed, RequireLevel require, UnsafeOperand violation) {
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
    String bare = syntax.excerpt(variable.origin());
    Span binder = syntax.spanOf(variable.origin());
    return Diagnostic.of(
            Code.NOT_INCREMENTALLY_BOUND,
            require.severity(typed.isLive(violation.rule())),
            syntax.spanOf(violation.operand().origin()),
            message)
        .inRule(violation.rule().name())
        .labelled(role(syntax, violation.context()) + " as " + type)
        .relatedTo(binder, bare + " : " + lower + " is bound here")
        .relatedTo(syntax.spanOf(violation.use().origin()), bare + " is used here");
  }

  private static String role(SyntaxTree<?> syntax, Term context) {
    if (context instanceof Term.Apply apply) {
      return "passed to " + syntax.excerpt(apply.head().origin());
    }
    return context instanceof Term.Pair ? "put in a pair" : "passed to _dcons";
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    return RequireCommentFix.of((SchemeIndex) file, diagnostic);
  }

  /** Its fix only writes a comment. */
  @Override
  public boolean checksItsFixes() {
    return true;
  }
}
