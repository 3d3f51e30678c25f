package hors.analysis.diagnostics;

import hors.syntax.pda.AutomatonItem;
import hors.theory.inference.Inference;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The terminals of a scheme or of a pushdown automaton, against which its properties are checked.
 *
 * @param arities also of those that are only declared
 * @param used where a rule or an {@code emit} first has each
 * @param scheme null for an automaton
 */
public record TreeAlphabet(
    Map<String, Integer> arities, Map<String, Origin> used, @Nullable TypedScheme scheme) {
  public static TreeAlphabet of(TypedScheme typed) {
    Map<String, Integer> arities = new HashMap<>();
    typed.terminals().forEach((name, type) -> arities.put(name, type.arguments().size()));
    Map<String, Origin> used = new LinkedHashMap<>();
    for (int i = 0; i < typed.rules().size() && used.size() < arities.size(); i++) {
      typed
          .rules()
          .get(i)
          .body()
          .forEachSubterm(
              term -> {
                if (term instanceof Term.Terminal terminal) {
                  used.putIfAbsent(terminal.name(), term.origin());
                }
              });
    }
    return new TreeAlphabet(arities, used, typed);
  }

  /** Takes the first transition that emits each terminal. */
  public static TreeAlphabet of(Map<String, AutomatonItem.OfTransition> emits) {
    TreeAlphabet alphabet = new TreeAlphabet(new HashMap<>(), new LinkedHashMap<>(), null);
    emits.forEach(
        (name, line) -> {
          alphabet.arities.put(name, ArityMismatch.arity(line));
          alphabet.used.put(name, ArityMismatch.terminal(line));
        });
    return alphabet;
  }

  /**
   * Whether the terminal could take one more argument. It then never labels a node, and its arity
   * is only a default. This infers the types again.
   */
  public boolean hasOpenArity(Term.Terminal terminal, int arity) {
    if (scheme == null) {
      return false;
    }
    List<Declaration> declarations = new ArrayList<>(scheme.scheme().declarations());
    declarations.add(new Declaration(terminal, Type.ofArity(arity + 1), Origin.NONE));
    return Inference.of(new Scheme(scheme.rules(), declarations)).errors().isEmpty();
  }
}
