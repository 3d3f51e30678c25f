package hors.analysis.diagnostics;

import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.text.Span;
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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reports a rule whose type is not homogeneous. */
public final class NotHomogeneous extends DiagnosticKind {
  private static final int WORTH_THREADS = 10_000;
  private static final int USUAL_LENGTH = 128;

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
    TypedScheme typed = inference.result().typed();
    if (earlier == null && safety.inhomogeneous().size() >= WORTH_THREADS) {
      return safety.inhomogeneous().parallelStream()
          .map(rule -> of(syntax, typed, require, rule))
          .collect(Collectors.toCollection(ArrayList::new));
    }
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
        diagnostics.add(of(syntax, typed, require, rule));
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
    StringBuilder message = new StringBuilder(USUAL_LENGTH);
    message.append("the type of `").append(rule.name()).append("` is not homogeneous: ");
    List<RelatedPlace> related;
    if (rise < arguments.size()) {
      Argument lower = Argument.of(syntax, rule, rise - 1, arguments);
      Argument higher = Argument.of(syntax, rule, rise, arguments);
      message.append(lower.name).append(" has order ").append(lower.type.order());
      message.append(" but comes before ").append(higher.name);
      message.append(", which has order ").append(higher.type.order());
      related = List.of(lower.note(), higher.note());
    } else {
      int index = 0;
      while (arguments.get(index).isHomogeneous()) {
        index++;
      }
      Argument inner = Argument.of(syntax, rule, index, arguments);
      message.append(inner.name).append(" has type `").append(inner.type);
      message.append("`, in which a lower order comes before a higher");
      related = List.of(inner.note());
    }
    return Diagnostic.of(
            Code.NOT_HOMOGENEOUS,
            require.severity(false),
            syntax.spanOf(rule.origin()),
            message.toString())
        .inRule(rule.name())
        .labelled(rule.name() + " : " + type)
        .relatedTo(related);
  }

  /** An argument of a rule, and what a message calls it. */
  private record Argument(String name, Type type, Span place) {
    static Argument of(SyntaxTree<?> syntax, Rule rule, int index, List<Type> types) {
      boolean written = index < rule.parameters().size();
      Origin origin = written ? rule.parameters().get(index).origin() : rule.body().origin();
      String name = written ? syntax.quote(origin) : "its unwritten argument " + (index + 1);
      return new Argument(name, types.get(index), syntax.spanOf(origin));
    }

    RelatedPlace note() {
      String bare = name.startsWith("`") ? name.substring(1, name.length() - 1) : name;
      return new RelatedPlace(place, bare + " : " + type + " has order " + type.order());
    }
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
