package hors.api;

import java.util.List;

/**
 * The answer for one property of a file.
 *
 * @param name that of a formula, or else its text; an automaton is called {@code automaton}
 * @param verification its result, its problems and the nodes of its counterexample
 * @param ending for a violation, {@code rejected}, {@code loop} or {@code infinite}; else empty
 * @param loopsTo for a loop, the index of the node that the last one repeats; else -1
 * @param calls one entry for each node of the counterexample
 */
public record PropertyResult(
    String name, Verification verification, String ending, int loopsTo, List<Calls> calls) {
  /**
   * The rules that rewriting unfolds between a node's parent and the node.
   *
   * @param kept in order; of more than 50, the first and the last 25
   */
  public record Calls(List<Call> kept, long omitted) {}

  /** A rule, and the place where it is called. */
  public record Call(String rule, int line, int column) {}
}
