package hors.syntax.scheme;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.SyntaxTree;
import hors.theory.property.Formula;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One item of a scheme's file: a rule, a declaration, a line of a property or a section mark. */
public sealed interface SchemeItem {
  /** An item of another kind of file that is read as in a scheme's. */
  interface Embedded {
    SchemeItem item();
  }

  /**
   * The item of any syntax tree as a scheme's; the lines of a pushdown automaton are unreadable.
   */
  static SchemeItem at(SyntaxTree<?> syntax, int index) {
    Object content = syntax.items().get(index).content();
    if (content instanceof Embedded embedded) {
      return embedded.item();
    }
    return content instanceof SchemeItem item ? item : new Unreadable(false);
  }

  /** A rule. If it has a syntax error, its body is a {@link Term.Broken}. */
  record OfRule(Rule rule) implements SchemeItem {}

  /** A written type declaration; its origin is that of the type. */
  record OfDeclaration(Declaration declaration) implements SchemeItem {}

  /**
   * A line of a property section, which names a terminal.
   *
   * @param arity what the line says of the terminal's arity, or -1 if it says nothing
   * @param transition null for a line that gives only an arity
   */
  record OfProperty(Term.Terminal terminal, int arity, @Nullable PropertyTransition transition)
      implements SchemeItem {
    public OfProperty(Term.Terminal terminal, int arity) {
      this(terminal, arity, null);
    }
  }

  /** The priority of a state of the file's tree automaton. */
  record OfPriority(PropertyTransition.StateName state, int priority) implements SchemeItem {}

  /** The heading by which HomuSat's spelling names the initial state. */
  record InitialState(PropertyTransition.StateName state) implements SchemeItem {}

  /**
   * A temporal formula.
   *
   * @param name its own, or else its text
   * @param title the place of a name of its own
   * @param formula null if it could not be read
   * @param terminals those that it names, also if it could not be read
   */
  record OfFormula(
      String name,
      @Nullable ItemRegion title,
      @Nullable Formula formula,
      List<Term.Terminal> terminals)
      implements SchemeItem {}

  /** The start or end of a section. */
  record Mark(String keyword) implements SchemeItem {
    /** The error for a file whose last section lacks {@code end}; none if no mark opened it. */
    public static List<Diagnostic> unclosed(SyntaxTree<?> syntax, String end) {
      for (int i = syntax.items().size() - 1; i >= 0; i--) {
        if (at(syntax, i) instanceof Mark mark) {
          String message = "`" + mark.keyword + "` is never closed by `" + end + "`";
          return List.of(Diagnostic.error(Code.SYNTAX, syntax.itemSpan(i), message));
        }
      }
      return List.of();
    }
  }

  /** What a file tells its own tool, with no bearing on the scheme: HOG's name and validator. */
  record Setting(String key, String value) implements SchemeItem {}

  /**
   * Text that could not be read.
   *
   * @param mayBeRule whether it stands where it could be meant as a rule
   */
  record Unreadable(boolean mayBeRule) implements SchemeItem {}
}
