package hors.ide.verification;

import hors.syntax.text.Span;
import hors.syntax.text.TextDifference;
import java.util.Optional;

/**
 * The one stretch outside which two texts agree. It moves places from the old text to the new.
 *
 * @param old its place in the old text
 * @param growth how much longer it is in the new one
 */
record ChangedStretch(Span old, int growth) {
  static ChangedStretch between(String before, String after) {
    return new ChangedStretch(TextDifference.in(before, after), after.length() - before.length());
  }

  /** Nothing if the text at that place is gone. */
  Optional<Span> move(Span span) {
    if (span.end() <= old.start()) {
      return Optional.of(span);
    }
    if (span.start() >= old.end()) {
      return Optional.of(new Span(span.start() + growth, span.end() + growth));
    }
    return span.contains(old) && span.length() + growth > 0
        ? Optional.of(new Span(span.start(), span.end() + growth))
        : Optional.empty();
  }
}
