package hors.analysis.diagnostics;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.text.Span;
import hors.theory.inference.TypeError;
import hors.theory.scheme.Term;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Turns type errors into diagnostics, except those about infinite types. */
public final class TypeMismatch extends DiagnosticKind {
  TypeMismatch() {
    super(
        "Two places disagree about a type.",
        "Each name has one simple type throughout the file, and a terminal takes only trees. "
            + "The related places show where each of the two types comes from.");
  }

  public static Diagnostic of(TypeErrorPlaces places, TypeError error) {
    return places.diagnostic(
        Code.TYPE_MISMATCH,
        error,
        message(places, error) + omission(error) + pairForArguments(places, error));
  }

  private static String message(TypeErrorPlaces places, TypeError error) {
    String term = places.term(error);
    String expected = code(error.expected());
    String actual = code(error.actual());
    String has = term + " has type " + actual;

    boolean ofTerminal = error.cause() == TypeError.Cause.TERMINAL;
    if (ofTerminal && error.role() != TypeError.Role.DECLARED) {
      return ("%s would make a terminal take or give something other than trees; "
              + "a terminal's type is `o -> … -> o`, but here it meets %s and %s")
          .formatted(term, expected, actual);
    }
    return switch (error.role()) {
      case ARGUMENT -> {
        boolean treesOnly = TypeErrorPlaces.headOf(error) instanceof Term.Terminal;
        yield "%s, but %s takes %s here%s"
            .formatted(
                has,
                places.head(error),
                expected,
                treesOnly ? ": a terminal takes only trees" : "");
      }
      case SURPLUS_ARGUMENT ->
          "%s is given too many arguments: before %s it has type %s already"
              .formatted(places.head(error), term, expected);
      case BODY -> has + ", but " + owner(error) + " must give " + expected + " here";
      case SCRUTINEE -> has + ", but this `_case` needs a number of type " + expected;
      case BRANCH -> has + ", but a branch of `_case` must be a tree, of type `o`";
      case PAIR -> has + ", but `_dcons` needs a pair";
      case CONTINUATION -> has + ", but the parts of this pair call for " + expected;
      case START ->
          "the start symbol " + term + " must be a tree, of type `o`, so it can have no parameters";
      case DECLARED ->
          ofTerminal
              ? "the terminal %s cannot have type %s: a terminal takes only trees and gives one"
                  .formatted(term, expected)
              : "%s is given type %s here, but elsewhere it has %s"
                  .formatted(term, expected, actual);
    };
  }

  private static String omission(TypeError error) {
    if (!(error.term() instanceof Term.Fun fun && fun.isPartialCase())) {
      return "";
    }
    int width = ((Term.Case) fun.body()).branches().size();
    return "; `_case %d` needs a number to test and then %d %s, but has %d"
        .formatted(
            width, width, width == 1 ? "branch" : "branches", width - fun.parameters().size());
  }

  /** {@code F(a, b)} is sound syntax here, but passes one pair. */
  private static String pairForArguments(TypeErrorPlaces places, TypeError error) {
    if (!(error.term() instanceof Term.Pair pair)
        || error.expected() instanceof Type.Pair
        || !(error.context() instanceof Term.Apply)) {
      return "";
    }
    SyntaxTree<?> syntax = places.syntax();
    String call =
        syntax.excerpt(TypeErrorPlaces.headOf(error).origin()) + " " + asArguments(syntax, pair);
    return "; for two arguments, write " + Diagnostic.quote(call, new Span(0, call.length()));
  }

  private static String asArguments(SyntaxTree<?> syntax, Term.Pair pair) {
    return pair.children().stream()
        .map(
            part ->
                (part.children().isEmpty() || part instanceof Term.Pair ? "%s" : "(%s)")
                    .formatted(syntax.spanOf(part.origin()).in(syntax.text())))
        .collect(Collectors.joining(" "));
  }

  private static String owner(TypeError error) {
    return "`" + requireNonNull(error.rule()).name() + "`";
  }

  private static String code(Type type) {
    return "`" + type + "`";
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    List<QuickFix> fixes = new ArrayList<>(SwappedArguments.fixes((SchemeIndex) file, diagnostic));
    Span place = diagnostic.span();
    for (Term term :
        ((SchemeIndex) file).termsAt(Math.max(0, file.itemAt(place.start())), place.start())) {
      if (term instanceof Term.Pair pair
          && file.syntax().spanOf(pair.origin()).equals(place)
          && file.syntax().comments(place).isEmpty()) {
        String space = Character.isWhitespace(file.text().charAt(place.start() - 1)) ? "" : " ";
        fixes.add(
            new QuickFix(
                "Write the pair as two arguments",
                List.of(file.apart(place, space + asArguments(file.syntax(), pair))),
                diagnostic));
      }
    }
    return fixes;
  }
}
