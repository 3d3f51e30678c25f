package hors.theory.inference;

import hors.theory.scheme.CallGraph;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.TypedScheme;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Type inference for a scheme that is being edited. While the edits stay within the same rules,
 * only what those can influence is typed again. The result is always that of {@link Inference#of}:
 * without a type error there is one most general solution, and with one the whole scheme is typed
 * afresh.
 */
public final class IncrementalInference {
  /**
   * The rules that are being edited.
   *
   * @param fixed the types that do not depend on them, if those could be found
   */
  private record Focus(BitSet rules, Optional<FixedTypes> fixed) {}

  private final Inference result;
  private final @Nullable Focus focus;

  /** Whether the result rests on the fixed types of the focus. */
  private final boolean combined;

  /**
   * Of this scheme and the one before, the rules that may differ in text or types; null for all.
   */
  private final @Nullable Set<Rule> retyped;

  private IncrementalInference(
      Inference result, @Nullable Focus focus, boolean combined, @Nullable Set<Rule> retyped) {
    this.result = result;
    this.focus = focus;
    this.combined = combined;
    this.retyped = retyped;
  }

  public static IncrementalInference of(Scheme scheme) {
    return new IncrementalInference(Inference.of(scheme), null, false, null);
  }

  /** The inference for the next version, in which a rule that was not edited is the same object. */
  public IncrementalInference update(Scheme scheme) {
    BitSet edited = editedRules(scheme);
    if (edited == null) {
      return of(scheme);
    }
    CallGraph calls = new CallGraph(scheme.rules(), result.typed().calls(), edited);
    Focus kept = focus != null && edited.stream().allMatch(focus.rules::get) ? focus : null;
    Focus next = kept != null ? kept : new Focus(edited, FixedTypes.without(edited, scheme, calls));
    Optional<TypedScheme.Typing> typing = next.fixed.flatMap(fixed -> fixed.complete(scheme));
    if (typing.isEmpty()) {
      return new IncrementalInference(Inference.of(scheme, calls), next, false, null);
    }
    Inference inference = new Inference(new TypedScheme(scheme, calls, typing.get()), List.of());
    Set<Rule> open = null;
    if (kept != null && combined) {
      open = Collections.newSetFromMap(new IdentityHashMap<>());
      for (int index : next.fixed.orElseThrow().openRules) {
        open.add(scheme.rules().get(index));
        open.add(result.typed().rules().get(index));
      }
    }
    return new IncrementalInference(inference, next, true, open);
  }

  /** Null if more has changed than the parameters and bodies of rules. */
  @SuppressWarnings("ReferenceEquality")
  private @Nullable BitSet editedRules(Scheme scheme) {
    TypedScheme before = result.typed();
    List<Rule> rules = scheme.rules();
    if (rules.size() != before.rules().size()
        || before.calls().hasDuplicates()
        || !scheme.declarations().equals(before.scheme().declarations())) {
      return null;
    }
    BitSet edited = new BitSet();
    for (int i = 0; i < rules.size(); i++) {
      Rule old = before.rules().get(i);
      if (rules.get(i) != old) {
        if (!rules.get(i).name().equals(old.name())) {
          return null;
        }
        edited.set(i);
      }
    }
    return edited;
  }

  public Inference result() {
    return result;
  }

  /**
   * Whether a rule of this version or the one before is known to be in both, with the same type for
   * each of its terms, and no error.
   */
  public boolean isUnchanged(Rule rule) {
    return retyped != null && !retyped.contains(rule);
  }
}
