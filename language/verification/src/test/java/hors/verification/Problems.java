package hors.verification;

import static hors.theory.testing.SchemeBuilder.apply;
import static hors.theory.testing.SchemeBuilder.rule;
import static hors.theory.testing.SchemeBuilder.scheme;
import static hors.theory.testing.SchemeBuilder.select;

import hors.theory.property.Property;
import hors.theory.property.TransitionFormula;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.DeepStack;
import hors.theory.testing.SchemeBuilder;
import hors.verification.instance.FlatScheme;
import hors.verification.instance.Instance;
import hors.verification.work.WorkMeter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Schemes and automata whose answers are known by arithmetic. */
final class Problems {
  private Problems() {}

  /** {@code line("q a p r")} is {@code q a -> p r}. */
  static TreeAutomaton.Line line(String text) {
    String[] words = text.split(" ", -1);
    List<TransitionFormula> moves = new ArrayList<>();
    for (int i = 2; i < words.length; i++) {
      moves.add(new TransitionFormula.Move(i - 1, words[i]));
    }
    return line(words[0], words[1], new TransitionFormula.And(moves));
  }

  static TreeAutomaton.Line line(String state, String terminal, TransitionFormula formula) {
    return new TreeAutomaton.Line(state, terminal, formula, new Origin() {});
  }

  static TreeAutomaton automaton(String... lines) {
    List<TreeAutomaton.Line> all = Stream.of(lines).map(Problems::line).toList();
    return new TreeAutomaton(all.get(0).state(), all);
  }

  /** Accepts {@code a (a … c)} if the number of a's leaves that remainder. */
  static TreeAutomaton counting(int modulus, int remainder) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < modulus; i++) {
      lines.add("q" + i + " a q" + (i + 1) % modulus);
    }
    lines.add("q" + remainder + " c");
    return automaton(lines.toArray(String[]::new));
  }

  /** The word of {@code 2^levels} a's and a c. */
  static TypedScheme doubling(int levels) {
    List<Rule> rules = new ArrayList<>(List.of(rule("S", "F0", "a", "c")));
    for (int i = 0; i < levels; i++) {
      rules.add(rule("F" + i + " f x", "F" + (i + 1), apply("Twice", "f"), "x"));
    }
    rules.add(rule("F" + levels + " f x", "f", "x"));
    rules.add(rule("Twice f x", "f", apply("f", "x")));
    return build(rules);
  }

  /**
   * Runs through all values of so many bits, and then fails. An engine must visit them all, which
   * for 60 bits is beyond any.
   */
  static TypedScheme counter(int bits) {
    return scheme(rule("S", countFromZero(bits)), counting(bits));
  }

  /** The call of {@link #counting(int)} with no bit set. */
  static SchemeBuilder.Pattern countFromZero(int bits) {
    return apply(IntStream.rangeClosed(0, bits).mapToObj(i -> i == 0 ? "Count" : 0).toArray());
  }

  static Rule counting(int bits) {
    List<String> names = IntStream.range(0, bits).mapToObj(i -> "x" + i).toList();
    Object body = "fail";
    for (int i = bits - 1; i >= 0; i--) {
      List<Object> next = new ArrayList<>(List.of("Count"));
      for (int j = 0; j < bits; j++) {
        next.add(j > i ? names.get(j) : (Object) (j == i ? 1 : 0));
      }
      body = select(names.get(i), apply(next.toArray()), body);
    }
    return rule("Count " + String.join(" ", names), body);
  }

  static Decision decide(TypedScheme scheme, Property property, Duration timeout) {
    return new ModelChecker(scheme).decide(property, TimeAndMemoryLimit.of(timeout));
  }

  static Decision decideInBackground(TypedScheme scheme, Property property, Duration timeout) {
    return new ModelChecker(scheme)
        .decide(property, TimeAndMemoryLimit.inBackground(timeout, () -> {}));
  }

  static Instance instance(TypedScheme scheme, TreeAutomaton property, WorkMeter meter) {
    return new Instance(new FlatScheme(scheme, meter), property, meter);
  }

  static TypedScheme build(List<Rule> rules) {
    return DeepStack.call(() -> scheme(rules.toArray(Rule[]::new)));
  }
}
