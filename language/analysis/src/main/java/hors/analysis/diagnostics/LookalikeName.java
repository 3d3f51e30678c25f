package hors.analysis.diagnostics;

import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.NameSkeleton;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Reports two names that differ, but look the same, and offers to spell them alike. */
public final class LookalikeName extends DiagnosticKind {
  LookalikeName() {
    super(
        "Two names look alike, but are not the same.",
        "Pasted text can hold invisible characters, ligatures, and other forms of a letter. A "
            + "parameter that is spelt in a second way becomes a terminal, which changes the tree.");
  }

  /** Tests the characters, then the names, and builds the index last: most files need none. */
  public static List<Diagnostic> find(SyntaxTree<?> syntax, Supplier<SymbolIndex> index) {
    String text = syntax.text();
    // This tells ASCII many times sooner than a look at each character.
    if (text.getBytes(StandardCharsets.UTF_8).length == text.length()) {
      return List.of();
    }
    BitSet seen = new BitSet();
    BitSet split = new BitSet();
    for (int at = 0; at < text.length(); at++) {
      // A byte-order mark stands before the first item.
      if (text.charAt(at) >= 128 && (at > 0 || text.charAt(0) != 0xFEFF)) {
        seen.set(text.codePointAt(at));
        if (Identifiers.isInvisibleSpace(text.charAt(at)) && syntax.itemAt(at) >= 0) {
          split.set(syntax.itemAt(at));
        }
      }
    }
    if (seen.isEmpty() || seen.stream().noneMatch(NameSkeleton::changes)) {
      return List.of();
    }
    Set<String> names = WrittenNames.in(syntax);
    boolean alike = names.stream().map(NameSkeleton::of).distinct().count() < names.size();
    SymbolIndex file = index.get();
    List<Diagnostic> found = alike ? new LookalikeSearch(file).run() : new ArrayList<>();
    split.stream().forEach(item -> findSplitWords(file, item, names, found));
    return found;
  }

  /** Finds what looks like one word, but is read as several. */
  private static void findSplitWords(
      SymbolIndex file, int item, Set<String> names, List<Diagnostic> found) {
    List<Token> tokens = file.syntax().tokensIn(item);
    for (int first = 0, last; first < tokens.size(); first = last + 1) {
      StringBuilder word = new StringBuilder(tokens.get(first).text());
      boolean isName = Identifiers.isInitial(word.codePointAt(0));
      for (last = first;
          isName
              && last + 1 < tokens.size()
              && touch(file.text(), tokens.get(last), tokens.get(last + 1));
          last++) {
        word.append(tokens.get(last + 1).text());
      }
      if (last > first) {
        Span span = new Span(tokens.get(first).start(), tokens.get(last).end());
        // Where no such name exists and all is well, the character may be meant as a space.
        boolean misread =
            names.contains(Identifiers.unquote(word.toString())) || !file.analysis().isValid();
        String message =
            "this looks like %s, but the invisible character U+%04X splits it, so it is read as %d words"
                .formatted(
                    Diagnostic.quote(word.toString(), new Span(0, word.length())),
                    (int) file.text().charAt(tokens.get(first).end()),
                    last - first + 1);
        found.add(
            Diagnostic.of(
                    Code.LOOKALIKE_NAME, misread ? Severity.WARNING : Severity.INFO, span, message)
                .inRule(LookalikeSearch.ruleIn(file, item))
                .fixedBy(new Edit(span, word.toString())));
      }
    }
  }

  private static boolean touch(String text, Token left, Token right) {
    return right.kind() != Token.Kind.QUOTED
        && Identifiers.isPart(right.text().codePointAt(0))
        && left.end() < right.start()
        && text.substring(left.end(), right.start())
            .chars()
            .allMatch(Identifiers::isInvisibleSpace);
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    Edit join = diagnostic.fix();
    if (join != null) {
      boolean misread = diagnostic.severity() == Severity.WARNING;
      String spaced = join.span().in(file.text()).replaceAll("[\\u200B\\uFEFF]+", " ");
      return List.of(
          new QuickFix(
              SpellingSuggestions.title(file, join.text(), join.span()),
              List.of(join),
              diagnostic,
              misread),
          new QuickFix(
              "Put a space for the invisible character",
              List.of(new Edit(join.span(), spaced)),
              diagnostic));
    }
    Symbol own = file.occurrenceAt(diagnostic.span().start()).orElseThrow().symbol();
    if (diagnostic.severity() != Severity.WARNING || own.kind() == Symbol.Kind.PARAMETER) {
      return List.of();
    }
    return List.of(
        SpellingSuggestions.changeToRelated(file, diagnostic, diagnostic.related().get(0), true));
  }
}
