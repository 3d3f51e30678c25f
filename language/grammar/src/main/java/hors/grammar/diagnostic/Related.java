package hors.grammar.diagnostic;

import hors.grammar.text.Span;

/** Another place that has a part in a fault, and what that part is. */
public record Related(Span span, String message) {}
