package hors.analysis.diagnostics;

import hors.syntax.parser.Item;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.pda.AutomatonItem;
import hors.syntax.scheme.SchemeItem;
import hors.theory.scheme.Term;
import java.util.HashSet;
import java.util.Set;

/** The names in a file, of all kinds and without their places, which is quicker than an index. */
final class WrittenNames {
  private WrittenNames() {}

  static Set<String> in(SyntaxTree<?> syntax) {
    Set<String> names = new HashSet<>();
    for (Item<?> item : syntax.items()) {
      Object content =
          item.content() instanceof SchemeItem.Embedded inner ? inner.item() : item.content();
      if (content instanceof SchemeItem.OfRule of) {
        names.add(of.rule().name());
        of.rule().parameters().forEach(parameter -> names.add(parameter.name()));
        collect(of.rule().body(), names);
      } else if (content instanceof SchemeItem.OfDeclaration of) {
        names.add(of.declaration().name());
      } else if (content instanceof SchemeItem.OfFormula formula) {
        formula.terminals().forEach(terminal -> names.add(terminal.name()));
      } else if (content instanceof SchemeItem.OfPriority line) {
        names.add(line.state().name());
      } else if (content instanceof SchemeItem.OfProperty line) {
        names.add(line.terminal().name());
        if (line.transition() != null) {
          names.add(line.transition().source().name());
          line.transition().targets().forEach(state -> names.add(state.name()));
        }
      } else if (content instanceof AutomatonItem line) {
        line.mentions().forEach(mention -> names.add(mention.name()));
      }
    }
    return names;
  }

  private static void collect(Term term, Set<String> names) {
    if (term instanceof Term.Terminal terminal) {
      names.add(terminal.name());
    } else if (term instanceof Term.Nonterminal nonterminal) {
      names.add(nonterminal.name());
    } else if (term instanceof Term.Fun fun) {
      fun.parameters().forEach(parameter -> names.add(parameter.name()));
    }
    for (Term child : term.children()) {
      collect(child, names);
    }
  }
}
