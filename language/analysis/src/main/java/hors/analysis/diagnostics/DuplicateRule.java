package hors.analysis.diagnostics;

import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.SyntaxTree;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.List;

/** Reports a second rule for a non-terminal, and offers to merge the rules. */
public final class DuplicateRule extends DiagnosticKind {
  DuplicateRule() {
    super(
        "A non-terminal has more than one rule.",
        "A scheme is deterministic. To express a choice, put both right-hand sides under a "
            + "binary terminal such as `br`.");
  }

  public static List<Diagnostic> find(SyntaxTree<?> syntax, TypedScheme typed) {
    List<Rule> rules = typed.rules();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (int i = 0; typed.calls().hasDuplicates() && i < rules.size(); i++) {
      Rule rule = rules.get(i);
      int first = typed.calls().indexOf(rule.name());
      if (first != i) {
        String message = "`" + rule.name() + "` has a rule already; a non-terminal has exactly one";

        diagnostics.add(
            Diagnostic.error(Code.DUPLICATE_RULE, syntax.spanOf(rule.origin()), message)
                .inRule(rule.name())
                .relatedTo(syntax.spanOf(rules.get(first).origin()), "its first rule"));
      }
    }
    return diagnostics;
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    return RuleMerger.fix((SchemeIndex) file, diagnostic).stream().toList();
  }
}
