package hors.analysis.diagnostics;

import hors.analysis.index.CursorContext;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.analysis.index.TermsAtCursor;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.parser.NameSkeleton;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import hors.theory.scheme.Origin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Suggests the names that a misspelt one may have been meant to be. */
public final class SpellingSuggestions {
  private static final int MOST_EDITS = 2;
  private static final int MOST_NAMES = 3;
  private static final Pattern INDEX = Pattern.compile("[0-9']");
  private static final String MEANT = "the name that may be meant";

  /** Each search for a meant name looks at all names, so only so many of a file's slips get one. */
  static final int MOST_SEARCHES = 50;

  private SpellingSuggestions() {}

  /** Fixes that put one of the nearest candidates in the place of each occurrence. */
  public static List<QuickFix> fixes(
      SymbolIndex file,
      List<SymbolOccurrence> misspelt,
      Stream<Symbol> candidates,
      @Nullable Diagnostic diagnostic) {
    Symbol wrong = misspelt.get(0).symbol();
    int allowed = wrong.name().length() < 6 ? 1 : MOST_EDITS;
    String seen = NameSkeleton.of(wrong.name());
    record Near(Symbol symbol, int distance) {}
    List<Near> nearest =
        candidates
            .filter(symbol -> !symbol.equals(wrong))
            .map(
                symbol -> new Near(symbol, distance(seen, NameSkeleton.of(symbol.name()), allowed)))
            .filter(near -> near.distance <= allowed)
            .distinct()
            .sorted(Comparator.comparingInt(Near::distance))
            .limit(MOST_NAMES)
            .toList();
    List<QuickFix> fixes = new ArrayList<>();
    for (Near near : nearest) {
      String written = file.spell(near.symbol);
      List<Edit> edits = misspelt.stream().map(at -> file.respell(at.span(), written)).toList();
      // Any two names of one letter are one edit apart.
      boolean sure =
          diagnostic != null && nearest.size() == 1 && near.distance < wrong.name().length();
      fixes.add(
          new QuickFix(title(file, written, misspelt.get(0).span()), edits, diagnostic, sure));
    }
    return fixes;
  }

  /**
   * Gives the name that a diagnostic marks the spelling of a related one, wherever that is in
   * scope.
   */
  static QuickFix changeToRelated(
      SymbolIndex file, Diagnostic diagnostic, RelatedPlace related, boolean sure) {
    Symbol wrong = file.occurrenceAt(diagnostic.span().start()).orElseThrow().symbol();
    Symbol meant = file.occurrenceAt(related.span().start()).orElseThrow().symbol();
    String written = related.span().in(file.text());
    List<Edit> edits =
        file.occurrencesOf(wrong).stream()
            .filter(at -> meant.scope().contains(at.span()))
            // No rule is to call itself in the place of a terminal, and no property can name one.
            .filter(
                at ->
                    meant.kind() != Symbol.Kind.NONTERMINAL
                        || wrong.kind() == meant.kind()
                        || !(file.propertyIndex().holds(at.span().start())
                            || file.itemAt(at.span().start())
                                == file.itemAt(related.span().start())))
            .map(at -> file.respell(at.span(), written))
            .toList();
    return new QuickFix(title(file, written, diagnostic.span()), edits, diagnostic, sure);
  }

  static String title(SymbolIndex file, String written, Span place) {
    String effect =
        file.propertyIndex().holds(place.start())
            ? " (changes the property)"
            : QuickFix.CHANGES_TREE;
    return "Change to `" + written + "`" + (file.analysis().isValid() ? effect : "");
  }

  /**
   * The edit distance with swaps, ignoring case. Past the limit, the value is just some larger one.
   */
  static int distance(String a, String b, int limit) {
    if (Math.abs(a.length() - b.length()) > limit) {
      return limit + 1;
    }
    return distance(a.toLowerCase(Locale.ROOT), 0, b.toLowerCase(Locale.ROOT), 0, limit);
  }

  private static int distance(String a, int fromA, String b, int fromB, int limit) {
    int i = fromA;
    int j = fromB;
    while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
      i++;
      j++;
    }
    if (i == a.length() || j == b.length()) {
      return a.length() - i + b.length() - j;
    }
    if (limit == 0) {
      return 1;
    }
    int rest = distance(a, i + 1, b, j + 1, limit - 1);
    rest =
        Math.min(
            rest,
            Math.min(distance(a, i + 1, b, j, limit - 1), distance(a, i, b, j + 1, limit - 1)));
    if (a.regionMatches(i, b, j + 1, 1) && a.regionMatches(i + 1, b, j, 1)) {
      rest = Math.min(rest, distance(a, i + 2, b, j + 2, limit - 1));
    }
    return 1 + rest;
  }

  /** A misspelt parameter is no error in itself: it becomes a terminal that occurs just once. */
  public static List<QuickFix> forStrayTerminal(
      SchemeIndex file, int offset, @Nullable Diagnostic diagnostic) {
    List<SymbolOccurrence> uses =
        file.occurrenceAt(offset)
            .map(SymbolOccurrence::symbol)
            .filter(symbol -> symbol.kind() == Symbol.Kind.TERMINAL && symbol.name().length() > 2)
            .map(file::occurrencesOf)
            .orElse(List.of());
    if (uses.size() != 1) {
      return List.of();
    }
    Stream<Symbol> candidates =
        Stream.of(scopeAt(file, offset), file.terminals(), file.nonterminals())
            .flatMap(Function.identity());
    return fixes(file, uses, candidates, diagnostic);
  }

  static Stream<Symbol> scopeAt(SchemeIndex file, int offset) {
    return new TermsAtCursor(file, CursorContext.at(file.syntax(), offset))
        .scope().values().stream();
  }

  /** The nearest of the names that one may be a slip for. One of a numbered family is no slip. */
  static Optional<String> meantBy(String name, Collection<String> names) {
    String stem = withoutIndex(name);
    if (!stem.equals(name)
        && names.stream()
            .anyMatch(other -> !other.equals(name) && withoutIndex(other).equals(stem))) {
      return Optional.empty();
    }
    int allowed = name.length() < 8 ? 1 : MOST_EDITS;
    return names.stream()
        .filter(
            other ->
                (Math.max(name.length(), other.length()) >= 3
                        || asDigits(name).equals(asDigits(other)))
                    && distance(name, other, allowed) <= allowed)
        .filter(other -> !stem.equals(withoutIndex(other)))
        .min(Comparator.comparingInt(other -> distance(name, other, allowed)));
  }

  /** Of two short names, only such as {@code qO} and {@code q0} are easily confused. */
  private static String asDigits(String name) {
    return name.toLowerCase(Locale.ROOT).replace('o', '0').replace('l', '1');
  }

  private static String withoutIndex(String name) {
    return INDEX.matcher(name).replaceAll("");
  }

  /**
   * Adds the question whether a name is a slip for the one at that place, which {@link
   * #changeToRelated} mends.
   */
  static Diagnostic asking(Diagnostic diagnostic, SyntaxTree<?> syntax, Origin meant) {
    return diagnostic
        .worded(diagnostic.message() + "; is it " + syntax.quote(meant) + ", mistyped?")
        .relatedTo(syntax.spanOf(meant), MEANT);
  }

  /** The fix for a diagnostic that is {@link #asking}. */
  static List<QuickFix> answer(SymbolIndex file, Diagnostic diagnostic) {
    return diagnostic.related().stream()
        .filter(place -> place.message().equals(MEANT))
        .map(place -> changeToRelated(file, diagnostic, place, true))
        .toList();
  }
}
