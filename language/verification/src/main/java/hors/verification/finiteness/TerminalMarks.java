package hors.verification.finiteness;

import java.util.Set;

/**
 * What the terminals mean for the question of finiteness.
 *
 * @param keepingAll those that keep all their children; any other is a choice of one child
 */
public record TerminalMarks(Set<String> counted, Set<String> keepingAll) {}
