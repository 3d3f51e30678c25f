package hors.analysis.diagnostics;

import hors.syntax.parser.Item;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.pda.AutomatonItem;
import hors.syntax.pda.NameMention;
import java.util.LinkedHashMap;
import java.util.Map;

/** Where each state of an automaton is first defined and first used. */
public final class StatePlaces {

  final Map<String, ItemRegion> firstHeads = new LinkedHashMap<>();
  final Map<String, ItemRegion> firstUses = new LinkedHashMap<>();

  /** Whether every line could be read. */
  boolean complete = true;

  public StatePlaces(SyntaxTree<AutomatonItem> syntax) {
    for (Item<AutomatonItem> item : syntax.items()) {
      boolean broken = item.content() instanceof AutomatonItem.Broken;
      complete &= !broken;
      for (NameMention mention : item.content().mentions()) {
        // A broken line has its diagnostic, and a name that it uses may be part of that error.
        if (mention.kind() == NameMention.Kind.STATE && (mention.defines() || !broken)) {
          (mention.defines() ? firstHeads : firstUses).putIfAbsent(mention.name(), mention.place());
        }
      }
    }
  }
}
