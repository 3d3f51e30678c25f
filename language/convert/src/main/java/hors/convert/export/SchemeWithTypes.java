package hors.convert.export;

import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.type.Type;
import java.util.Map;

/**
 * A scheme with the types that it is meant to have.
 *
 * @param types by non-terminal; a rule that is left out has type {@code o}
 */
record SchemeWithTypes(Scheme scheme, Map<String, Type> types) {
  Type typeOf(Rule rule) {
    return types.getOrDefault(rule.name(), Type.GROUND);
  }
}
