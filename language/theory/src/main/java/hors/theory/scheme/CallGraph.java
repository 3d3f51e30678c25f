package hors.theory.scheme;

import hors.theory.support.StrongComponents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which rule mentions which. Rules go by their index in the scheme. */
public final class CallGraph {
  private final Map<String, Integer> indexByName;
  private final int[][] callees;
  private final BitSet live = new BitSet();
  private final List<Use> undefined = new ArrayList<>();

  private final BitSet usesUndefined = new BitSet();

  private int[] found = new int[16];
  private int foundCount;

  /** A mention of a non-terminal in a rule. */
  public record Use(Rule rule, Term.Nonterminal nonterminal) {}

  public CallGraph(List<Rule> rules) {
    indexByName = new HashMap<>(2 * rules.size());
    callees = new int[rules.size()][];
    // A second rule for one name is an error of its own, and should not make dead rules besides.
    int[] nextDuplicate = new int[rules.size()];
    for (int i = rules.size() - 1; i >= 0; i--) {
      Integer later = indexByName.put(rules.get(i).name(), i);
      nextDuplicate[i] = later == null ? -1 : later;
    }
    for (int i = 0; i < rules.size(); i++) {
      link(i, rules.get(i), nextDuplicate[i]);
    }
    markLive();
  }

  /**
   * The graph after an edit that has kept the rules' names, of which there are no duplicates.
   *
   * @param edited the rules that are not as in {@code before}
   */
  public CallGraph(List<Rule> rules, CallGraph before, BitSet edited) {
    indexByName = before.indexByName;
    callees = before.callees.clone();
    BitSet again = (BitSet) edited.clone();
    again.or(before.usesUndefined);
    for (int i = again.nextSetBit(0); i >= 0; i = again.nextSetBit(i + 1)) {
      link(i, rules.get(i), -1);
    }
    markLive();
  }

  private void link(int index, Rule rule, int nextDuplicate) {
    int undefinedBefore = undefined.size();
    foundCount = 0;
    collect(rule, rule.body());
    if (nextDuplicate >= 0) {
      add(nextDuplicate);
    }
    callees[index] = Arrays.copyOf(found, foundCount);
    usesUndefined.set(index, undefined.size() > undefinedBefore);
  }

  private void collect(Rule rule, Term term) {
    if (term instanceof Term.Nonterminal nonterminal) {
      int callee = indexOf(nonterminal.name());
      if (callee >= 0) {
        add(callee);
      } else {
        undefined.add(new Use(rule, nonterminal));
      }
    } else if (term instanceof Term.Apply apply) {
      collect(rule, apply.head());
      for (int i = 0; i < apply.arguments().size(); i++) {
        collect(rule, apply.arguments().get(i));
      }
    } else if (!(term instanceof Term.Parameter || term instanceof Term.Terminal)) {
      for (Term child : term.children()) {
        collect(rule, child);
      }
    }
  }

  private void add(int callee) {
    if (foundCount == found.length) {
      found = Arrays.copyOf(found, 2 * foundCount);
    }
    found[foundCount++] = callee;
  }

  private void markLive() {
    int[] queue = new int[callees.length + 1];
    int end = Math.min(1, callees.length);
    live.set(0, end);
    for (int i = 0; i < end; i++) {
      for (int callee : callees[queue[i]]) {
        if (!live.get(callee)) {
          live.set(callee);
          queue[end++] = callee;
        }
      }
    }
  }

  /** The index of the first rule for {@code name}, or -1. */
  public int indexOf(String name) {
    return indexByName.getOrDefault(name, -1);
  }

  /** Whether some name has more than one rule. */
  public boolean hasDuplicates() {
    return indexByName.size() < callees.length;
  }

  /** The rules that a rule mentions, once for each mention. */
  public int[] callees(int rule) {
    return callees[rule].clone();
  }

  /** Whether the start symbol reaches the rule. */
  public boolean isLive(int rule) {
    return live.get(rule);
  }

  /** The mentions of non-terminals that have no rule. */
  public List<Use> undefined() {
    return Collections.unmodifiableList(undefined);
  }

  /** The groups of mutually recursive rules. */
  public StrongComponents components() {
    return new StrongComponents(callees);
  }
}
