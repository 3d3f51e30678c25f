package hors.theory.testing;

import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes random schemes in continuation-passing style, as verifiers of programs write them: closures
 * hold numbers, trees and each other. Equal seeds give equal schemes.
 */
public final class RandomContinuations {
  /** The kinds of argument: a tree, a Boolean, what takes one, and what takes that. */
  private static final String KINDS = "obkh";

  private final Random random;
  private final boolean withNumbers;

  /** For each rule, the kinds of its arguments. */
  private final List<String> rules = new ArrayList<>(List.of("", "b", "k"));

  private String own = "";

  private RandomContinuations(long seed, boolean withNumbers) {
    random = new Random(seed);
    this.withNumbers = withNumbers;
  }

  /** Without numbers, the Booleans are the rules {@code True} and {@code False}. */
  public static TypedScheme typed(long seed, boolean withNumbers) {
    return new RandomContinuations(seed, withNumbers).build();
  }

  private TypedScheme build() {
    for (int count = 2 + random.nextInt(3); count > 0; count--) {
      StringBuilder kinds = new StringBuilder();
      for (int i = 1 + random.nextInt(2); i > 0; i--) {
        kinds.append("obbkkh".charAt(random.nextInt(6)));
      }
      rules.add(kinds.append("bbk".charAt(random.nextInt(3))).toString());
    }
    List<Rule> made = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      own = rules.get(i);
      String parameters =
          IntStream.range(0, own.length())
              .mapToObj(j -> " " + own.charAt(j) + j)
              .collect(Collectors.joining());
      made.add(SchemeBuilder.rule("N" + i + parameters, "f", tree(2), tree(2)));
    }
    if (!withNumbers) {
      made.add(SchemeBuilder.rule("True x y", "x"));
      made.add(SchemeBuilder.rule("False x y", "y"));
    }
    return SchemeBuilder.scheme(made.toArray(Rule[]::new));
  }

  private Object term(char kind, int depth) {
    List<String> variables = variables(kind);
    if (!variables.isEmpty() && (depth <= 0 || random.nextInt(4) < (kind == 'b' ? 3 : 1))) {
      return pick(variables);
    }
    if (kind == 'b') {
      return withNumbers ? random.nextInt(2) : pick(List.of("True", "False"));
    }
    if (kind == 'o') {
      return tree(depth);
    }
    char last = KINDS.charAt(KINDS.indexOf(kind) - 1);
    List<Integer> fitting =
        IntStream.range(1, depth > 0 ? rules.size() : 3)
            .filter(i -> rules.get(i).endsWith("" + last))
            .boxed()
            .toList();
    return call(pick(fitting), 1, depth);
  }

  private Object tree(int depth) {
    if (depth <= 0) {
      return pick(List.of("c", "d"));
    }
    if (own.isEmpty() || random.nextInt(3) == 0) {
      return call(1 + random.nextInt(rules.size() - 1), 0, depth);
    }
    char kind = own.charAt(random.nextInt(own.length()));
    String head = pick(variables(kind));
    if (kind == 'b') {
      Object first = term('o', depth - 1);
      Object second = term('o', depth - 1);
      return withNumbers
          ? SchemeBuilder.select(head, first, second)
          : SchemeBuilder.apply(head, first, second);
    }
    return kind == 'o'
        ? head
        : SchemeBuilder.apply(head, term(KINDS.charAt(KINDS.indexOf(kind) - 1), depth - 1));
  }

  private Object call(int rule, int missing, int depth) {
    List<Object> spine = new ArrayList<>(List.of("N" + rule));
    for (int i = 0; i < rules.get(rule).length() - missing; i++) {
      spine.add(term(rules.get(rule).charAt(i), depth - 1));
    }
    return SchemeBuilder.apply(spine.toArray());
  }

  private List<String> variables(char kind) {
    return IntStream.range(0, own.length())
        .filter(i -> own.charAt(i) == kind)
        .mapToObj(i -> "" + kind + i)
        .toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
