package hors.analysis.diagnostics;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.PropertyTransition;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import hors.theory.scheme.Term;

/**
 * Reports what has no agreed meaning in a property. It is an info until the property is decided.
 */
public final class InvalidProperty extends DiagnosticKind {
  InvalidProperty() {
    super(
        "A part of the property has no agreed meaning.",
        "Model checkers read two different lines for one state and terminal in different ways, "
            + "and so too a second automaton or a move to a child that the terminal lacks. "
            + "Such a property is not decided, nor is an empty one, or one with two priorities for a state. "
            + "Join two lines with `/\\` or `\\/` in `%BEGINATA`.");
  }

  public static Diagnostic secondLine(
      SyntaxTree<?> syntax,
      Term.Terminal terminal,
      PropertyTransition line,
      PropertyTransition first) {
    String message =
        "state %s has another transition for %s already, and model checkers disagree on what two mean"
            .formatted(syntax.quote(line.source().place()), syntax.quote(terminal.origin()));
    return at(syntax.spanOf(line.whole()), message)
        .relatedTo(syntax.spanOf(first.whole()), "its first transition");
  }

  public static Diagnostic missingChild(
      SyntaxTree<?> syntax,
      Term.Terminal terminal,
      PropertyTransition.ChildNumber child,
      int arity) {
    String message =
        child.value() < 1
            ? "there is no child 0; children count from 1"
            : "%s has arity %s, so it has no child %s"
                .formatted(syntax.quote(terminal.origin()), arity, syntax.excerpt(child.place()));
    return at(syntax.spanOf(child.place()), message);
  }

  public static Diagnostic secondAutomaton(Span mark, Span first) {
    return at(mark, "this is a second automaton, and a file can have one")
        .relatedTo(first, "the first starts here");
  }

  public static Diagnostic emptySection(SyntaxTree<?> syntax, int mark) {
    Span place = syntax.itemSpan(mark);
    boolean formulas = PropertySection.FORMULAS.isOpenedBy(place.in(syntax.text()));
    return at(
        place,
        "this section is empty; write "
            + (formulas
                ? "a formula such as `G !fail.`"
                : "a transition for each state and terminal that is allowed"));
  }

  public static Diagnostic secondPriority(
      SyntaxTree<?> syntax, SchemeItem.OfPriority line, SchemeItem.OfPriority first) {
    String message =
        "state %s has priority %d already"
            .formatted(syntax.quote(line.state().place()), first.priority());
    return at(syntax.spanOf(line.state().place()), message)
        .relatedTo(syntax.spanOf(first.state().place()), "its first priority");
  }

  public static Diagnostic prioritiesAlone(Span mark) {
    return at(
        mark, "these priorities have no automaton; its transitions go in `%BEGINA` or `%BEGINATA`");
  }

  public static Diagnostic secondName(SyntaxTree<?> syntax, ItemRegion title, Span first) {
    return at(syntax.spanOf(title), "there is a property " + syntax.quote(title) + " already")
        .relatedTo(first, "the first of that name");
  }

  /** In a scheme this is a type error, since there a property declares arities. */
  public static Diagnostic otherArity(SyntaxTree<?> syntax, SchemeItem.OfProperty line, int arity) {
    String message =
        "%s has arity %d here, but %d where it is emitted"
            .formatted(syntax.quote(line.terminal().origin()), line.arity(), arity);
    return at(syntax.spanOf(line.terminal().origin()), message);
  }

  private static Diagnostic at(Span span, String message) {
    return Diagnostic.of(Code.INVALID_PROPERTY, Severity.INFO, span, message);
  }
}
