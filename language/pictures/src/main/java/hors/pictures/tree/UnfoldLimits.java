package hors.pictures.tree;

/**
 * How far to unfold a tree from some node.
 *
 * @param depth the number of levels, that node's included
 * @param nodes about how many nodes, the nearest first
 * @param steps the budget for each
 */
public record UnfoldLimits(int depth, int nodes, long steps) {}
