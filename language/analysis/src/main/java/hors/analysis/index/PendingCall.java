package hors.analysis.index;

import hors.theory.type.Type;
import java.util.List;

/**
 * The call whose arguments are being typed.
 *
 * @param parameters the names of the first of its arguments, as far as they have names
 * @param argument the index of the argument at the cursor
 */
public record PendingCall(String head, Type type, List<String> parameters, int argument) {}
