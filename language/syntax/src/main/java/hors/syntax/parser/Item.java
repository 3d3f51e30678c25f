package hors.syntax.parser;

import hors.syntax.diagnostic.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * One rule, declaration, transition or section mark, from its first token to its last.
 *
 * @param anchor what the regions inside it refer to
 * @param sectionAfter the section of the file in which the next item stands
 * @param error its first error, with places counted from the item's start
 */
public record Item<C>(
    ItemAnchor anchor, int length, C content, String sectionAfter, @Nullable Diagnostic error) {}
