package hors.analysis.diagnostics;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.ItemLayout;
import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.pasted.PastedNotation;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.scheme.PropertyTransition;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Syntax errors. The parser words those within one item. */
public final class InvalidSyntax extends DiagnosticKind {
  InvalidSyntax() {
    super(
        "The text does not follow the grammar.",
        "A rule has the form `F x y -> term.`, and each section needs its closing mark.");
  }

  public static Diagnostic noRules(DialectSpelling spelling) {
    String example = "`S " + spelling.arrow() + " a" + spelling.stop() + "`";
    return Diagnostic.error(
        Code.SYNTAX, new Span(0, 0), "a scheme needs at least one rule, such as " + example);
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    List<PastedNotation.Finding> pasted = new PastedNotation(file.syntax()).findings();
    List<QuickFix> fixes = new ArrayList<>();
    Edit own = diagnostic.fix();
    if (own != null) {
      String wanted = own.text().strip();
      String title =
          own.span().length() > 0
              ? (wanted.isEmpty() ? "Remove it" : "Write `" + wanted + "`")
              : "Add the missing " + (wanted.equals(".") ? "full stop" : "`" + wanted + "`");
      Edit apart =
          wanted.isEmpty() || own.span().length() == 0 ? own : file.apart(own.span(), own.text());
      fixes.add(new QuickFix(title, List.of(apart), diagnostic, true));
    }
    List<Edit> all = new ArrayList<>();
    for (PastedNotation.Finding finding : pasted) {
      all.addAll(finding.edits());
      if (finding.diagnostic().span().equals(diagnostic.span())) {
        fixes.add(new QuickFix("Respell the notation here", finding.edits(), diagnostic, true));
      }
    }
    List<Edit> stops =
        file.analysis().errors().stream()
            .filter(error -> error.code() == Code.SYNTAX)
            .map(Diagnostic::fix)
            .filter(fix -> fix != null && fix.span().length() == 0)
            .toList();
    all.addAll(stops);
    all.sort(Edit.BY_PLACE);
    // What turns out to be a comment needs no mending.
    for (int i = 1; i < all.size(); i++) {
      if (all.get(i).span().start() < all.get(i - 1).span().end()) {
        all.remove(i--);
      }
    }
    if (!fixes.isEmpty() && pasted.size() + stops.size() > 1) {
      String title =
          pasted.isEmpty()
              ? "End all " + stops.size() + " unfinished lines"
              : "Respell the notation in the whole file";
      fixes.add(new QuickFix(title, all, diagnostic));
    }
    return fixes;
  }

  /**
   * Whether a transition of {@code %BEGINA} has a constant of {@code %BEGINATA} for its only
   * target.
   */
  public static boolean endsInConstant(SchemeItem.OfProperty line) {
    PropertyTransition transition = line.transition();
    return transition != null
        && line.arity() == 1
        && PropertySection.CONSTANTS.containsKey(transition.targets().get(0).name());
  }

  /** The error for such a line, if its terminal has another arity than 1. */
  public static Diagnostic constantAsTarget(
      SyntaxTree<?> syntax, SchemeItem.OfProperty line, int arity) {
    PropertyTransition transition = requireNonNull(line.transition());
    PropertyTransition.StateName constant = transition.targets().get(0);
    boolean accepts = PropertySection.CONSTANTS.getOrDefault(constant.name(), false);
    String targets = String.join(" ", Collections.nCopies(arity, PropertySection.TOP));
    Span place = syntax.spanOf(constant.place());
    String advice =
        accepts
            ? "here write `-> " + ItemLayout.shorten(targets, 40) + ".`"
            : "here leave the transition out";
    return Diagnostic.error(
            Code.SYNTAX, place, "`" + constant.name() + "` belongs in `%BEGINATA`; " + advice)
        .fixedBy(
            accepts ? new Edit(place, targets) : new Edit(syntax.spanOf(transition.whole()), ""));
  }
}
