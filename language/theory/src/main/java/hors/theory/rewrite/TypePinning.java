package hors.theory.rewrite;

import hors.theory.inference.Inference;
import hors.theory.safety.Safety;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Adds dead rules that keep a generated scheme's types when it is read again. Without them an
 * unused parameter is inferred as {@code o}, which can break homogeneity or the operand rule.
 */
public final class TypePinning {
  /**
   * After so many rounds, every type that is inferred too low is pinned, to keep the work near
   * linear.
   */
  private static final int CAREFUL_ROUNDS = 8;

  /** The number of pins times the number of rules, up to which each pin is tried for need. */
  private static final int PRUNING_WORK = 20_000;

  private final Predicate<TypedScheme> goal;
  private final Scheme scheme;
  private final Map<String, Type> intended;
  private final TypeWitnesses witnesses;
  private final Map<String, Rule> pins = new LinkedHashMap<>();

  private TypePinning(
      Predicate<TypedScheme> goal,
      Scheme scheme,
      Map<String, Type> intended,
      TypeWitnesses witnesses) {
    this.goal = goal;
    this.scheme = scheme;
    this.intended = intended;
    this.witnesses = witnesses;
  }

  /**
   * The scheme followed by the pins that it needs to be safe, and by the witnesses in use.
   *
   * @param intended a type for each rule, under which the scheme is safe
   */
  public static Scheme keepSafe(
      Scheme scheme, Map<String, Type> intended, TypeWitnesses witnesses) {
    return keep(read -> Safety.of(read).safe(), scheme, intended, witnesses);
  }

  /** The same for any goal that the scheme meets under its intended types. */
  public static Scheme keep(
      Predicate<TypedScheme> goal,
      Scheme scheme,
      Map<String, Type> intended,
      TypeWitnesses witnesses) {
    return new TypePinning(goal, scheme, intended, witnesses).pin();
  }

  /** The scheme with a pin for every type that would be inferred differently. */
  public static Scheme keepAll(Scheme scheme, Map<String, Type> intended, TypeWitnesses witnesses) {
    TypePinning pinning = new TypePinning(read -> true, scheme, intended, witnesses);
    pinning.pinWhereTypesDiffer(scheme.rules(), Inference.ofWellTyped(scheme));
    return pinning.pinned();
  }

  /** The scheme followed by the rules of the witnesses that it mentions. */
  public static Scheme withWitnesses(Scheme scheme, TypeWitnesses witnesses) {
    List<Rule> rules = new ArrayList<>(scheme.rules());
    Set<String> added = new HashSet<>();
    for (int i = 0; i < rules.size(); i++) {
      for (Term.Nonterminal mention : Terms.mentions(rules.get(i).body())) {
        Rule witness = witnesses.rules().get(mention.name());
        if (witness != null && added.add(mention.name())) {
          rules.add(witness);
        }
      }
    }
    return new Scheme(rules, scheme.declarations());
  }

  private Scheme pin() {
    for (int round = 0; ; round++) {
      TypedScheme read = Inference.ofWellTyped(pinned());
      if (goal.test(read)) {
        break;
      }
      Safety safety = Safety.of(read);
      List<Rule> unsafe = new ArrayList<>(safety.inhomogeneous());
      safety.unsafeOperands().forEach(operand -> unsafe.add(operand.rule()));
      if (!(round < CAREFUL_ROUNDS && pinWhereTypesDiffer(unsafe, read))
          && !pinWhereTypesDiffer(read.rules(), read)) {
        throw new IllegalStateException("a scheme is not what it was built to be");
      }
    }
    if (pins.size() > 1 && (long) pins.size() * scheme.rules().size() <= PRUNING_WORK) {
      prune();
    }
    return pinned();
  }

  private boolean pinWhereTypesDiffer(List<Rule> rules, TypedScheme read) {
    int before = pins.size();
    for (Rule rule : rules) {
      Type type = intended.get(rule.name());
      if (type != null && !type.equals(read.typeOf(rule))) {
        pins.computeIfAbsent(rule.name(), name -> witnesses.pin(name, type));
      }
    }
    return pins.size() > before;
  }

  /** One pin can fix the types of several rules. */
  private void prune() {
    for (String name : List.copyOf(pins.keySet())) {
      Rule pin = pins.remove(name);
      if (!goal.test(Inference.ofWellTyped(pinned()))) {
        pins.put(name, pin);
      }
    }
  }

  private Scheme pinned() {
    List<Rule> rules = new ArrayList<>(scheme.rules());
    rules.addAll(pins.values());
    return withWitnesses(new Scheme(rules, scheme.declarations()), witnesses);
  }
}
