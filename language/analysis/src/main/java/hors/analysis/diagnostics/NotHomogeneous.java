package hors.analysis.diagnostics;

import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.parser.SyntaxTree;
import hors.theory.inference.IncrementalInference;
import hors.theory.safety.Safety;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Reports a rule whose type is not homogeneous. */
public final class NotHomogeneous extends DiagnosticKind {
  NotHomogeneous() {
    super(
        "The arguments of a non-terminal's type do not come in falling order.",
        "A safe scheme takes its arguments of higher order first, in every type and at every "
            + "depth. A pushdown automaton does not need this, and a rewrite can establish it.");
  }

  /**
   * A generated file can have thousands of these, so those that an edit has only moved are kept.
   */
  public static List<Diagnostic> find(
      SyntaxTree<?> syntax,
      IncrementalInference inference,
      Safety safety,
      RequireLevel require,
      @Nullable SchemeAnalysis earlier) {
    Queue<Diagnostic> kept = new ArrayDeque<>();
    if (earlier != null && earlier.require() == require) {
      Iterator<Rule> rules = earlier.safety().inhomogeneous().iterator();
      for (Diagnostic diagnostic : earlier.diagnosticsWithAllowed()) {
        if (diagnostic.code() == Code.NOT_HOMOGENEOUS && inference.isUnchanged(rules.next())) {
          kept.add(diagnostic);
        }
      }
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Rule rule : safety.inhomogeneous()) {
      if (!kept.isEmpty() && inference.isUnchanged(rule)) {
        Diagnostic old = kept.remove();
        diagnostics.add(old.movedBy(syntax.spanOf(rule.origin()).start() - old.span().start()));
      } else {
        diagnostics.add(of(syntax, inference.result().typed(), require, rule));
      }
    }
    return diagnostics;
  }

  private static Diagnostic of(
      SyntaxTree<?> syntax, TypedScheme typed, RequireLevel require, Rule rule) {
    Type type = typed.typeOf(rule);
    List<Type> arguments = type.argumentsWithContinuation();
    // The first argument that is out of order, or else the first that is not homogeneous itself.
    int rise = 1;
    while (rise < arguments.size()
        && arguments.get(rise - 1).order() >= arguments.get(rise).order()) {
      rise++;
    }
    List<Integer> culprits = List.of(rise - 1, rise);
    String reason;
    if (rise < arguments.size()) {
      reason =
          argument(syntax, rule, rise - 1)
              + " has order "
              + arguments.get(rise - 1).order()
              + " but comes before "
              + argument(syntax, rule, rise)
              + ", which has order "
              + arguments.get(rise).order();
    } else {
      int inner = 0;
      while (arguments.get(inner).isHomogeneous()) {
        inner++;
      }
      culprits = List.of(inner);
      reason =
          argument(syntax, rule, inner)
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
      String note = bare(argument(syntax, rule, index)) + " : " + own + " has order " + own.order();
      related.add(new RelatedPlace(syntax.spanOf(place), note));
    }
    String message = "the type of `" + rule.name() + "` is not homogeneous: " + reason;
    return Diagnostic.of(
            Code.NOT_HOMOGENEOUS, require.severity(false), syntax.spanOf(rule.origin()), message)
        .inRule(rule.name())
        .labelled(rule.name() + " : " + type)
        .relatedTo(related);
  }

  private static String argument(SyntaxTree<?> syntax, Rule rule, int index) {
    return index < rule.parameters().size()
        ? syntax.quote(rule.parameters().get(index).origin())
        : "its unwritten argument " + (index + 1);
  }

  private static String bare(String argument) {
    return argument.startsWith("`") ? argument.substring(1, argument.length() - 1) : argument;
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
