package hors.theory.automaton;

import hors.theory.scheme.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code state symbol -> operations…; ending}.
 *
 * @param symbol null for {@code _}: the state's fallback, for any symbol that it does not list
 */
public record Transition(
    String state,
    @Nullable String symbol,
    List<Operation> operations,
    Ending ending,
    Origin origin) {

  /** The stack after all operations, or null if one of them is undefined. */
  @Nullable HigherOrderStack<String> applyTo(HigherOrderStack<String> stack) {
    HigherOrderStack<String> result = stack;
    for (int i = 0; i < operations.size() && result != null; i++) {
      result = operations.get(i).applyTo(result);
    }
    return result;
  }
}
