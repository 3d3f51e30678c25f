package hors.syntax.parser;

/** Stands for one item in its regions, in every syntax tree that shares the item. */
public final class ItemAnchor {
  /** Its index in the latest of those trees. This saves a search, but must be checked. */
  int latestIndex;

  ItemAnchor() {}
}
