package hors.theory.specialisation;

import java.util.List;

/** A callee with a pattern for each argument: one rule of the result. */
record RuleInstance(Callee callee, List<ArgumentPattern> patterns) {
  private static final int LONGEST_SUFFIX = 32;

  /** Whether this is a written rule with the parameters that it always had. */
  boolean isOriginal() {
    return !callee.isFun
        && patterns.size() == callee.arguments.size()
        && patterns.stream().allMatch(ArgumentPattern.Hole.class::isInstance);
  }

  /** Whether it differs from its callee in nothing but the parameters that it takes. */
  boolean knowsNothing() {
    return patterns.stream().noneMatch(ArgumentPattern.Known.class::isInstance);
  }

  /** Says what the copy is made for, so that {@code F_g} is F for {@code g …}. */
  String name() {
    StringBuilder suffix = new StringBuilder();
    describe(patterns, suffix);
    if (suffix.isEmpty() && !callee.isFun) {
      suffix.append(patterns.contains(ArgumentPattern.Dropped.INSTANCE) ? "_short" : "_case");
    }
    return callee.name() + suffix;
  }

  private static void describe(List<ArgumentPattern> patterns, StringBuilder suffix) {
    for (ArgumentPattern pattern : patterns) {
      if (pattern instanceof ArgumentPattern.Known known) {
        // Only what every dialect can spell.
        String label = label(known.head()).replaceAll("[^A-Za-z0-9_]", "");
        if (!suffix.isEmpty() && suffix.length() + label.length() >= LONGEST_SUFFIX) {
          return;
        }
        suffix.append('_').append(label.isEmpty() ? "arg" : label);
        describe(known.arguments(), suffix);
      }
    }
  }

  private static String label(ClosureHead head) {
    if (head instanceof Callee callee) {
      return callee.isFun ? "fun" : callee.name();
    }
    if (head instanceof ClosureHead.Terminal terminal) {
      return terminal.name();
    }
    if (head instanceof ClosureHead.Numeral numeral) {
      return Integer.toString(numeral.value());
    }
    return head == ClosureHead.Builtin.PAIR ? "pair" : "call";
  }
}
