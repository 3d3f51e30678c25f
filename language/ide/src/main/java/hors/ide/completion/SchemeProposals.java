package hors.ide.completion;

import hors.analysis.index.CursorContext;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.Symbol;
import hors.analysis.index.TermsAtCursor;
import hors.ide.completion.CompletionProposal.Fit;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.text.FileFormat;
import hors.theory.scheme.TypedScheme;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The completion proposals for a place in a scheme. */
public final class SchemeProposals {
  private final SchemeIndex file;
  private final CursorContext cursor;
  private final DialectSpelling spelling;

  /** Declarations, data and property sections are in no other dialect. */
  private final boolean isHrs;

  private final List<CompletionProposal> proposals = new ArrayList<>();

  SchemeProposals(SchemeIndex file, CursorContext cursor) {
    this.file = file;
    this.cursor = cursor;
    spelling = file.scheme().dialect().spelling();
    isHrs = file.analysis().format() == FileFormat.HRS;
  }

  List<CompletionProposal> find() {
    String section = file.syntax().sectionOf(cursor.item() + 1);
    if (cursor.before().isEmpty()) {
      betweenItems(section);
    } else if (cursor.before().stream().anyMatch(token -> token.is(":"))) {
      keywords("o");
      proposals.add(CompletionProposal.snippet("#n", "#${1:2}"));
    } else {
      inTerm(new TermsAtCursor(file, cursor));
    }
    return proposals;
  }

  private void betweenItems(String section) {
    if (!section.equals("%ENDG")) {
      file.typed().calls().undefined().stream()
          .map(use -> SchemeIndex.symbolOf(use.nonterminal()))
          .distinct()
          .forEach(symbol -> name(symbol, Fit.EXACT));
      String rule = "${1:F} ${2:x} " + spelling.arrow() + " ${0:x}" + spelling.stop();
      proposals.add(CompletionProposal.snippet("rule", rule));
    }
    if (!isHrs) {
      keywords("Grammar.", "Terminals.", "End.");
      return;
    }
    if (!section.equals("%ENDG")) {
      file.nonterminals().forEach(symbol -> name(symbol, Fit.OTHER));
      proposals.add(CompletionProposal.snippet("declaration", "${1:F} : ${0:o -> o}."));
      keywords(cursor.item() < 0 ? "%BEGING" : "%ENDG");
    }
    proposals.addAll(PropertyProposals.marks());
  }

  private void inTerm(TermsAtCursor open) {
    if (open.inBinders()) {
      return;
    }
    Map<String, Symbol> scope = open.scope();
    Type expected = open.expected().orElse(null);
    Consumer<Symbol> byName =
        symbol -> name(symbol, fit(file.typeOf(symbol).orElse(null), expected));
    scope.values().forEach(byName);
    // By index, since looking each of 10,000 names up would take most of the time.
    TypedScheme typed = file.typed();
    for (int i = 0; i < typed.rules().size(); i++) {
      name(SchemeIndex.symbolOf(typed.rules().get(i)), fit(typed.typing().ofRule(i), expected));
    }
    file.terminals().filter(each -> !scope.containsKey(each.name())).forEach(byName);
    String fun = spelling.fun() + " ${1:x} " + spelling.arrow() + " $0";
    term(open, spelling.fun(), fun);
    if (isHrs) {
      term(open, "_case", "_case 2 ${1:n} ${2:zero} ${3:one}");
      term(open, "_dcons", "_dcons ${1:pair} ${2:f}");
    }
  }

  private static Fit fit(@Nullable Type type, @Nullable Type expected) {
    Fit fit = Fit.EXACT;
    for (Type rest = type;
        rest != null;
        rest = rest instanceof Type.Arrow arrow ? arrow.result() : null) {
      if (rest.equals(expected)) {
        return fit;
      }
      fit = Fit.WHEN_APPLIED;
    }
    return Fit.OTHER;
  }

  private void term(TermsAtCursor open, String keyword, String template) {
    proposals.add(
        CompletionProposal.snippet(keyword, open.atHead() ? template : "(" + template + ")"));
  }

  private void name(Symbol symbol, Fit fit) {
    proposals.add(new CompletionProposal(file.spell(symbol), fit, symbol, null));
  }

  private void keywords(String... words) {
    proposals.addAll(CompletionProposal.keywords(words));
  }
}
