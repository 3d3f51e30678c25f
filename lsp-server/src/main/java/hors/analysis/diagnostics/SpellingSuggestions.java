package hors.analysis.diagnostics;

import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Edit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelt name was meant to be. */
public final class SpellingSuggestions {
  private static final int MOST_SLIPS = 2;
  private static final int MOST_NAMES = 3;

  private SpellingSuggestions() {}

  /** Fixes that put one of the nearest candidates in the place of each occurrence. */
  public static List<QuickFix> fixes(
      SymbolIndex model,
      List<SymbolOccurrence> misspelt,
      Stream<Symbol> candidates,
      @Nullable Diagnostic fault) {
    Symbol wrong = misspelt.get(0).symbol();
    int allowed = wrong.name().length() < 6 ? 1 : MOST_SLIPS;
    record Near(Symbol symbol, int slips) {}
    List<Near> nearest =
        candidates
            .filter(symbol -> !symbol.equals(wrong))
            .map(symbol -> new Near(symbol, slips(wrong.name(), symbol.name(), allowed)))
            .filter(near -> near.slips <= allowed)
            .distinct()
            .sorted(Comparator.comparingInt(Near::slips))
            .limit(MOST_NAMES)
            .toList();
    List<QuickFix> fixes = new ArrayList<>();
    for (Near near : nearest) {
      String written = model.spell(near.symbol);
      List<Edit> edits = misspelt.stream().map(at -> model.respell(at.span(), written)).toList();
      // Any two names of one letter are one slip apart.
      boolean sure = fault != null && nearest.size() == 1 && near.slips < wrong.name().length();
      fixes.add(new QuickFix("Change to `" + written + "`", edits, fault, sure));
    }
    return fixes;
  }

  /** The letters to add, drop, change or swap, whatever their case; any count past the limit. */
  private static int slips(String a, String b, int limit) {
    if (Math.abs(a.length() - b.length()) > limit) {
      return limit + 1;
    }
    return slips(a.toLowerCase(Locale.ROOT), 0, b.toLowerCase(Locale.ROOT), 0, limit);
  }

  private static int slips(String a, int fromA, String b, int fromB, int limit) {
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
    int rest = slips(a, i + 1, b, j + 1, limit - 1);
    rest =
        Math.min(
            rest, Math.min(slips(a, i + 1, b, j, limit - 1), slips(a, i, b, j + 1, limit - 1)));
    if (a.regionMatches(i, b, j + 1, 1) && a.regionMatches(i + 1, b, j, 1)) {
      rest = Math.min(rest, slips(a, i + 2, b, j + 2, limit - 1));
    }
    return 1 + rest;
  }
}
