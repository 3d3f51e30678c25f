package hors.pictures.derivation;

import hors.analysis.result.SchemeAnalysis;
import hors.pictures.LabelText;
import hors.pictures.derivation.TermToken.Kind;
import hors.syntax.scheme.DialectSpelling;
import hors.theory.reduction.Subterm;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a term as a few lines of tokens. Of a large one, it keeps what is near the redex. */
final class TermTokens {
  private static final int MOST_TOKENS = 120;
  private static final int LINE_LENGTH = 56;

  private final DialectSpelling spelling;
  private final Set<String> terminals;
  private final Subterm root;
  private final @Nullable Subterm redex;

  /** The redex and the subterms around it, which are never left out. */
  private final Set<Subterm> around = new HashSet<>();

  private List<TermToken> tokens = new ArrayList<>();
  private boolean marking;
  private boolean elided;

  TermTokens(SchemeAnalysis scheme, Subterm root, @Nullable Subterm redex) {
    spelling = scheme.dialect().spelling();
    terminals = scheme.typed().terminals().keySet();
    this.root = root;
    this.redex = redex;
    around.add(root);
    for (Subterm place = redex; place != null; place = place.parent()) {
      around.add(place);
    }
  }

  List<List<TermToken>> lines() {
    List<List<TermToken>> lines = new ArrayList<>();
    int length = Integer.MAX_VALUE;
    for (TermToken token : window(asDeepAsFits())) {
      int width = token.text().length() + (token.spaced() ? 1 : 0);
      // A closing bracket may hang over, so that it stays with its term.
      if (length > LINE_LENGTH - width + (token.spaced() ? 0 : 8)) {
        lines.add(new ArrayList<>());
        length = 0;
      }
      lines.get(lines.size() - 1).add(token);
      length += width;
    }
    return lines;
  }

  private List<TermToken> asDeepAsFits() {
    List<TermToken> best = toDepth(0);
    int room = Math.max(MOST_TOKENS, best.size() + MOST_TOKENS / 2);
    for (int depth = 1; elided && toDepth(depth).size() <= room; depth++) {
      best = tokens;
    }
    return best;
  }

  private static List<TermToken> window(List<TermToken> all) {
    if (all.size() <= MOST_TOKENS) {
      return all;
    }
    int marked = (int) all.stream().takeWhile(token -> !token.marked()).count() % all.size();
    int from = Math.max(0, Math.min(marked - MOST_TOKENS / 3, all.size() - MOST_TOKENS));
    List<TermToken> kept = new ArrayList<>(all.subList(from, from + MOST_TOKENS));
    if (from > 0) {
      kept.add(0, TermToken.ellipsis());
    }
    if (from + MOST_TOKENS < all.size()) {
      kept.add(TermToken.ellipsis());
    }
    return kept;
  }

  /** With an ellipsis for each subterm that is more than {@code depth} away from the redex. */
  private List<TermToken> toDepth(int depth) {
    tokens = new ArrayList<>();
    elided = false;
    write(root, false, depth, depth);
    return tokens;
  }

  private void write(Subterm subterm, boolean grouped, int depthLeft, int depth) {
    int left = around.contains(subterm) ? depth : depthLeft - 1;
    if (left < 0 && !subterm.parts().isEmpty()) {
      elided = true;
      add("…", Kind.ELLIPSIS);
      return;
    }
    boolean isPair = subterm.term() instanceof Term.Pair;
    boolean bracketed = isPair || (grouped && !subterm.parts().isEmpty());
    if (bracketed) {
      add("(", Kind.SIGN);
    }
    boolean markedBefore = marking;
    marking |= subterm.equals(redex);
    writeHead(subterm);
    for (int i = 0; i < subterm.parts().size(); i++) {
      if (isPair && i > 0) {
        add(",", Kind.SIGN);
      }
      boolean isHead = subterm.term() instanceof Term.Apply && i == 0;
      boolean isOperand = !isPair && !(subterm.term() instanceof Term.Fun);
      write(subterm.parts().get(i), isOperand, isHead ? left + 1 : left, depth);
    }
    marking = markedBefore;
    if (bracketed) {
      add(")", Kind.SIGN);
    }
  }

  /** Writes what stands before the parts of a term; of a name or a number, that is all of it. */
  private void writeHead(Subterm subterm) {
    Term term = subterm.term();
    Subterm parent = subterm.parent();
    boolean isHead =
        parent != null
            && parent.term() instanceof Term.Apply
            && parent.parts().get(0).equals(subterm);
    OptionalInt heads = parent != null && isHead ? parent.redex() : subterm.redex();
    if (term instanceof Term.Nonterminal name) {
      add(name.name(), Kind.NONTERMINAL, heads, term.origin());
    } else if (term instanceof Term.Terminal name) {
      add(spelling.names().apply(name.name()), Kind.TERMINAL, heads, term.origin());
    } else if (term instanceof Term.Parameter use) {
      add(nameOf(use.variable()), Kind.VARIABLE, heads, term.origin());
    } else if (term instanceof Term.Numeral number) {
      add(Integer.toString(number.value()), Kind.SIGN, heads, term.origin());
    } else if (term instanceof Term.Case choice) {
      add("_case", Kind.KEYWORD, heads, term.origin());
      add(Integer.toString(choice.branches().size()), Kind.SIGN);
    } else if (term instanceof Term.Dcons) {
      add("_dcons", Kind.KEYWORD, heads, term.origin());
    } else if (term instanceof Term.Fun fun) {
      add(spelling.fun(), Kind.KEYWORD, heads, term.origin());
      fun.parameters().forEach(variable -> add(nameOf(variable), Kind.VARIABLE));
      add(spelling.arrow(), Kind.ARROW);
    }
  }

  /** A step can put a terminal under a binder of the same name, which must not seem to bind it. */
  private String nameOf(Variable variable) {
    String name = variable.name();
    while (terminals.contains(name)) {
      name += "'";
    }
    return spelling.names().apply(variable.name()) + name.substring(variable.name().length());
  }

  private void add(String text, Kind kind) {
    add(text, kind, OptionalInt.empty(), Origin.NONE);
  }

  private void add(String text, Kind kind, OptionalInt heads, Origin origin) {
    boolean closes = kind == Kind.SIGN && (text.equals(")") || text.equals(","));
    boolean spaced =
        !closes && !tokens.isEmpty() && !tokens.get(tokens.size() - 1).text().equals("(");
    tokens.add(new TermToken(LabelText.shown(text), kind, spaced, marking, heads, origin));
  }
}
