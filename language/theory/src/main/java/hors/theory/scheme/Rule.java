package hors.theory.scheme;

import java.util.List;

/**
 * {@code name parameters… -> body}. The body need not be ground.
 *
 * @param origin that of the name at the rule's head
 */
public record Rule(String name, List<Variable> parameters, Term body, Origin origin) {}
