package hors.analysis.diagnostics;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.text.Limits;
import hors.theory.scheme.Origin;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Input past a limit. The stage that meets the limit reports it. */
public final class LimitExceeded extends DiagnosticKind {
  LimitExceeded() {
    super(
        "The file is too large or too deeply nested.",
        "A file may have 16 MB and 10,000 nested parentheses, and a number or an arity may be at most "
            + "1,000,000.");
  }

  /** The terminals and rules that take more arguments than a written arity can give. */
  public static List<Diagnostic> arities(SyntaxTree<?> syntax, TypedScheme typed) {
    List<Diagnostic> found = new ArrayList<>();
    if (syntax.text().length() > Limits.NUMBER) {
      typed.rules().stream()
          .filter(rule -> rule.parameters().size() > Limits.NUMBER)
          .forEach(rule -> found.add(arity(syntax, rule.origin())));
      typed
          .terminals()
          .forEach(
              (name, type) -> {
                if (type.arguments().size() > Limits.NUMBER) {
                  Optional.ofNullable(TreeAlphabet.of(typed).used().get(name))
                      .ifPresent(place -> found.add(arity(syntax, place)));
                }
              });
    }
    return found;
  }

  public static Diagnostic arity(SyntaxTree<?> syntax, Origin name) {
    return Diagnostic.error(
        Code.LIMIT,
        syntax.spanOf(name),
        syntax.quote(name) + " has more arguments than the limit of 1,000,000");
  }
}
