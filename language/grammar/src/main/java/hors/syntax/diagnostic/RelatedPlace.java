package hors.syntax.diagnostic;

import hors.syntax.text.Span;

/** Another place that has a part in a fault, and what that part is. */
public record RelatedPlace(Span span, String message) {}
