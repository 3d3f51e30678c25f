package hors.syntax.diagnostic;

import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One message about a place in a file.
 *
 * @param rule the non-terminal in whose rule it lies
 * @param label a few words to print under the place in an excerpt
 * @param fix the edit that fixes it, where only one makes sense
 */
public record Diagnostic(
    Code code,
    Severity severity,
    Span span,
    String message,
    @Nullable String rule,
    @Nullable String label,
    List<RelatedPlace> related,
    @Nullable Edit fix) {

  public static Diagnostic of(Code code, Severity severity, Span span, String message) {
    return new Diagnostic(code, severity, span, message, null, null, List.of(), null);
  }

  public static Diagnostic error(Code code, Span span, String message) {
    return of(code, Severity.ERROR, span, message);
  }

  public Diagnostic inRule(@Nullable String name) {
    return new Diagnostic(code, severity, span, message, name, label, related, fix);
  }

  public Diagnostic withSeverity(Severity other) {
    return new Diagnostic(code, other, span, message, rule, label, related, fix);
  }

  public Diagnostic worded(String text) {
    return new Diagnostic(code, severity, span, text, rule, label, related, fix);
  }

  public Diagnostic labelled(String text) {
    return new Diagnostic(code, severity, span, message, rule, text, related, fix);
  }

  public Diagnostic fixedBy(Edit edit) {
    return new Diagnostic(code, severity, span, message, rule, label, related, edit);
  }

  public Diagnostic relatedTo(Span place, String part) {
    return relatedTo(List.of(new RelatedPlace(place, part)));
  }

  /** This diagnostic with further related places after those that it has. */
  public Diagnostic relatedTo(List<RelatedPlace> more) {
    List<RelatedPlace> all = new ArrayList<>(related);
    all.addAll(more);
    return new Diagnostic(code, severity, span, message, rule, label, List.copyOf(all), fix);
  }

  /** The same diagnostic with all its places so many characters later. */
  public Diagnostic movedBy(int shift) {
    RelatedPlace[] others = new RelatedPlace[related.size()];
    for (int i = 0; i < others.length; i++) {
      others[i] = new RelatedPlace(related.get(i).span().movedBy(shift), related.get(i).message());
    }
    Edit edit = fix == null ? null : new Edit(fix.span().movedBy(shift), fix.text());
    return new Diagnostic(
        code, severity, span.movedBy(shift), message, rule, label, List.of(others), edit);
  }

  /** The user's text for a message: in backquotes, on one line, and short. */
  public static String quote(String text, Span span) {
    return "`" + excerpt(text, span) + "`";
  }

  /** The same without the backquotes. */
  public static String excerpt(String text, Span span) {
    int limit = 60;
    StringBuilder out = new StringBuilder();
    int i = span.start();
    while (i < span.end() && out.length() < limit) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
        boolean printable =
            !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE;
        out.appendCodePoint(printable ? c : '?');
      } else if (out.isEmpty() || out.charAt(out.length() - 1) != ' ') {
        out.append(' ');
      }
    }
    return out.append(i < span.end() ? "…" : "").toString();
  }
}
