package hors.theory.inference;

import hors.theory.scheme.CallGraph;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The types that a scheme has whatever some of its rules say, namely those that are being edited. A
 * name is <em>fixed</em> if the other rules leave no part of its type open. A rule that has only
 * fixed names then says nothing more, so the rest can be typed with declarations in its place.
 */
final class FixedTypes {
  /** A larger type counts as open, which is never wrong, since a declaration spells a type out. */
  private static final int MOST_CELLS = 64;

  private final CallGraph calls;
  private final InferredTypes types;
  private final BitSet fixedRules = new BitSet();
  private final Set<String> fixedTerminals = new HashSet<>();

  /** The indices, rising, of the rules that are typed again after each edit. */
  final int[] openRules;

  /**
   * Nothing if the other rules have a type error, since an edit can change where that is reported.
   */
  static Optional<FixedTypes> without(BitSet edited, Scheme scheme, CallGraph calls) {
    List<Rule> rules = new ArrayList<>(scheme.rules());
    Term nothing = new Term.Broken(List.of(), Origin.NONE);
    edited.stream()
        .forEach(i -> rules.set(i, new Rule(rules.get(i).name(), List.of(), nothing, Origin.NONE)));
    TypeConstraints constraints = new TypeConstraints(rules, calls);
    BitSet leftOut =
        constraints.addAll(scheme.declarations(), IntStream.range(0, rules.size()).toArray());
    try {
      return constraints.ruleErrors.isEmpty()
          ? Optional.of(new FixedTypes(rules, calls, constraints, leftOut))
          : Optional.empty();
    } catch (TypeResolver.Cyclic e) {
      return Optional.empty();
    }
  }

  private FixedTypes(
      List<Rule> rules, CallGraph calls, TypeConstraints constraints, BitSet leftOut) {
    this.calls = calls;
    types = new InferredTypes(constraints, new BitSet());
    for (int i = 0; i < rules.size(); i++) {
      fixedRules.set(i, roomAfter(constraints.unifier, constraints.ruleCells[i], MOST_CELLS) >= 0);
    }
    constraints.terminals.forEach(
        (name, cell) -> {
          if (roomAfter(constraints.unifier, cell, MOST_CELLS) >= 0) {
            fixedTerminals.add(name);
          }
        });
    // The first rule is among them, since it is the start of their scheme too.
    openRules =
        IntStream.range(0, rules.size())
            .filter(
                i ->
                    i == 0
                        || leftOut.get(i)
                        || !fixedRules.get(i)
                        || hasOpenName(rules.get(i).body()))
            .toArray();
  }

  /** The room that is left after the cells of a type; negative if a part of the type is open. */
  private static int roomAfter(Unifier unifier, TypeCell cell, int room) {
    TypeCell root = unifier.find(cell);
    boolean mayWiden = root.form == TypeCell.Form.NUMBERS && !root.restricted;
    if (room <= 0 || root.form == TypeCell.Form.UNKNOWN || mayWiden) {
      return -1;
    }
    return root.hasParts()
        ? roomAfter(unifier, root.right(), roomAfter(unifier, root.left(), room - 1))
        : room - 1;
  }

  private boolean hasOpenName(Term term) {
    if (term instanceof Term.Nonterminal || term instanceof Term.Terminal) {
      return fixedType(term) == null;
    }
    for (Term child : term.children()) {
      if (hasOpenName(child)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Type fixedType(Term term) {
    if (term instanceof Term.Nonterminal nonterminal) {
      int index = calls.indexOf(nonterminal.name());
      return index >= 0 && fixedRules.get(index) ? types.ofRule(index) : null;
    }
    return term instanceof Term.Terminal terminal && fixedTerminals.contains(terminal.name())
        ? types.terminals().get(terminal.name())
        : null;
  }

  /** The types of the scheme with its edited rules as they are now; nothing after a type error. */
  Optional<TypedScheme.Typing> complete(Scheme scheme) {
    List<Rule> rules = new ArrayList<>();
    List<Declaration> declarations = new ArrayList<>();
    for (Declaration declaration : scheme.declarations()) {
      if (fixedType(declaration.symbol()) == null) {
        declarations.add(declaration);
      }
    }
    for (int index : openRules) {
      Rule rule = scheme.rules().get(index);
      rules.add(rule);
      declareIfFixed(new Term.Nonterminal(rule.name(), rule.origin()), declarations);
      rule.body().forEachSubterm(term -> declareIfFixed(term, declarations));
    }
    return Inference.ifUnambiguous(new Scheme(rules, declarations))
        .map(open -> new CombinedTypes(types, openRules, open));
  }

  private void declareIfFixed(Term term, List<Declaration> declarations) {
    Type type = fixedType(term);
    if (type != null) {
      declarations.add(new Declaration(term, type, term.origin()));
    }
  }
}
