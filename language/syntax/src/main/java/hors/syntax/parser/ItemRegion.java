package hors.syntax.parser;

import hors.theory.scheme.Origin;

/**
 * An origin: a place counted from the start of its item, so that it stays right when text before
 * the item changes. {@link SyntaxTree#spanOf} gives its place in the file.
 *
 * @param anchor stands for the item
 * @param outerStart with {@code outerEnd}, the place with any parentheses around it
 */
public record ItemRegion(ItemAnchor anchor, int start, int end, int outerStart, int outerEnd)
    implements Origin {
  @Override
  public boolean isOmitted() {
    return start == end;
  }
}
