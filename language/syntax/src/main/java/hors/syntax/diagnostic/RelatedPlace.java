package hors.syntax.diagnostic;

import hors.syntax.text.Span;

/** Another place that explains a diagnostic, with a few words on how. */
public record RelatedPlace(Span span, String message) {}
